// Finds sentences and paragraphs in a stream. It is the only engine: the counter's kernel merely finds the stops for it.
//
//     We met Dr. Lee in the U.S. Then it rained.” Ann left
//     ─ jump ──►─►──── jump ─►─►────►── jump ──►──►─ jump ─
//
// 1. Inside a sentence, it jumps to the next stop or line end.
// 2. It looks back from the stop and chooses an ending, which says what must follow (rules/stops.ts).
// 3. Further punctuation may change that ending.
// 4. The next letter confirms or cancels it. Where a capital is not enough, its word does (rules/next-word.ts).
//
// It never looks ahead, so the result does not depend on how the text is cut into chunks.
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
import {
  BETWEEN_SENTENCES,
  MAY_END_SENTENCE,
  STARTS_ITEM,
  STARTS_PARAGRAPH,
  STARTS_SENTENCE,
} from './events.ts';
import type { SentenceRules } from './languages/compile.ts';
import { decodeAt, IN_WORD, LookBack } from './look-back.ts';
import { followsEyes, isMouthLetter } from './rules/emoticons.ts';
import {
  AT_CAPITAL,
  AT_CASELESS,
  AT_JOINED,
  AT_JOINED_OTHER,
  AT_JOINED_UNSPACED,
  AT_LINE_END,
  AT_LOWER_CASE,
  BEFORE_CAPITAL,
  BEFORE_STARTER,
  NEVER,
  NEW_ITEM,
  UNLESS_PARTICLE,
} from './rules/endings.ts';
import { isParticle } from './rules/japanese.ts';
import { ListMarkers } from './rules/list-markers.ts';
import { startsSentence } from './rules/next-word.ts';
import {
  BULLET,
  CARRIAGE_RETURN,
  DOT,
  FULL_STOP,
  isLineEnd,
  LINE_FEED,
  MAX_CITATION,
  PARAGRAPH_SEPARATOR,
  PARENTHESIS,
  roleOf,
  SQUARE_BRACKET,
  stopsAndLineEnds,
} from './rules/punctuation.ts';
import { endingAfterMark, endingAtLineStart, endingOfStop } from './rules/stops.ts';

const CLOSING_PARENTHESIS = 0x29;
const CLOSING_BRACKET = 0x5d;
const BLANK_LINE = 2;

/** Gets the bits of events.ts, and an offset from the start of the chunk, which is negative in an earlier chunk. */
export type StructureListener = (events: number, index: number) => void;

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
  /** While the word is being read that decides an ending: that ending, and the word's offset in the chunk. */
  #undecided = NEVER;
  #wordStart = 0;

  constructor(rules: SentenceRules) {
    this.#rules = rules;
  }

  /** Reads a chunk that splits no surrogate pair. */
  read(text: string, listener?: StructureListener): void {
    stopOrLineEnd ??= new RegExp(`[${stopsAndLineEnds()}]`, 'g');
    this.#back.open(text);
    for (let index = 0; index < text.length; ) {
      if (this.#canJump()) {
        stopOrLineEnd.lastIndex = index;
        if (!stopOrLineEnd.test(text)) break;
        index = stopOrLineEnd.lastIndex - 1;
      }
      const point = text.codePointAt(index) as number;
      this.#step(point, index, listener);
      index += point > 0xffff ? 2 : 1;
    }
    this.#wordStart -= text.length;
    this.#back.close();
  }

  /** Reads whole characters of UTF-8, given the offsets of all their `stopsAndLineEnds` in order. */
  readUtf8(bytes: Uint8Array, stops: Uint32Array, listener?: StructureListener): void {
    this.#back.open(bytes);
    for (let index = 0, next = 0; index < bytes.length; ) {
      if (this.#canJump()) {
        while (next < stops.length && stops[next] < index) next++;
        if (next === stops.length) break;
        index = stops[next];
      }
      this.#step(decodeAt(bytes, index), index, listener);
      index += sequenceLength(bytes[index]);
    }
    this.#wordStart -= bytes.length;
    this.#back.close();
  }

  /** True if nothing can happen before the next stop or line end. */
  #canJump(): boolean {
    return (
      (this.#ending | this.#undecided) === NEVER &&
      this.#lineEnds === 0 &&
      this.#inSentence &&
      !this.#list.active
    );
  }

  #step(point: number, index: number, listener: StructureListener | undefined): void {
    const flags = classOf(point);
    if (this.#undecided !== NEVER && !(flags & IN_WORD)) {
      if (startsSentence(this.#undecided, this.#back.from(index), point, this.#rules)) {
        this.sentenceCount++;
        listener?.(STARTS_SENTENCE, this.#wordStart);
      }
      this.#undecided = NEVER;
    }
    const events = this.#readCharacter(point, flags, index);
    if (events !== 0) listener?.(events, index);
  }

  /** Returns the character's events, as the methods below do. */
  #readCharacter(point: number, flags: number, index: number): number {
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
      // Without a space, only a stop that is otherwise sure may end the sentence: It fell.Then it rose.
      const mayEnd = this.#spaceAfterStop || (ending & AT_LOWER_CASE && this.#back.from(index).at(0) === DOT);
      if (!starts && flags & UPPER && mayEnd) {
        this.#undecided = ending & BEFORE_STARTER;
        this.#wordStart = index;
      }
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
    const back = this.#back.from(index);
    const itemEnding = this.#lineEnds > 0 ? endingAtLineStart(role) : NEVER;
    // A list item ends a sentence more surely than an abbreviation does.
    const startsItem = (itemEnding !== NEVER || role === BULLET) && !(this.#ending & AT_CAPITAL);
    if (this.#ending !== NEVER && !startsItem) {
      if (role === SQUARE_BRACKET && !this.#spaceAfterStop) this.#citationRemaining = MAX_CITATION;
      else this.#ending = endingAfterMark(this.#ending, point, this.#spaceAfterStop, back);
      return 0;
    }
    this.#ending = itemEnding || this.#endingOfStop(point, role, back);
    // A bullet needs no space after it.
    this.#spaceAfterStop = role === BULLET;
    return this.#ending === NEVER ? 0 : MAY_END_SENTENCE;
  }

  #endingOfStop(point: number, role: number, back: LookBack): number {
    if (role === PARENTHESIS) {
      if (followsEyes(back)) return BEFORE_CAPITAL;
      return (point === CLOSING_PARENTHESIS && this.#list.endingOfMarker(back, point)) || NEVER;
    }
    const ending = endingOfStop(point, back, this.#rules);
    return role === FULL_STOP && ending !== NEVER
      ? (this.#list.endingOfMarker(back, point) ?? ending)
      : ending;
  }
}
