// What the pair commands that give a score from 0 to 1 have in common.

import { UsageError } from './errors.ts';
import type { PairAnswer } from './pair-command.ts';

export const MIN_SCORE_OPTION = {
  type: 'number',
  max: 1,
  description: 'leave lower scores out of --closest',
} as const;

/** The value of `--min-score`, which is refused without `--closest`. */
export function readMinScore(flags: {
  closest?: string | undefined;
  'min-score'?: number | undefined;
}): number | undefined {
  const minScore = flags['min-score'];
  if (minScore !== undefined && flags.closest === undefined)
    throw new UsageError('--min-score needs --closest');
  return minScore;
}

export function scoreAnswer(score: number): PairAnswer {
  return { text: String(score), fields: { score } };
}
