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

const SHORTEST = 256;
// Work is counted in the time that it takes to pass one equal symbol. A step counts for more than it takes, so that
// little time is lost on texts that turn out to be unrelated.
const WORK_PER_STEP = 16;
const MOST_WORK = 8e8;

/** About the work that the band would need for this distance. */
function bandWork(length: number, distance: number): number {
  return length * (8 + distance / 16);
}

/** Learns that the rows of a diagonal from `first` to `last` can be reached with this many edits, and no fewer. */
export type OnReach = (diagonal: number, first: number, last: number, edits: number) => void;

/** The distance at unit costs if it is within `limit`, and otherwise some greater number or {@link GAVE_UP}. */
export function diagonalDistance(
  { workspace: { symbols }, aStart, aEnd, bStart, bEnd }: Pair,
  limit: number,
  transpositions: boolean,
  onReach?: OnReach,
): number {
  const rows = aEnd - aStart;
  const columns = bEnd - bStart;
  const shorter = Math.min(rows, columns);
  if (shorter < SHORTEST) return GAVE_UP;

  const goal = columns - rows;
  const gap = Math.abs(goal);
  const mostRounds = shorter >> 5;
  const offset = mostRounds - Math.min(0, goal);
  // For each diagonal, the first row that it has not reached. `current` holds the round before last until it is
  // overwritten, from both sides towards the goal, so each neighbour is from the round that its step needs.
  let current = new Int32Array(gap + 2 * mostRounds);
  let previous = new Int32Array(current.length);

  for (let round = 0, work = 0; gap + round <= limit; round++) {
    const low = Math.min(0, goal) - (round >> 1);
    const high = Math.max(0, goal) + (round >> 1);
    work += WORK_PER_STEP * (high - low);
    if (round > mostRounds || work > Math.min(MOST_WORK, bandWork(shorter, gap + round))) return GAVE_UP;

    for (let step = low; step <= high; step++) {
      const diagonal = step < goal ? step : high + goal - step;
      const place = offset + diagonal;
      const lastRow = Math.min(rows, columns - diagonal);
      const inB = bStart + diagonal;
      const first = previous[place];
      const swaps =
        transpositions &&
        first > 0 &&
        symbols[aStart + first] === symbols[inB + first - 1] &&
        symbols[aStart + first - 1] === symbols[inB + first];
      const edited = Math.max(swaps ? first + 1 : first, current[place - 1] - 1, current[place + 1]);
      let row = Math.min(edited, lastRow);
      while (row < lastRow && symbols[aStart + row] === symbols[inB + row]) row++;
      work += row - edited;
      current[place] = row + 1;
      onReach?.(diagonal, first, row, gap + round - Math.abs(goal - diagonal));
    }
    if (current[offset + goal] > rows) return gap + round;
    [current, previous] = [previous, current];
  }
  return limit + 1;
}
