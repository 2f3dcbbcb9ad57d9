// The choice of algorithm. Each function returns the distance if it is within `limit`, and otherwise some
// greater number.
import { diagonalDistance, GAVE_UP } from './diagonals.ts';
import type { Sequence, Settings } from './options.ts';
import { loadDifference, loadPair, type Pair, trimPair } from './pair.ts';
import { TooLargeError, widestBand } from './size-limit.ts';
import { bandedDistance } from './strips/band.ts';
import { reach, weightedDistance } from './weighted-distance.ts';
import { NOT_A_WORD, wordDistance } from './word-distance.ts';

/** `remedy` ends the message of a refusal. */
export function measurePair(
  pair: Pair,
  settings: Settings,
  limit: number,
  remedy = 'set maxDistance',
): number {
  const { caller, maxDistance, transpositions, costs } = settings;
  const core = trimPair(pair);
  const widest = maxDistance === undefined ? widestBand(core) : Infinity;
  if (costs) {
    // The fewest edits, each at the highest cost, bound the distance and so the band.
    const dearest = Math.max(costs.insert, costs.delete, costs.replace);
    const bound =
      limit < Infinity ? limit : dearest * measurePair(core, { ...settings, costs: undefined }, limit);
    const width = reach(bound, costs.insert) + reach(bound, costs.delete);
    if (width <= widest) return weightedDistance(core, bound, transpositions, costs);
  } else {
    const near = transpositions ? GAVE_UP : diagonalDistance(core, limit);
    if (near !== GAVE_UP) return near;
    const found = bandedDistance(core, Math.min(limit, widest), transpositions);
    if (Math.min(limit, found) <= widest) return found;
  }
  throw new TooLargeError(caller, core, remedy);
}

export function measure(a: Sequence, b: Sequence, settings: Settings, limit: number): number {
  const { transpositions, costs, ignoreCase, ignoreAccents, graphemes } = settings;
  const plain = !costs && !ignoreCase && !ignoreAccents && !graphemes;
  if (plain && typeof a === 'string' && typeof b === 'string') {
    const found = wordDistance(a, b, transpositions);
    return found === NOT_A_WORD ? measurePair(loadDifference(a, b, settings), settings, limit) : found;
  }
  return measurePair(loadPair(a, b, settings), settings, limit);
}
