// How unlikely one spelling is as an attempt at another: its slips, where they are, and which letters they involve.
import { slipCost, VOWELS } from './slips.ts';
import type { SlipWeights } from './weights.ts';

/** People take most care over the first letters of a word. */
const EARLY_LETTERS = 3;

function lettersCost(typed: string, meant: string, weights: SlipWeights): number {
  let shared = 0;
  let stray = 0;
  for (let index = 0; index < typed.length; index++) {
    const letter = typed[index];
    let partner = meant.indexOf(letter);
    if (partner < 0) stray++;
    // The nth occurrence of a letter is paired with its nth occurrence in the other word.
    for (
      let seen = typed.indexOf(letter);
      seen < index && partner >= 0;
      seen = typed.indexOf(letter, seen + 1)
    ) {
      partner = meant.indexOf(letter, partner + 1);
    }
    if (partner >= 0) shared++;
  }
  return weights.unsharedLetter * (typed.length + meant.length - 2 * shared) + weights.strayLetter * stray;
}

function positionCost(typed: string, meant: string, weights: SlipWeights): number {
  let intact = 0;
  while (intact < EARLY_LETTERS && typed.charAt(intact) === meant.charAt(intact)) intact++;
  const startsAlike = intact > 0 || (VOWELS.includes(typed[0]) && VOWELS.includes(meant[0]));
  return (
    weights.earlySlip * (EARLY_LETTERS - intact) +
    (startsAlike ? 0 : weights.firstLetter) +
    (typed[typed.length - 1] === meant[meant.length - 1] ? 0 : weights.lastLetter)
  );
}

/** The cost of `typed` as an attempt at `meant`. Both are in lower case. */
export function spellingCost(typed: string, meant: string, weights: SlipWeights): number {
  return (
    slipCost(typed, meant, weights) + lettersCost(typed, meant, weights) + positionCost(typed, meant, weights)
  );
}
