// Scores two values by weighing the words that agree against those that do not.
//
// The score is evidence / (evidence + disagreement). The evidence grows faster than the agreement, because five words
// in common are much less likely to be chance than one. So a long value can differ in a larger share of its words.
import { type Alignment, alignWords, type Side, weightAt } from './alignment.ts';
import type { Entry } from './corpus.ts';
import { PARAMETERS } from './parameters.ts';

/** What is left of one side after the alignment. */
interface Leftovers {
  /** The weight of the words, apart from fillers. */
  weight: number;
  /** Fillers never conflict: "Norvik Ltd" and "Norvik GmbH" only lack a word of each other. */
  fillerWeight: number;
  numberWeight: number;
  /** The weight of the words after a company's name and legal form, such as the seat in "Norvik GmbH, Bonn". */
  seatWeight: number;
  shortWords: number;
  /** The number of words before the first one that is aligned. */
  atStart: number;
}

function leftoversOf(side: Side): Leftovers {
  const leftovers = { weight: 0, fillerWeight: 0, numberWeight: 0, seatWeight: 0, shortWords: 0, atStart: 0 };
  let hasNameEnded = false;
  for (let position = 0; position < side.words.length; position++) {
    const { isNumber, isFiller, isLegalForm, text } = side.words[position];
    hasNameEnded ||= isLegalForm && position > leftovers.atStart;
    if (side.aligned[position]) continue;
    if (leftovers.atStart === position) leftovers.atStart++;
    const weight = weightAt(side, position);
    if (isFiller) {
      leftovers.fillerWeight += weight;
      continue;
    }
    leftovers.weight += weight;
    if (isNumber) leftovers.numberWeight += weight;
    else if (hasNameEnded) leftovers.seatWeight += weight;
    if (!isNumber && text.length <= 2) leftovers.shortWords++;
  }
  return leftovers;
}

/** The weight of the words that one side has and the other has nothing in place of. A seat counts like a filler. */
function omittedWeight(a: Leftovers, b: Leftovers): number {
  const words = Math.abs(a.weight - b.weight);
  const seat = Math.min(words, (a.weight > b.weight ? a : b).seatWeight);
  return words - seat + seat * PARAMETERS.fillerWeight + a.fillerWeight + b.fillerWeight;
}

function costOfLeftovers(a: Leftovers, b: Leftovers): number {
  return (
    PARAMETERS.conflictCost * Math.min(a.weight, b.weight) ** PARAMETERS.conflictPower +
    PARAMETERS.omissionCost * omittedWeight(a, b) +
    PARAMETERS.numberConflictCost * Math.min(a.numberWeight, b.numberWeight) +
    PARAMETERS.shortWordConflictCost * Math.min(a.shortWords, b.shortWords) +
    // A record usually starts with its name. Neighbours share most of an address, but nothing at the start.
    PARAMETERS.differentStartCost * Math.max(0, Math.min(a.atStart, b.atStart) - 1)
  );
}

export function scoreAlignment({ left, right, equalWeight, links }: Alignment): number {
  let agreement = equalWeight;
  let disagreement = 0;
  for (const { side, position, similarity, weight } of links) {
    agreement += weight * similarity;
    const cost = side.words[position].isNumber ? PARAMETERS.numberTypoCost : PARAMETERS.typoCost;
    disagreement += weight * (1 - similarity) * cost;
  }
  disagreement += costOfLeftovers(leftoversOf(left), leftoversOf(right));

  const evidence = agreement + PARAMETERS.lengthBonus * agreement ** PARAMETERS.agreementPower;
  return evidence / (evidence + disagreement);
}

/** How likely two entries are to name the same thing, from 0 to 1. Their order does not matter. */
export function score(a: Entry, b: Entry): number {
  return scoreAlignment(alignWords(a, b));
}
