import { checkString } from '../runtime/arguments.ts';
import { listCandidates, notAString } from '../search/candidates.ts';
import { plainForm } from './forms.ts';
import { slipCost } from './slips.ts';
import { spellingCost } from './spelling-cost.ts';
import { SLIP_WEIGHTS, type SlipWeights } from './weights.ts';

/** A candidate is near if it needs at most this many edits for each letter of the longer string. */
const EDITS_PER_LETTER = 0.4;
const SHORTEST_ABBREVIATION = 3;
/** A comparison takes quadratic time, so longer strings must match exactly. */
const LONGEST = 256;
/** More than any spelling costs, so a candidate that starts with the query comes before all that do not. */
const ABBREVIATION_BONUS = 1e6;

/**
 * Weights that count edits. A swap counts for a little less, so that "sl" is near "ls". So does a likely wrong
 * letter in a query of two, so that "rn" is near "rm" but "up" is not near "cp".
 */
function editCounts(typed: string): SlipWeights {
  const ones = Object.fromEntries(Object.keys(SLIP_WEIGHTS).map((name) => [name, 1])) as SlipWeights;
  const swap = 2 * EDITS_PER_LETTER;
  const likely = typed.length === 2 ? swap : 1;
  return { ...ones, swap, distantSwap: 2, sameSound: likely, similarSound: likely, nearbyKey: likely };
}

/** How unlikely it is that a candidate was meant, or `Infinity` if it is not near. */
function candidateCost(typed: string, meant: string, counts: SlipWeights): number {
  const longer = Math.max(typed.length, meant.length);
  if (typed === '' || longer > LONGEST) return Infinity;
  if (typed.length >= SHORTEST_ABBREVIATION && meant.startsWith(typed)) {
    return spellingCost(typed, meant, SLIP_WEIGHTS) - ABBREVIATION_BONUS;
  }
  const allowed = longer * EDITS_PER_LETTER;
  const isNear =
    Math.abs(typed.length - meant.length) <= allowed && slipCost(typed, meant, counts) <= allowed;
  return isNear ? spellingCost(typed, meant, SLIP_WEIGHTS) : Infinity;
}

/**
 * The candidate that `query` is most likely a mistyped form of, or `undefined` if none is near. Use it for commands,
 * flags and keys. A candidate that starts with the query is preferred. It is returned exactly as it was given, even
 * if it is the query itself.
 *
 * @example
 * didYouMean('isntall', ['list', 'uninstall', 'install']); // 'install'
 * didYouMean('banana', ['list', 'uninstall', 'install']); // undefined
 */
export function didYouMean<Candidate extends string>(
  query: string,
  candidates: Iterable<Candidate>,
): Candidate | undefined {
  checkString('didYouMean', 'query', query);
  const typed = plainForm(query);
  const counts = editCounts(typed);
  let best: Candidate | undefined;
  let lowest = Infinity;
  for (const [index, candidate] of listCandidates('didYouMean', candidates).entries()) {
    if (typeof candidate !== 'string') throw notAString('didYouMean', index, candidate);
    const cost = candidate === query ? -Infinity : candidateCost(typed, plainForm(candidate), counts);
    if (cost < lowest) [best, lowest] = [candidate, cost];
  }
  return best;
}
