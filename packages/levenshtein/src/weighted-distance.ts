// Wagner and Fischer, "The string-to-string correction problem" (1974), in three rows and within a band.
import type { Costs } from './options.ts';
import type { Pair } from './pair.ts';

/** How far from the main diagonal a path within the limit can go, plus one cell to allow for rounding. */
export function reach(limit: number, cost: number): number {
  return cost === 0 ? Infinity : Math.floor(limit / cost) + 1;
}

/** The distance if it is within `limit`, and otherwise some greater number. */
export function weightedDistance(
  pair: Pair,
  limit: number,
  transpositions: boolean,
  { insert, delete: remove, replace }: Required<Costs>,
): number {
  const { symbols } = pair.workspace;
  const rows = pair.aEnd - pair.aStart;
  const columns = pair.bEnd - pair.bStart;
  const leftReach = Math.min(rows, reach(limit, remove));
  const rightReach = Math.min(columns, reach(limit, insert));
  if (rows - columns > leftReach || columns - rows > rightReach) return Infinity;

  const createRow = (): number[] => new Array<number>(columns + 1).fill(Infinity);
  let twoAbove = createRow();
  let above = createRow();
  let current = createRow();
  current[0] = 0;
  for (let column = 1; column <= rightReach; column++) current[column] = current[column - 1] + insert;

  for (let row = 1; row <= rows; row++) {
    [twoAbove, above, current] = [above, current, twoAbove];
    const first = Math.max(1, row - leftReach);
    const last = Math.min(columns, row + rightReach);
    const inA = pair.aStart + row - 1;
    let value = first === 1 ? above[0] + remove : Infinity;
    let least = value;
    current[first - 1] = value;
    for (let column = first, inB = pair.bStart + first - 1; column <= last; column++, inB++) {
      const diagonal = above[column - 1] + (symbols[inA] === symbols[inB] ? 0 : replace);
      value = Math.min(value + insert, above[column] + remove, diagonal);
      const mayBeSwapped = transpositions && row > 1 && column > 1;
      if (mayBeSwapped && symbols[inA] === symbols[inB - 1] && symbols[inA - 1] === symbols[inB]) {
        value = Math.min(value, twoAbove[column - 2] + replace);
      }
      current[column] = value;
      if (value < least) least = value;
    }
    if (least > limit) return least;
  }
  return current[columns];
}
