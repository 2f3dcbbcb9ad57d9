// Finds sentences and paragraphs in a stream of UTF-16 or UTF-8. Inside a sentence it jumps to the next stop or
// line end. At a stop it looks back to choose an ending, and then reads on until a letter or digit confirms or
// cancels that ending. It never looks ahead, so the result does not depend on how the text is cut into chunks.
//
//     We met Dr. Lee, who left.” Then it rained
//     ─ jump ──►──── jump ────►──►─── jump ───
import {
  classOf,
  DIGIT,
  INVISIBLE,
  LETTER,
  LOWER,
  MARK,
  SPACE,
  UNSPACED,
  UPPER,
} from '@wordwright/shared/unicode/characters';
import { sequenceLength } from '@wordwright/shared/unicode/utf8';
import { followsEyes, isMouthLetter } from './emoticons.ts';
import {
  AT_CAPITAL,
  AT_CASELESS,
  AT_JOINED,
  AT_JOINED_OTHER,
  AT_JOINED_UNSPACED,
  AT_LINE_END,
  AT_LOWER_CASE,
  BEFORE_CAPITAL,
  NEVER,
  NEW_ITEM,
  UNLESS_PARTICLE,
} from './endings.ts';
import { isParticle } from './japanese.ts';
import { ListMarkers } from './list-markers.ts';
import { decodeAt, LookBack } from './look-back.ts';
import {
  CARRIAGE_RETURN,
  FULL_STOP,
  isLineEnd,
  LINE_ENDS,
  LINE_FEED,
  PARAGRAPH_SEPARATOR,
  PARENTHESIS,
  roleOf,
  SQUARE_BRACKET,
  STOPS,
} from './punctuation.ts';
import { rulesFor, type SentenceRules } from './rules.ts';
import { countPlainBreaks } from './shortcut.ts';
import { endingAfterMark, endingOfBullet, endingOfStop } from './stops.ts';

// The events that a character can cause, as bits.
/** The first letter or digit of a sentence. After a list marker inside a sentence, the first one of the item. */
export const STARTS_SENTENCE = 1;
/** The first visible character of a paragraph. */
export const STARTS_PARAGRAPH = 2;
/** A line end that no sentence crosses. */
export const BETWEEN_SENTENCES = 4;
/** A stop or bullet. If a sentence starts at the next letter, the one before it ended near here. */
export const MAY_END_SENTENCE = 8;
/** Goes with `STARTS_SENTENCE` if the last `MAY_END_SENTENCE` was in the new sentence's list marker. */
export const STARTS_ITEM = 16;

/** A citation mark such as `[12]` or `[citation needed]` has at most this many code points after its `[`. */
export const MAX_CITATION = 24;

const CLOSING_PARENTHESIS = 0x29;
const CLOSING_BRACKET = 0x5d;
const BLANK_LINE = 2;

export type StructureListener = (events: number, index: number) => void;

export interface StructureOptions {
  /** A lower-case primary subtag, such as `de`. */
  language?: string | undefined;
  /** More words after which a full stop does not end a sentence. */
  abbreviations?: readonly string[] | undefined;
}

let stopOrLineEnd: RegExp | undefined;

export class Structure {
  sentenceCount = 0;
  paragraphCount = 0;
  readonly #rules: SentenceRules;
  readonly #back = new LookBack();
  readonly #list = new ListMarkers();
  #inSentence = false;
  /** What would end the sentence, given the punctuation since its last word. */
  #ending = NEVER;
  #spaceAfterStop = false;
  /** Inside a citation mark, how many more code points it may have. Otherwise zero. */
  #citationRemaining = 0;
  /** Line ends since the last visible character, up to two. The text starts as if after a blank line. */
  #lineEnds = BLANK_LINE;

  constructor(options?: StructureOptions) {
    this.#rules = rulesFor(options?.language, options?.abbreviations);
  }

  /** Continues a text after `leadIn`, whose own sentences and paragraphs are not counted. */
  resumeAfter(leadIn: string): void {
    this.read(leadIn);
    this.sentenceCount = 0;
    this.paragraphCount = 0;
  }

  /** Reads a chunk that splits no surrogate pair. */
  read(text: string, listener?: StructureListener): void {
    stopOrLineEnd ??= new RegExp(`[${STOPS}${LINE_ENDS}]`, 'g');
    this.#back.open(text);
    for (let index = 0; index < text.length; ) {
      if (this.#canJump()) {
        stopOrLineEnd.lastIndex = index;
        if (!stopOrLineEnd.test(text)) break;
        index = stopOrLineEnd.lastIndex - 1;
      }
      const point = text.codePointAt(index) as number;
      const events = this.#step(point, index);
      if (events !== 0) listener?.(events, index);
      index += point > 0xffff ? 2 : 1;
    }
    this.#back.close();
  }

  /** Reads whole characters of UTF-8, given the offsets of all their `STOPS` and `LINE_ENDS` in order. */
  readUtf8(bytes: Uint8Array, stops: Uint32Array, listener?: StructureListener): void {
    this.#back.open(bytes);
    for (let index = 0, next = 0; index < bytes.length; ) {
      if (this.#canJump()) {
        while (next < stops.length && stops[next] < index) next++;
        if (listener === undefined) next = countPlainBreaks(bytes, stops, next, this.#rules, this);
        if (next === stops.length) break;
        index = stops[next];
      }
      const events = this.#step(decodeAt(bytes, index), index);
      if (events !== 0) listener?.(events, index);
      index += sequenceLength(bytes[index]);
    }
    this.#back.close();
  }

  /** True if nothing can happen before the next stop or line end. */
  #canJump(): boolean {
    return this.#ending === NEVER && this.#lineEnds === 0 && this.#inSentence && !this.#list.active;
  }

  /** Reads one code point and returns its events. */
  #step(point: number, index: number): number {
    const flags = classOf(point);
    const endsLine = (flags & SPACE) !== 0 && isLineEnd(point);
    if (this.#list.active) this.#list.advance(point, flags, endsLine);
    if (this.#citationRemaining > 0 && this.#readCitation(point, endsLine)) return 0;
    if (flags & SPACE) {
      this.#spaceAfterStop = true;
      return endsLine ? this.#readLineEnd(point, index) : 0;
    }
    if (flags & INVISIBLE) return 0;

    let events = 0;
    if (flags & (LETTER | DIGIT | UNSPACED)) events = this.#readLetter(point, flags, index);
    else if (this.#inSentence && !(flags & MARK)) events = this.#readPunctuation(point, index);
    if (this.#lineEnds === BLANK_LINE) {
      this.paragraphCount++;
      events |= STARTS_PARAGRAPH;
    }
    this.#lineEnds = 0;
    return events;
  }

  /** Returns false if the brackets turn out to hold something other than a citation mark. */
  #readCitation(point: number, endsLine: boolean): boolean {
    this.#citationRemaining = point === CLOSING_BRACKET ? 0 : this.#citationRemaining - 1;
    if (point === CLOSING_BRACKET) return true;
    if (this.#citationRemaining > 0 && !endsLine && roleOf(point) < FULL_STOP) return true;
    this.#citationRemaining = 0;
    if (!(this.#ending & AT_JOINED)) this.#ending = NEVER;
    return false;
  }

  #readLineEnd(point: number, index: number): number {
    const isFirst = this.#lineEnds === 0;
    if (!isFirst && point === LINE_FEED && this.#back.from(index).at(0) === CARRIAGE_RETURN) return 0;
    this.#lineEnds = isFirst && point !== PARAGRAPH_SEPARATOR ? 1 : BLANK_LINE;
    if (this.#lineEnds === BLANK_LINE || this.#ending & AT_LINE_END) {
      this.#inSentence = false;
      this.#ending = NEVER;
    }
    return this.#inSentence ? 0 : BETWEEN_SENTENCES;
  }

  #readLetter(point: number, flags: number, index: number): number {
    const ending = this.#ending;
    let starts = !this.#inSentence;
    if (ending !== NEVER) {
      if (isMouthLetter(point) && this.#spaceAfterStop && followsEyes(this.#back.from(index))) return 0;
      starts = this.#confirmsEnding(point, flags);
      this.#ending = NEVER;
    }
    if (starts || this.#lineEnds > 0) this.#list.start(point, starts);
    if (!starts) return 0;
    this.#inSentence = true;
    this.sentenceCount++;
    return ending & NEW_ITEM ? STARTS_SENTENCE | STARTS_ITEM : STARTS_SENTENCE;
  }

  #confirmsEnding(point: number, flags: number): boolean {
    const ending = this.#ending;
    if (this.#spaceAfterStop) {
      return (ending & (flags & UPPER ? AT_CAPITAL : flags & LOWER ? AT_LOWER_CASE : AT_CASELESS)) !== 0;
    }
    if (ending & UNLESS_PARTICLE && isParticle(point, ending)) return false;
    return (ending & (flags & UNSPACED ? AT_JOINED_UNSPACED : AT_JOINED_OTHER)) !== 0;
  }

  #readPunctuation(point: number, index: number): number {
    const role = roleOf(point);
    if (this.#ending !== NEVER) {
      if (role === SQUARE_BRACKET && !this.#spaceAfterStop) this.#citationRemaining = MAX_CITATION;
      else this.#ending = endingAfterMark(this.#ending, point, this.#spaceAfterStop);
      return 0;
    }
    if (role >= FULL_STOP) this.#ending = this.#endingOfStop(point, role, this.#back.from(index));
    else if (this.#lineEnds > 0) this.#ending = endingOfBullet(role);
    this.#spaceAfterStop = false;
    return this.#ending === NEVER ? 0 : MAY_END_SENTENCE;
  }

  #endingOfStop(point: number, role: number, back: LookBack): number {
    if (role === PARENTHESIS) {
      if (followsEyes(back)) return BEFORE_CAPITAL;
      return (point === CLOSING_PARENTHESIS && this.#list.endingOfMarker(back, point)) || NEVER;
    }
    const ending = endingOfStop(role, back, this.#rules);
    return role === FULL_STOP && ending !== NEVER
      ? (this.#list.endingOfMarker(back, point) ?? ending)
      : ending;
  }
}
