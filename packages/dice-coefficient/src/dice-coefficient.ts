import { checkString } from '@wordwright/shared/arguments';
import { profileOf, textScore } from './text-score.ts';
import { NOT_WORDS, wordScore } from './word-score.ts';

/** How alike two strings are, from 0 to 1, by the letter pairs inside their words. Case is ignored. */
export function diceCoefficient(a: string, b: string): number {
  checkString('diceCoefficient', 'a', a);
  checkString('diceCoefficient', 'b', b);
  const score = wordScore(a, b);
  return score === NOT_WORDS ? textScore(profileOf(a), b) : score;
}
