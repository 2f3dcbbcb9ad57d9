import {
  checkOptional,
  checkOptions,
  checkString,
  outOfRange,
  wrongType,
} from '@wordwright/shared/runtime/arguments';
import { removeAccents } from '@wordwright/shared/unicode/accents';
import { caselessText } from '@wordwright/shared/unicode/case-folding';
import { textScore } from './text-score.ts';
import { wordScore } from './word-score.ts';

const CALLER = 'jaroWinkler';
const DEFAULT_PREFIX_WEIGHT = 0.1;
/** A greater weight would take scores above 1. */
export const MAX_PREFIX_WEIGHT = 0.25;

/** How much a shared prefix counts, and which characters are equal. */
export interface JaroWinklerOptions {
  /** The weight of each character of a shared prefix, from 0 to 0.25. The default is 0.1, and 0 gives Jaro's score. */
  prefixWeight?: number;
  /** Treats upper and lower case as equal, one character at a time and in any locale. */
  ignoreCase?: boolean;
  /** Treats é as e, ł as l and ß as ss. It also drops the accents of Greek, Cyrillic, Hebrew and Arabic. */
  ignoreAccents?: boolean;
}

function score(a: string, b: string, prefixWeight: number): number {
  const quick = wordScore(a, b, prefixWeight);
  return Number.isNaN(quick) ? textScore(a, b, prefixWeight) : quick;
}

function scoreWithOptions(a: string, b: string, options: JaroWinklerOptions): number {
  checkOptions(CALLER, options);
  const { prefixWeight = DEFAULT_PREFIX_WEIGHT, ignoreCase, ignoreAccents } = options;
  if (typeof prefixWeight !== 'number') throw wrongType(CALLER, 'prefixWeight', 'a number', prefixWeight);
  if (!(prefixWeight >= 0 && prefixWeight <= MAX_PREFIX_WEIGHT)) {
    throw outOfRange(CALLER, 'prefixWeight', `from 0 to ${MAX_PREFIX_WEIGHT}`, prefixWeight);
  }
  checkOptional(CALLER, 'ignoreCase', ignoreCase, 'boolean');
  checkOptional(CALLER, 'ignoreAccents', ignoreAccents, 'boolean');

  function fold(text: string): string {
    const plain = ignoreAccents ? removeAccents(text) : text;
    return ignoreCase ? caselessText(plain) : plain;
  }
  return score(fold(a), fold(b), prefixWeight);
}

/**
 * How alike two strings are, from 0 to 1, by the characters that they have in nearly the same places. A shared
 * prefix raises the score.
 *
 * @param options A number is ignored, so that the function can be passed to `map`.
 * @example
 * jaroWinkler('MARTHA', 'MARHTA'); // 0.961…
 * jaroWinkler('Émile', 'emile', { ignoreCase: true, ignoreAccents: true }); // 1
 */
export function jaroWinkler(a: string, b: string, options?: JaroWinklerOptions | number): number {
  checkString(CALLER, 'a', a);
  checkString(CALLER, 'b', b);
  if (options === undefined || typeof options === 'number') return score(a, b, DEFAULT_PREFIX_WEIGHT);
  return scoreWithOptions(a, b, options);
}
