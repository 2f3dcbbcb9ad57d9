// The choice of algorithm. Each function returns the distance if it is within `limit`, and otherwise some
// greater number.
import type { Sequence, Settings } from './options.ts';
import { loadPair, type Pair, trimPair } from './pair.ts';
import { checkSize } from './size-limit.ts';
import { bandedDistance } from './strips/band.ts';
import { weightedDistance } from './weighted-distance.ts';
import { NOT_A_WORD, WORD_BITS, wordDistance } from './word-distance.ts';

/** The distance of two short strings at unit costs, or {@link NOT_A_WORD}. */
export function measureWords(a: string, b: string, transpositions: boolean): number {
  // A row costs less than a column, so the longer string takes the rows.
  const longer = a.length < b.length ? b : a;
  const shorter = a.length < b.length ? a : b;
  return longer.length <= WORD_BITS ? wordDistance(longer, shorter, transpositions) : NOT_A_WORD;
}

export function measurePair(pair: Pair, settings: Settings, limit: number): number {
  const { caller, maxDistance, transpositions, costs } = settings;
  const core = trimPair(pair);
  if (maxDistance === undefined) checkSize(caller, core, 'set maxDistance');
  return costs
    ? weightedDistance(core, limit, transpositions, costs)
    : bandedDistance(core, limit, transpositions);
}

export function measure(a: Sequence, b: Sequence, settings: Settings, limit: number): number {
  const { transpositions, costs, ignoreCase, graphemes } = settings;
  if (typeof a === 'string' && typeof b === 'string' && !costs && !ignoreCase && !graphemes) {
    const found = measureWords(a, b, transpositions);
    if (found !== NOT_A_WORD) return found;
  }
  return measurePair(loadPair(a, b, settings), settings, limit);
}
