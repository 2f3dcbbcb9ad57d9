import { countCodePoints } from '@wordwright/shared/unicode/utf16';
import { withRoom } from './with-room.ts';
import { checkDistinctLimit, WordCounts } from './word-counts.ts';

/** In a sequence of words: the next word starts a new phrase. */
export const BREAK = -1;

/** A slot holds the number of a phrase plus one in its low bits, or 0, and some bits of its hash in the rest. */
const NUMBER_MASK = (1 << 25) - 1;
/** Room is made for this many new phrases at a time, so that the inner loop need not check. */
const STEP = 1024;
const MAX_COUNT = 0xffffffff;

function hashOf(words: Uint32Array, start: number, size: number, seed: number): number {
  let hash = seed;
  for (let index = 0; index < size; index++) {
    hash = Math.imul(hash ^ words[start + index], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Counts every `size` consecutive words, given as numbers, in a hash table with linear probing. */
export class PhraseTable {
  /**
   * The words of each distinct phrase, and after them the window of the last few words. A new phrase is therefore
   * in its place already.
   */
  #words: Uint32Array = new Uint32Array(0);
  #windowLength = 0;
  #counts: Uint32Array = new Uint32Array(0);
  #distinct = 0;
  /** They are at most half full. */
  #slots = new Int32Array(16);
  /** Random, so that no text can be made to collide. */
  readonly #seed = (Math.random() * 2 ** 30) | 0;
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  /** Adds the first `length` items of a sequence of words and breaks. A phrase may span two calls. */
  add(sequence: ArrayLike<number>, length: number): void {
    for (let start = 0; start < length; start += STEP) {
      const items = Math.min(STEP, length - start);
      const newPhrases = Math.max(0, this.#windowLength + items - this.#size + 1);
      const phrases = this.#distinct + newPhrases;
      this.#words = withRoom(this.#words, phrases * this.#size + this.#windowLength + items);
      this.#counts = withRoom(this.#counts, phrases);
      if (phrases * 2 > this.#slots.length) this.#growSlots(phrases);
      this.#addStep(sequence, start, start + items);
      checkDistinctLimit(this.#distinct);
    }
  }

  /** The phrases as text, given the word that each number stands for. */
  spell(vocabulary: readonly string[]): WordCounts {
    const size = this.#size;
    const words = this.#words;
    const counts = this.#counts.subarray(0, this.#distinct);
    const wordAt = (phrase: number): string => {
      let text = vocabulary[words[phrase * size]];
      for (let index = 1; index < size; index++) text += ` ${vocabulary[words[phrase * size + index]]}`;
      return text;
    };
    const lengths = vocabulary.map(countCodePoints);
    let codePoints = 0;
    for (let phrase = 0, at = 0; phrase < counts.length; phrase++) {
      let length = size - 1;
      for (let index = 0; index < size; index++) length += lengths[words[at++]];
      codePoints += length * counts[phrase];
    }
    const all = (): string[] => Array.from(counts, (_, phrase) => wordAt(phrase));
    const phrases = new WordCounts([], counts, { codePoints, at: wordAt, all });
    // The tokens of a custom pattern may contain spaces, and then two phrases may be spelt alike.
    return vocabulary.some((word) => word.includes(' ')) ? phrases.refined((phrase) => phrase) : phrases;
  }

  #addStep(sequence: ArrayLike<number>, start: number, end: number): void {
    const size = this.#size;
    const words = this.#words;
    const counts = this.#counts;
    const slots = this.#slots;
    const seed = this.#seed;
    const mask = slots.length - 1;
    let distinct = this.#distinct;
    let window = distinct * size;
    let windowLength = this.#windowLength;
    for (let item = start; item < end; item++) {
      words[window + windowLength] = sequence[item];
      windowLength = sequence[item] === BREAK ? 0 : windowLength + 1;
      if (windowLength < size) continue;

      const hash = hashOf(words, window, size, seed);
      let slot = hash & mask;
      for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
        if (((slots[slot] ^ hash) & ~NUMBER_MASK) !== 0) continue;
        const known = ((slots[slot] & NUMBER_MASK) - 1) * size;
        let equal = 0;
        while (equal < size && words[known + equal] === words[window + equal]) equal++;
        if (equal === size) break;
      }
      const phrase = window;
      if (slots[slot] === 0) {
        counts[distinct++] = 1;
        slots[slot] = (hash & ~NUMBER_MASK) | distinct;
        window += size;
      } else if (counts[(slots[slot] & NUMBER_MASK) - 1]++ === MAX_COUNT) {
        throw new RangeError(
          'one phrase occurs more often than the limit of 4,294,967,295; count less at a time',
        );
      }
      for (let index = 1; index < size; index++) words[window + index - 1] = words[phrase + index];
      windowLength--;
    }
    this.#windowLength = windowLength;
    this.#distinct = distinct;
  }

  #growSlots(phrases: number): void {
    // Large steps save rehashing, but past the processor's cache an emptier table is a slower one.
    let length = this.#slots.length * (this.#slots.length <= 32 * 1024 ? 8 : 2);
    while (length < phrases * 2) length *= 2;
    const slots = new Int32Array(length);
    for (let phrase = 0; phrase < this.#distinct; phrase++) {
      const hash = hashOf(this.#words, phrase * this.#size, this.#size, this.#seed);
      let slot = hash & (length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (length - 1);
      slots[slot] = (hash & ~NUMBER_MASK) | (phrase + 1);
    }
    this.#slots = slots;
  }
}
