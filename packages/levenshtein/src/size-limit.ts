import type { Pair } from './pair.ts';

const MAX_CELLS = 1e11;

/** Refuses a comparison so large that it is probably a mistake. */
export class TooLargeError extends RangeError {
  /** The message without its caller and remedy, so that the command can name a flag as the remedy. */
  declare readonly problem: string;

  constructor(caller: string, { aStart, aEnd, bStart, bEnd }: Pair, remedy: string) {
    const problem = `comparing ${aEnd - aStart} by ${bEnd - bStart} is over the limit of 10^11 cells`;
    super(`${caller}: ${problem}; ${remedy}`);
    this.problem = problem;
  }
}

/** The widest band of the matrix that is within the limit, or `Infinity` if the whole matrix is. */
export function widestBand({ aStart, aEnd, bStart, bEnd }: Pair): number {
  const rows = aEnd - aStart;
  const columns = bEnd - bStart;
  return rows * columns > MAX_CELLS ? MAX_CELLS / Math.min(rows, columns) : Infinity;
}
