// Hirschberg, "A linear space algorithm for computing maximal common subsequences" (1975). One sweep down from the
// start and one up from the end meet at the middle row and show where a cheapest path crosses it. That leaves two
// smaller problems, whose distances are known, so each sweep gets the narrowest band.
import { diagonalDistance, GAVE_UP } from './diagonals.ts';
import { type Pair, trimPair } from './pair.ts';
import { type Band, stepOf, sweep } from './strips/band.ts';

/** One step in turning `a` into `b`. */
export interface EditOperation {
  /** The kind of edit. */
  type: 'insert' | 'delete' | 'replace';
  /** The position in `a` of what is deleted or replaced, or before which something is inserted. */
  from: number;
  /** The position in `b` of the inserted or replacing item. For a deletion, where the item would have been. */
  to: number;
}

/** Where a cheapest path crosses a row, and its cost up to there. */
interface Crossing {
  column: number;
  cost: number;
}

/** The same ranges in the reversed copy of the symbols, where position p lies at `mirror - p`. */
function mirrored({ workspace, aStart, aEnd, bStart, bEnd }: Pair, mirror: number): Pair {
  return {
    workspace,
    aStart: mirror - aEnd,
    aEnd: mirror - aStart,
    bStart: mirror - bEnd,
    bEnd: mirror - bStart,
  };
}

/** The cost of each cell before position `row` of a that a cheapest path may cross, by its position in b. */
function costsByDiagonals(pair: Pair, row: number, distance: number): Map<number, number> | undefined {
  const costs = new Map<number, number>();
  const depth = row - pair.aStart;
  const goal = pair.bEnd - pair.bStart - (pair.aEnd - pair.aStart);
  const found = diagonalDistance(pair, distance, (diagonal, first, last, round) => {
    if (first > depth || depth > last) return;
    costs.set(pair.bStart + depth + diagonal, Math.abs(goal) + round - Math.abs(goal - diagonal));
  });
  return found === GAVE_UP ? undefined : costs;
}

/** The same crossing as {@link crossingByBand} gives, if the pair is nearly equal. */
function crossingByDiagonals(
  pair: Pair,
  row: number,
  distance: number,
  mirror: number,
): Crossing | undefined {
  const rows = pair.aEnd - pair.aStart;
  const rounds = distance - Math.abs(pair.bEnd - pair.bStart - rows);
  // Each round has up to `distance` steps. The band is quicker than many of them.
  if (rounds * distance > rows * (1 + distance / 256)) return undefined;
  const down = costsByDiagonals(pair, row, distance);
  const up = down && costsByDiagonals(mirrored(pair, mirror), mirror - row, distance);
  if (!up) return undefined;
  let leftmost = Infinity;
  for (const [column, cost] of down) {
    if (up.get(mirror - column) === distance - cost) leftmost = Math.min(leftmost, column);
  }
  return { column: leftmost, cost: down.get(leftmost) as number };
}

function crossingByBand(pair: Pair, row: number, distance: number, mirror: number): Crossing {
  const { deltas } = pair.workspace;
  const down = sweep(pair, row, distance, false) as Band;
  const up = sweep(mirrored(pair, mirror), mirror - row, distance, false) as Band;
  const upStart = mirror - up.right;
  let cost = down.leftValue;
  let rest = up.rightValue;
  for (let column = Math.min(down.left, upStart); ; column++) {
    if (column >= down.left && column >= upStart && cost + rest <= distance) return { column, cost };
    if (column >= down.left) cost += stepOf(deltas[column]);
    if (column >= upStart) rest -= stepOf(deltas[mirror - column - 1]);
  }
}

/**
 * A shortest list of edits for a pair whose `distance` is known, with positions counted in symbols. The pair's workspace
 * must have room for a second copy of it.
 */
export function align(whole: Pair, distance: number): EditOperation[] {
  const { symbols } = whole.workspace;
  const mirror = 2 * whole.bEnd;
  for (let position = 0; position < whole.bEnd; position++)
    symbols[mirror - position - 1] = symbols[position];

  const operations: EditOperation[] = [];
  function add(type: EditOperation['type'], inA: number, inB: number): void {
    operations.push({ type, from: inA, to: inB - whole.bStart });
  }

  function alignSingle({ aStart, bStart, bEnd }: Pair): void {
    const found = symbols.subarray(bStart, bEnd).indexOf(symbols[aStart]);
    const partner = bStart + Math.max(0, found);
    if (found < 0) add('replace', aStart, partner);
    for (let inB = bStart; inB < bEnd; inB++) {
      if (inB !== partner) add('insert', inB < partner ? aStart : aStart + 1, inB);
    }
  }

  function alignPart(part: Pair, partDistance: number): void {
    const pair = trimPair(part);
    const { workspace, aStart, aEnd, bStart, bEnd } = pair;
    if (aStart === aEnd || bStart === bEnd) {
      for (let inA = aStart; inA < aEnd; inA++) add('delete', inA, bStart);
      for (let inB = bStart; inB < bEnd; inB++) add('insert', aStart, inB);
    } else if (aEnd - aStart === 1) {
      alignSingle(pair);
    } else {
      const row = (aStart + aEnd) >> 1;
      const { column, cost } =
        crossingByDiagonals(pair, row, partDistance, mirror) ??
        crossingByBand(pair, row, partDistance, mirror);
      alignPart({ workspace, aStart, aEnd: row, bStart, bEnd: column }, cost);
      alignPart({ workspace, aStart: row, aEnd, bStart: column, bEnd }, partDistance - cost);
    }
  }

  alignPart(whole, distance);
  return operations;
}
