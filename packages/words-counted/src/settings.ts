import { checkCount, outOfRange } from '@wordwright/shared/runtime/arguments';
import type { TokeniseOptions } from '@wordwright/tokeniser';
import { compileRules, type Rules } from '@wordwright/tokeniser/internal';

/** The tokeniser's options, and `ngram`. */
export interface CountOptions extends TokeniseOptions {
  /** Count phrases of this many words, never across a sentence end. The filters apply to the words. */
  ngram?: number;
}

/** Checked options. */
export interface Settings {
  readonly rules: Rules;
  readonly ngram: number;
  /** Leave out sentences and paragraphs, for output that does not show them. */
  readonly wordsOnly: boolean;
  /** Let tokens be of any length, as they may be where the whole text is in memory anyway. */
  readonly unlimited: boolean;
}

export function resolveSettings(caller: string, options: CountOptions | undefined): Settings {
  const rules = compileRules(caller, options);
  const ngram = options?.ngram ?? 1;
  checkCount(caller, 'ngram', ngram, 1);
  if (!Number.isFinite(ngram)) throw outOfRange(caller, 'ngram', 'finite', ngram);
  return { rules, ngram, wordsOnly: false, unlimited: false };
}
