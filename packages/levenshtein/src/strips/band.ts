// Ukkonen, "Algorithms for approximate string matching" (1985), a strip of rows at a time.
//
// A cell is live if its value, plus its distance from the diagonal that ends in the last cell, is within the
// limit. A path within the limit crosses live cells only. Those of a row are adjacent, and their diagonals only
// close in, so each strip covers just the columns under the live cells of the row above it:
//
//   #######.........
//   .########.......     # computed
//   ....#######.....     . skipped
//   ........#####...
import type { Pair } from '../pair.ts';
import { FALLS, RISES } from './deltas.ts';

const FIRST_GUESS = 64;
const GUESS_GROWTH = 4;

/** The cells of a row that were computed: positions in b, and the values there. The deltas give the rest. */
export interface Band {
  left: number;
  right: number;
  leftValue: number;
  rightValue: number;
}

/** The difference that a delta stands for: 1, 0 or -1. */
export function stepOf(delta: number): number {
  return (delta & RISES) - ((delta & FALLS) >> 1);
}

/**
 * Drops the dead cells except one on each side, which a transposition may need. Returns whether any is live.
 * It leaves `rightValue` for the next strip to set.
 */
function narrow(band: Band, deltas: Uint8Array, diagonal: number, limit: number): boolean {
  let { left, right, leftValue, rightValue } = band;
  for (; left < diagonal; left++) {
    const value = leftValue + stepOf(deltas[left]);
    if (value + diagonal - (left + 1) <= limit) break;
    leftValue = value;
  }
  for (; right > Math.max(left, diagonal); right--) {
    const value = rightValue - stepOf(deltas[right - 1]);
    if (value + (right - 1) - diagonal <= limit) break;
    rightValue = value;
    deltas[right - 1] = RISES;
  }
  band.left = left;
  band.right = right;
  band.leftValue = leftValue;
  return left < right || leftValue + Math.abs(left - diagonal) <= limit;
}

/**
 * Computes the matrix down to the row before position `stop` of a, or gives up once the distance is sure to
 * exceed `limit`. Live cells are exact, and others are never too low. The lengths must differ by `limit` at most.
 */
export function sweep(pair: Pair, stop: number, limit: number, transpositions: boolean): Band | undefined {
  const { workspace, aStart, aEnd, bStart, bEnd } = pair;
  const reach = Math.min(bEnd - bStart, (limit + (bEnd - bStart) - (aEnd - aStart)) >> 1);
  const band = { left: bStart, right: bStart + reach, leftValue: 0, rightValue: reach };
  const stripHeight = workspace.stripHeight(limit);
  workspace.deltas.fill(RISES, bStart, bEnd);

  for (let top = aStart; top < stop; top += stripHeight) {
    if (top > aStart && !narrow(band, workspace.deltas, bEnd - (aEnd - top), limit)) return undefined;
    const height = Math.min(stripHeight, stop - top);
    band.right = Math.min(bEnd, band.right + height + 1);
    band.leftValue += height;
    band.rightValue = band.leftValue + workspace.advance(top, height, band.left, band.right, transpositions);
  }
  return band;
}

/** The distance at unit costs if it is within `limit`, and otherwise some greater number. */
export function bandedDistance(pair: Pair, limit: number, transpositions: boolean): number {
  const rows = pair.aEnd - pair.aStart;
  const columns = pair.bEnd - pair.bStart;
  const gap = Math.abs(rows - columns);
  if (gap > limit || rows === 0 || columns === 0) return gap;

  // Long texts are often alike, and a narrow band fails early when they are not.
  const widest = Math.min(Math.floor(limit), Math.max(rows, columns));
  for (let guess = gap + FIRST_GUESS; ; guess *= GUESS_GROWTH) {
    const width = guess * GUESS_GROWTH < widest ? guess : widest;
    const found = sweep(pair, pair.aEnd, width, transpositions)?.rightValue ?? Infinity;
    if (found <= width || width === widest) return found;
  }
}
