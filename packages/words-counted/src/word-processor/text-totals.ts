import { readingSeconds } from '@wordwright/shared/reading/reading-time';
import { checkString } from '@wordwright/shared/runtime/arguments';
import { classOf, DIGIT, LETTER } from '@wordwright/shared/unicode/characters';
import { nextUnspacedWords } from '@wordwright/tokeniser/internal';
import { kindOf } from './kind-table.ts';
import {
  BLANK,
  CJK_PUNCTUATION,
  DEPENDENT,
  DICTIONARY_LETTER,
  HAN,
  KANA,
  LINE_END,
  UNSTABLE,
  WORD_PART,
} from './kinds.ts';
import { countPlainRun } from './plain-run.ts';

/** The figures that a word processor shows for a text. */
export interface TextTotals {
  /** Whatever stands between white space, en dashes and em dashes. Each Han or kana character, and each CJK punctuation mark, is one word. */
  words: number;
  /** Code points after NFC, without line ends. */
  characters: number;
  /** The same, without any white space. */
  charactersWithoutSpaces: number;
  /** How long an average adult takes to read the text, rounded up. */
  readingSeconds: number;
}

/** Counts one text that comes in chunks. */
export interface TotalsCounter {
  /** Adds a chunk that splits no surrogate pair. */
  write(text: string): void;
  /** The totals of all chunks. Call it once, after the last. */
  end(): TextTotals;
}

/** Text that must be seen as a whole is held back until there is about this much of it. */
const MAX_HELD = 1024;

class Counter implements TotalsCounter {
  #codePoints = 0;
  /** How many characters there were of each kind. `WORD_PART` holds the number of words that are not CJK. */
  readonly #counts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  /** The kind that the last word or separator ended in. */
  #state = BLANK;
  #lastPoint = 0;
  #afterUnstable = false;
  /** The unstable characters, each run of them after the character that it follows. */
  #toCompose = '';
  /** The unfinished run of Thai or one of its neighbours. */
  #toSegment = '';

  write(text: string): void {
    for (let index = 0; index < text.length; ) {
      const point = text.codePointAt(index) as number;
      const kind = kindOf(point);
      this.#add(point, kind);
      index += point > 0xffff ? 2 : 1;
      if (this.#state !== DICTIONARY_LETTER) index = this.#addPlain(text, index);
    }
  }

  end(): TextTotals {
    this.#compose();
    this.#segment(0);
    const counts = this.#counts;
    const characters = this.#codePoints - counts[LINE_END];
    return {
      words: counts[WORD_PART] + counts[HAN] + counts[KANA] + counts[CJK_PUNCTUATION],
      characters,
      charactersWithoutSpaces: characters - counts[BLANK],
      readingSeconds: readingSeconds(counts[WORD_PART], counts[HAN], counts[KANA]),
    };
  }

  #addPlain(text: string, start: number): number {
    const end = countPlainRun(text, start, this.#state === WORD_PART, this.#counts);
    if (end > start) {
      this.#codePoints += end - start;
      this.#lastPoint = text.charCodeAt(end - 1);
      this.#state = kindOf(this.#lastPoint);
      this.#afterUnstable = false;
    }
    return end;
  }

  #add(point: number, flaggedKind: number): void {
    const isUnstable = flaggedKind > UNSTABLE;
    if (isUnstable) this.#holdUnstable(point);
    this.#addToWords(point, flaggedKind & ~UNSTABLE);
    this.#afterUnstable = isUnstable;
    this.#lastPoint = point;
    this.#codePoints++;
  }

  #addToWords(point: number, kind: number): void {
    const state = this.#state;
    if (kind !== WORD_PART) this.#counts[kind]++;
    if (kind === DICTIONARY_LETTER || (kind === DEPENDENT && this.#toSegment)) {
      // Punctuation that touches a dictionary word is part of it, on either side.
      if (state === WORD_PART && !(classOf(this.#lastPoint) & (LETTER | DIGIT))) this.#counts[WORD_PART]--;
      this.#state = DICTIONARY_LETTER;
      this.#toSegment += String.fromCodePoint(point);
      if (this.#toSegment.length > 2 * MAX_HELD) this.#segment(MAX_HELD);
    } else if (kind !== DEPENDENT) {
      if (state === DICTIONARY_LETTER) {
        this.#segment(0);
        if (kind === WORD_PART && !(classOf(point) & (LETTER | DIGIT))) return;
      }
      if (kind === WORD_PART && state !== WORD_PART) this.#counts[WORD_PART]++;
      this.#state = kind;
    }
  }

  #holdUnstable(point: number): void {
    // Only a flood of marks on one character is composed in pieces.
    if (this.#toCompose.length > (this.#afterUnstable ? 2 * MAX_HELD : MAX_HELD)) this.#compose();
    if (!this.#afterUnstable) this.#toCompose += String.fromCodePoint(this.#lastPoint);
    this.#toCompose += String.fromCodePoint(point);
  }

  #compose(): void {
    if (this.#toCompose === '') return;
    this.#codePoints += [...this.#toCompose.normalize()].length - [...this.#toCompose].length;
    this.#toCompose = '';
  }

  /** Counts the words at the start of the run, until at most `keep` of it is left. */
  #segment(keep: number): void {
    while (this.#toSegment.length > keep) {
      const words = nextUnspacedWords(this.#toSegment, 0, true);
      this.#counts[WORD_PART] += words.length;
      this.#toSegment = this.#toSegment.slice(words.pop()?.end ?? Infinity);
    }
  }
}

/** The streaming form of {@link textTotals}, with the same results for any chunks and in bounded memory. */
export function createTotalsCounter(): TotalsCounter {
  return new Counter();
}

/**
 * The words, characters and reading time of a text, as a word processor counts them. Use it for a word limit;
 * `countWords` counts only real words, and says which they are.
 *
 * @example
 * textTotals('Buy 12 eggs - now!');
 * // { words: 5, characters: 18, charactersWithoutSpaces: 14, readingSeconds: 2 }
 */
export function textTotals(text: string): TextTotals {
  checkString('textTotals', 'text', text);
  const counter = new Counter();
  counter.write(text);
  return counter.end();
}
