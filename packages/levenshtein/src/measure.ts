// The choice of algorithm. Each function returns the distance if it is within `limit`, and otherwise some
// greater number.
import { diagonalDistance, GAVE_UP } from './diagonals.ts';
import type { Sequence, Settings } from './options.ts';
import { loadPair, type Pair, trimPair } from './pair.ts';
import { TooLargeError, widestBand } from './size-limit.ts';
import { bandedDistance } from './strips/band.ts';
import { weightedDistance } from './weighted-distance.ts';
import { NOT_A_WORD, wordDistance } from './word-distance.ts';

export function measurePair(pair: Pair, settings: Settings, limit: number): number {
  const { caller, maxDistance, transpositions, costs } = settings;
  const core = trimPair(pair);
  const widest = maxDistance === undefined ? widestBand(core) : Infinity;
  if (costs) {
    // The fewest edits, each at the highest cost, bound the distance and so the band. One more allows for rounding.
    const bound =
      limit < Infinity
        ? limit
        : (measurePair(core, { ...settings, costs: undefined }, limit) + 1) *
          Math.max(costs.insert, costs.delete, costs.replace);
    if (bound / costs.insert + bound / costs.delete > widest) throw new TooLargeError(caller, core);
    return weightedDistance(core, bound, transpositions, costs);
  }

  const near = diagonalDistance(core, limit, transpositions);
  if (near !== GAVE_UP) return near;
  const found = bandedDistance(core, Math.min(limit, widest), transpositions);
  if (found > widest && limit > widest) throw new TooLargeError(caller, core);
  return found;
}

export function measure(a: Sequence, b: Sequence, settings: Settings, limit: number): number {
  const { transpositions, costs, ignoreCase, ignoreAccents, graphemes } = settings;
  const plain = !costs && !ignoreCase && !ignoreAccents && !graphemes;
  if (plain && typeof a === 'string' && typeof b === 'string') {
    const found = wordDistance(a, b, transpositions);
    if (found !== NOT_A_WORD) return found;
  }
  return measurePair(loadPair(a, b, settings), settings, limit);
}
