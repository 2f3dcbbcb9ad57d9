// Ukkonen's diagonal method (1985), in the order of Berghel and Roach, "An extension of Ukkonen's enhanced dynamic
// programming ASM algorithm" (1996). It suits long texts that are nearly equal, since it reads equal text just once.
//
// Values never fall along a diagonal of the matrix, so it is enough to know the furthest row that each diagonal
// reaches with a given number of edits. From there, equal symbols lead further at no cost.
//
// The goal is the diagonal that ends in the last cell. A path needs one edit for each diagonal between it and the
// goal, and round r finds the paths that have wasted r edits beyond those. A replacement wastes one edit, a step away
// from the goal two, and a step towards it none:
//
//   diagonal     -1   0   1   2   3      the goal is 2
//   round 0           x > x > x
//   round 1           x > x > x
//   round 2       x > x > x > x < x
import type { Pair } from './pair.ts';

/** The result when the band is the quicker way. */
export const GAVE_UP = -1;

/** For shorter texts the band is quick enough. */
const SHORTEST = 512;
// Work is counted in the time that it takes to pass one equal symbol.
const WORK_PER_STEP = 8;
const MOST_WORK = 4e8;

/**
 * How much work is worth doing before the band takes over. The band's work grows with the length times the distance.
 * Each row that has been passed earns more, so unrelated texts, which get nowhere, lose little time here.
 */
function allowance(length: number, distance: number, rowsPassed: number): number {
  return Math.min(MOST_WORK, length * (1 + distance / 32) + 32 * rowsPassed);
}

/** Learns that the rows of a diagonal from `first` to `last` are reached in this round, and not before. */
export type OnReach = (diagonal: number, first: number, last: number, round: number) => void;

/** The distance at unit costs and without swaps if it is within `limit`, and otherwise more or {@link GAVE_UP}. */
export function diagonalDistance(
  { workspace: { symbols }, aStart, aEnd, bStart, bEnd }: Pair,
  limit: number,
  onReach?: OnReach,
): number {
  const rows = aEnd - aStart;
  const columns = bEnd - bStart;
  const shorter = Math.min(rows, columns);
  if (shorter < SHORTEST) return GAVE_UP;

  const goal = columns - rows;
  const gap = Math.abs(goal);
  const mostRounds = shorter >> 4;
  const offset = mostRounds - Math.min(0, goal);
  // For each diagonal, the first row that it has not reached. `current` holds the round before last until it is
  // overwritten, from both sides towards the goal, so each neighbour is from the round that its step needs.
  let current = new Int32Array(gap + 2 * mostRounds);
  let previous = new Int32Array(current.length);

  for (let round = 0, work = 0; gap + round <= limit; round++) {
    const low = Math.min(0, goal) - (round >> 1);
    const high = goal - low;
    work += WORK_PER_STEP * (high - low);
    if (round > mostRounds || work > allowance(shorter, gap + round, previous[offset + goal])) return GAVE_UP;

    for (let step = low; step <= high; step++) {
      const diagonal = step < goal ? step : high + goal - step;
      const place = offset + diagonal;
      const lastRow = Math.min(rows, columns - diagonal);
      const inB = bStart + diagonal;
      const first = previous[place];
      const edited = Math.max(first, current[place - 1] - 1, current[place + 1]);
      let row = Math.min(edited, lastRow);
      while (row < lastRow && symbols[aStart + row] === symbols[inB + row]) row++;
      work += row - edited;
      current[place] = row + 1;
      onReach?.(diagonal, first, row, round);
    }
    if (current[offset + goal] > rows) return gap + round;
    [current, previous] = [previous, current];
  }
  return limit + 1;
}
