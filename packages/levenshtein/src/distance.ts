import { measure, measurePair } from './measure.ts';
import { checkSequences, type DistanceOptions, resolveOptions, type Sequence } from './options.ts';
import { loadPair } from './pair.ts';
import { NOT_A_WORD, wordDistance } from './word-distance.ts';

function capped(found: number, limit: number): number {
  return found > limit ? limit + 1 : found;
}

function checkedDistance(a: Sequence, b: Sequence, options: DistanceOptions | undefined): number {
  checkSequences('distance', a, b);
  const settings = resolveOptions('distance', options);
  const limit = settings.maxDistance ?? Infinity;
  return capped(measure(a, b, settings, limit), limit);
}

/** The fewest insertions, deletions and replacements that turn `a` into `b`: two strings, or two arrays. */
export function distance(a: Sequence, b: Sequence, options?: DistanceOptions): number {
  // Two words take so little time that settling the options would show.
  if (options === undefined && typeof a === 'string' && typeof b === 'string') {
    const found = wordDistance(a, b);
    if (found !== NOT_A_WORD) return found;
  }
  return checkedDistance(a, b, options);
}

/** `1 - distance / longer length`, and never less than 0. Two empty sequences give 1. */
export function similarity(a: Sequence, b: Sequence, options?: DistanceOptions): number {
  checkSequences('similarity', a, b);
  const settings = resolveOptions('similarity', options);
  const limit = settings.maxDistance ?? Infinity;
  const pair = loadPair(a, b, settings);
  const longer = Math.max(pair.aEnd - pair.aStart, pair.bEnd - pair.bStart);
  return longer === 0 ? 1 : Math.max(0, 1 - capped(measurePair(pair, settings, limit), limit) / longer);
}
