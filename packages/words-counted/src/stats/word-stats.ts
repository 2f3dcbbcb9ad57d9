import { checkCount, checkOptions, checkString, outOfRange } from '@wordwright/shared/runtime/arguments';
import { countCodePoints } from '@wordwright/shared/unicode/utf16';
import type { Rules } from '@wordwright/tokeniser/internal';
import type { Totals } from '../count/totals.ts';
import { WordCounts } from '../count/word-counts.ts';
import type { Settings } from '../settings.ts';
import { highest, type Pair, rank } from './ranking.ts';
import { FORMAT_VERSION, type WordStats, type WordStatsJson } from './types.ts';

const MAX_PRECISION = 100;

// Registered symbols, because each entry of this package, and each module format, has its own copy of this file.
/** An enumerable property with all the counts, so that deep equality compares the words and not only the figures. */
const OCCURRENCES = /* @__PURE__ */ Symbol.for('wordwright.occurrences');
/** The method through which `mergeStats` learns how a result looks words up. */
export const LOOKUP = /* @__PURE__ */ Symbol.for('wordwright.lookup');

/** How `occurrencesOf` gets from a word as written to the word as counted. */
export interface Lookup extends Pick<Rules, 'normalise' | 'refine' | 'language'> {
  ngram: number;
}

function average(total: number, count: number): number {
  return count === 0 ? 0 : total / count;
}

const OCCURRENCES_PROPERTY = {
  enumerable: true,
  get(this: WordStats): Map<string, number> {
    return this.wordOccurrences();
  },
};

export function toSavedJson(stats: WordStats, occurrences: Pair[]): WordStatsJson {
  // The figures are the only enumerable properties with names.
  return {
    formatVersion: FORMAT_VERSION,
    ...Object.fromEntries(Object.entries(stats)),
    occurrences,
  } as WordStatsJson;
}

export class Statistics implements WordStats {
  readonly wordCount: number;
  readonly uniqueWordCount: number;
  readonly charCount: number;
  readonly textLength: number;
  readonly averageCharsPerWord: number;
  readonly sentenceCount: number;
  readonly paragraphCount: number;
  readonly averageWordsPerSentence: number;
  readonly averageCharsPerSentence: number;
  readonly #list: WordCounts;
  readonly #lookup: Lookup;

  constructor(list: WordCounts, totals: Totals, lookup: Lookup) {
    const wordCount = list.total();
    const charCount = list.codePoints();
    this.#list = list;
    this.#lookup = lookup;
    this.wordCount = wordCount;
    this.charCount = charCount;
    this.uniqueWordCount = list.counts.length;
    this.textLength = totals.textLength;
    this.sentenceCount = totals.sentenceCount;
    this.paragraphCount = totals.paragraphCount;
    this.averageCharsPerWord = average(charCount, wordCount);
    this.averageWordsPerSentence = average(wordCount, this.sentenceCount);
    this.averageCharsPerSentence = average(charCount, this.sentenceCount);
    Object.defineProperty(this, OCCURRENCES, OCCURRENCES_PROPERTY);
  }

  top(n?: number): Pair[] {
    checkCount('top', 'n', n);
    return rank(this.#list, n);
  }

  wordOccurrences(): Map<string, number> {
    return new Map(this.top());
  }

  uniqueWords(): string[] {
    return this.top().map(([word]) => word);
  }

  mostOccurringWords(): Pair[] {
    return highest(this.#list);
  }

  occurrencesOf(word: string): number {
    checkString('occurrencesOf', 'word', word);
    const { normalise, refine, ngram } = this.#lookup;
    const token = normalise(word);
    const refined = refine && (ngram > 1 ? token.split(' ').map(refine).join(' ') : refine(token));
    const list = this.#list;
    return (refined ? list.countOf(refined) : undefined) ?? list.countOf(word) ?? list.countOf(token) ?? 0;
  }

  wordDensity(options?: { precision?: number }): Pair[] {
    checkOptions('wordDensity', options);
    const precision = options?.precision ?? 2;
    checkCount('wordDensity', 'precision', precision);
    if (precision > MAX_PRECISION)
      throw outOfRange('wordDensity', 'precision', `at most ${MAX_PRECISION}`, precision);
    return this.top().map(([word, count]) => [
      word,
      Number(((count * 100) / this.wordCount).toFixed(precision)),
    ]);
  }

  wordLengths(): Map<string, number> {
    return new Map(rank(this.#lengths()));
  }

  longestWords(): Pair[] {
    return highest(this.#lengths());
  }

  toJSON(): WordStatsJson {
    return toSavedJson(this, this.top());
  }

  [LOOKUP](): Lookup {
    return this.#lookup;
  }

  #lengths(): WordCounts {
    const { words } = this.#list;
    return new WordCounts([...words], words.map(countCodePoints));
  }
}

/** What the caller asked to count: the phrases, or the words after the filters and the transform. */
export function requestedCounts(totals: Totals, { rules, ngram }: Settings): WordCounts {
  if (ngram > 1) return totals.phrases;
  return rules.refine ? totals.words.refined(rules.refine) : totals.words;
}

export function toStats(
  totals: Totals,
  settings: Settings,
  list = requestedCounts(totals, settings),
): WordStats {
  const { normalise, refine, language } = settings.rules;
  return new Statistics(list, totals, { normalise, refine, language, ngram: settings.ngram });
}
