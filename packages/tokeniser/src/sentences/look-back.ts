import {
  classOf,
  DIGIT,
  LETTER,
  LOWER,
  MARK,
  SPACE,
  UNSPACED,
  UPPER,
} from '@wordwright/shared/unicode/characters';
import { isContinuationByte, sequenceLength } from '@wordwright/shared/unicode/utf8';
import { previousIndex } from '@wordwright/shared/unicode/utf16';
import { CARRIAGE_RETURN, isLineEnd, isOneOf, LINE_FEED } from './rules/punctuation.ts';

/** How many code points before a stop the rules can see. */
export const LOOK_BACK = 32;

export const IN_WORD: number = LETTER | DIGIT | MARK | UNSPACED;
const SOFT_HYPHEN = 0xad;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** The code point that starts at `index`. Malformed bytes give an arbitrary one; the decoder reports them. */
export function decodeAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return lead;
  if (lead < 0xe0) return ((lead & 0x1f) << 6) | (bytes[index + 1] & 0x3f);
  const length = sequenceLength(lead);
  let point = lead & (0xff >> (length + 1));
  for (let next = 1; next < length; next++) point = (point << 6) | (bytes[index + next] & 0x3f);
  return Math.min(point, 0x10ffff);
}

/**
 * The code points before a position, nearest first. They are decoded on demand from UTF-16 or UTF-8, and
 * continue into earlier chunks, so a rule that uses them gives the same answer however the text is cut.
 *
 *     with Dr. Who
 *        3210^
 */
export class LookBack {
  #text = '';
  #bytes: Uint8Array = NO_BYTES;
  /** The last code points of the earlier chunks, nearest first. */
  #earlier: number[] = [];
  #points: number[] = [];
  #decoded = 0;
  /** Where the last decoded code point starts. Below zero, it counts into `#earlier`. */
  #index = 0;

  open(chunk: string | Uint8Array): void {
    if (typeof chunk === 'string') this.#text = chunk;
    else this.#bytes = chunk;
  }

  /** Remembers the end of the chunk and lets go of the rest. */
  close(): void {
    this.from(this.#text.length + this.#bytes.length).at(LOOK_BACK - 1);
    const points = this.#points;
    this.#points = this.#earlier;
    this.#earlier = points;
    this.#text = '';
    this.#bytes = NO_BYTES;
  }

  /** Looks back from an offset in the open chunk. */
  from(index: number): this {
    this.#index = index;
    this.#decoded = 0;
    return this;
  }

  /** The code point at a distance, or NUL if that is out of sight or before the start of the text. */
  at(distance: number): number {
    if (distance >= LOOK_BACK) return 0;
    while (this.#decoded <= distance) this.#points[this.#decoded++] = this.#previous();
    return this.#points[distance];
  }

  /** The text from distance `near` up to, but not including, distance `far`, in reading order. */
  slice(near: number, far: number): string {
    let text = '';
    for (let distance = far - 1; distance >= near; distance--)
      text += String.fromCodePoint(this.at(distance));
    return text;
  }

  /** All the text in sight from a distance on, in reading order. */
  before(distance: number): string {
    return this.slice(distance, LOOK_BACK);
  }

  /** Whether the nearest word, which has this length, starts with a capital and ends in lower case. */
  isCapitalised(length: number): boolean {
    return (classOf(this.at(0)) & LOWER) !== 0 && (classOf(this.at(length - 1)) & UPPER) !== 0;
  }

  /** Whether one of these characters is at a distance. */
  has(distance: number, characters: string): boolean {
    return isOneOf(this.at(distance), characters);
  }

  /** The first distance from `start` on whose character has none of these classes. */
  skip(start: number, classes: number): number {
    let distance = start;
    while (classOf(this.at(distance)) & classes) distance++;
    return distance;
  }

  /** The distance just beyond the word whose last letter is at `start`. */
  skipWord(start: number): number {
    return this.skip(start, IN_WORD);
  }

  /** Whether there is white space, or the start of the text, at a distance. */
  isBlank(distance: number): boolean {
    const point = this.at(distance);
    return point === 0 || (classOf(point) & SPACE) !== 0;
  }

  /** Whether a soft hyphen, with or without a line end after it, is at a distance. */
  isHyphenated(distance: number): boolean {
    if (!isLineEnd(this.at(distance))) return this.at(distance) === SOFT_HYPHEN;
    const isPair = this.at(distance) === LINE_FEED && this.at(distance + 1) === CARRIAGE_RETURN;
    return this.at(distance + (isPair ? 2 : 1)) === SOFT_HYPHEN;
  }

  #previous(): number {
    if (this.#index <= 0) return this.#earlier[0 - this.#index--] ?? 0;
    const bytes = this.#bytes;
    if (bytes === NO_BYTES) {
      this.#index = previousIndex(this.#text, this.#index);
      return this.#text.codePointAt(this.#index) as number;
    }
    let index = this.#index - 1;
    while (isContinuationByte(bytes[index]) && index > 0) index--;
    this.#index = index;
    return decodeAt(bytes, index);
  }
}
