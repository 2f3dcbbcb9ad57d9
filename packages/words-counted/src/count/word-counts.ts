import { detached } from '@wordwright/shared/runtime/detached';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { countCodePoints } from '@wordwright/shared/unicode/utf16';
import { WordIndex } from './word-index.ts';

/** The most entries that V8 lets a Map hold, such as that of `wordOccurrences`. */
const MAX_DISTINCT = 2 ** 24;
/** What the index needs in order to grow, or the words to be ranked. It is announced after so many new words. */
const BYTES_PER_WORD = 100;
const HEAP_STEP = 65_536;

/** Distinct words as the kernel lists them. */
export interface PackedWords {
  /** The words in UTF-8, each followed by a space. */
  text: Uint8Array;
  /** The offset of each word's end. */
  ends: Uint32Array;
  counts: Uint32Array;
  /** The code points in all occurrences of all words. */
  codePoints: number;
}

/** Distinct words or phrases that have not been made into strings yet. */
export interface LazyWords {
  /** The code points in all their occurrences. */
  codePoints: number;
  at(index: number): string;
  all(): string[];
  packed?: PackedWords;
}

export function checkDistinctLimit(distinct: number): void {
  if (distinct > MAX_DISTINCT) {
    throw new RangeError('there are over 16,777,216 distinct words; count fewer at a time');
  }
}

/**
 * Distinct words and their counts, by position. Most callers want only the totals and the top few words, so a
 * string for every word, and the index from word to position, are made only when something needs them.
 */
export class WordCounts {
  /** A typed array while the words are lazy. */
  #counts: number[] | Uint32Array;
  /** Empty while the words are lazy. */
  #words: string[];
  #lazy: LazyWords | undefined;
  #index: WordIndex | undefined;

  /** The words must be distinct. Give either `words` or `lazy`. */
  constructor(words: string[] = [], counts: number[] | Uint32Array = [], lazy?: LazyWords) {
    this.#lazy = lazy;
    this.#words = words;
    this.#counts = counts;
  }

  get counts(): ArrayLike<number> {
    return this.#counts;
  }

  get words(): readonly string[] {
    if (this.#lazy) {
      needHeap(this.#counts.length * BYTES_PER_WORD);
      this.#words = this.#lazy.all();
      const counts = this.#counts;
      this.#counts = this.#words.map((_, position) => counts[position]);
      this.#lazy = undefined;
    }
    return this.#words;
  }

  wordAt(position: number): string {
    return this.#lazy ? this.#lazy.at(position) : this.#words[position];
  }

  /** The sum of the counts. */
  total(): number {
    const counts = this.#counts;
    let total = 0;
    for (let position = 0; position < counts.length; position++) total += counts[position];
    return total;
  }

  /** The code points in all occurrences of all words. */
  codePoints(): number {
    if (this.#lazy) return this.#lazy.codePoints;
    const words = this.#words;
    let total = 0;
    for (let position = 0; position < words.length; position++) {
      total += countCodePoints(words[position]) * this.#counts[position];
    }
    return total;
  }

  countOf(word: string): number | undefined {
    const position = this.#completeIndex().find(word, false);
    return position < 0 ? undefined : this.#counts[position];
  }

  /** The position of a word, which is added with the count 0 if it is new. */
  positionOf(word: string): number {
    const position = (this.#index ?? this.#completeIndex()).find(word, true);
    if (position === this.#words.length) {
      if (position % HEAP_STEP === 0) needHeap(position * BYTES_PER_WORD);
      checkDistinctLimit(this.#words.push(detached(word)));
      (this.#counts as number[]).push(0);
    }
    return position;
  }

  /** Takes a position that `positionOf` or `words` gave. */
  addAt(position: number, count: number): void {
    this.#counts[position] += count;
  }

  add(word: string, count: number): void {
    this.addAt(this.positionOf(word), count);
  }

  /** The words as the kernel listed them, as long as nothing has needed them as strings. */
  get packed(): PackedWords | undefined {
    return this.#lazy?.packed;
  }

  /** Counts each word as what `refine` makes of it, and drops it if that is empty. */
  refined(refine: (word: string) => string): WordCounts {
    const refined = new WordCounts();
    this.words.forEach((word, position) => {
      const result = refine(word);
      if (result !== '') refined.add(result, this.#counts[position]);
    });
    return refined;
  }

  /** The sum of this list and another. It is one of the two, and the other must not be used again. */
  merged(other: WordCounts): WordCounts {
    if (other.counts.length === 0) return this;
    if (this.#counts.length === 0) return other;
    other.words.forEach((word, position) => {
      this.add(word, other.counts[position]);
    });
    return this;
  }

  #completeIndex(): WordIndex {
    if (this.#index) return this.#index;
    const index = new WordIndex(this.words);
    for (const word of this.#words) index.find(word, true);
    this.#index = index;
    return index;
  }
}
