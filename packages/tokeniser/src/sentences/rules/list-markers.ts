// Numbered and lettered lists: `1. Mix 2. Bake`, `a) Mix b) Bake`.
import { SPACE } from '@wordwright/shared/unicode/characters';
import { IN_WORD, type LookBack } from '../look-back.ts';
import { NEVER, NEW_ITEM, UNLESS_LOWER_CASE } from './endings.ts';
import { DOT, OPENING_PARENTHESIS } from './punctuation.ts';

/** The next item of a list within one line is expected for this many code points. */
export const MAX_ITEM_LENGTH = 120;

const DIGIT_ZERO = 0x30;
const DIGIT_ONE = 0x31;
const DIGIT_NINE = 0x39;
const LETTER_A = 0x61;
/** Later letters are more often words or abbreviations, such as `i`, `p` and `v`. */
const LETTER_H = 0x68;
const COLON = 0x3a;
const NO_MARKER = -1;
/** Keeps the values of letters apart from those of numbers. */
const LETTER_VALUES = 1000;

// What the word being read is the first word of.
const NOTHING = 0;
const LINE = 1;
const SENTENCE = 2;

function isDigit(point: number): boolean {
  return point >= DIGIT_ZERO && point <= DIGIT_NINE;
}

function isMarkerLetter(point: number): boolean {
  return point >= LETTER_A && point <= LETTER_H;
}

function canStartMarker(point: number): boolean {
  return isDigit(point) || isMarkerLetter(point);
}

/** The value of a word of one or two digits or one letter. Consecutive markers have consecutive values. */
function valueOfMarker(back: LookBack, length: number): number {
  const last = back.at(0);
  if (length === 1 && isMarkerLetter(last)) return LETTER_VALUES + last;
  if (length === 1 && isDigit(last)) return last - DIGIT_ZERO;
  return length === 2 && isDigit(last) && isDigit(back.at(1)) ? Number(back.slice(0, 2)) : NO_MARKER;
}

export class ListMarkers {
  /** While this is true, every character must be read. */
  active = false;
  #firstWordOf = NOTHING;
  /** A marker counts once a space follows it, which rules out `2.5`. */
  #unconfirmed = NO_MARKER;
  #expected = NO_MARKER;
  #remaining = 0;

  /** Takes note of the first letter or digit of a sentence or line. */
  start(point: number, startsSentence: boolean): void {
    if (!canStartMarker(point)) return;
    this.#firstWordOf = startsSentence ? SENTENCE : LINE;
    this.active = true;
  }

  /** Reads a character while the list is active, before any other rule does. */
  advance(point: number, flags: number, isLineEnd: boolean): void {
    if (flags & SPACE && this.#unconfirmed !== NO_MARKER) {
      this.#expected = this.#unconfirmed + 1;
      this.#remaining = MAX_ITEM_LENGTH;
    }
    if (flags & (SPACE | IN_WORD)) this.#unconfirmed = NO_MARKER;
    if (flags & (SPACE | IN_WORD) && !isDigit(point)) this.#firstWordOf = NOTHING;
    this.#remaining = isLineEnd ? 0 : Math.max(0, this.#remaining - 1);
    this.active = this.#firstWordOf !== NOTHING || this.#unconfirmed !== NO_MARKER || this.#remaining > 0;
  }

  /** The ending of a full stop or closing parenthesis that completes a list marker, if it does. */
  endingOfMarker(back: LookBack, stop: number): number | undefined {
    if (!this.active && (stop !== DOT || back.at(0) !== DIGIT_ONE)) return undefined;
    const length = back.skipWord(0);
    const value = valueOfMarker(back, length);
    if (value === NO_MARKER || back.isHyphenated(length)) return undefined;
    const ending = this.#endingByPosition(back, length, value);
    if (ending === undefined) return undefined;
    this.#unconfirmed = value;
    this.active = true;
    return ending;
  }

  #endingByPosition(back: LookBack, length: number, value: number): number | undefined {
    if (this.#firstWordOf === SENTENCE) return NEVER; // also the last part of `2.1. Method`
    const start = back.at(length) === OPENING_PARENTHESIS ? length + 1 : length;
    if (!back.isBlank(start)) return undefined;
    const isExpected = this.#remaining > 0 && value === this.#expected;
    if (this.#firstWordOf === LINE || isExpected) return UNLESS_LOWER_CASE | NEW_ITEM;
    return value === 1 && back.at(start + 1) === COLON ? NEVER : undefined; // Steps: 1. Mix
  }
}
