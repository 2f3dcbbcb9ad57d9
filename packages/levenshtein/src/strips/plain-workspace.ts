// Strips of 32 rows in TypeScript: the recurrence of word-distance.ts, with carries from strip to strip, and the
// transpositions of Hyyrö, "A bit-vector algorithm for computing Levenshtein and Damerau edit distances" (2003).
import { FALLS, RISES, SWAPS } from './deltas.ts';
import { alphabetSize, type Workspace } from './workspace.ts';

export class PlainWorkspace implements Workspace {
  declare readonly symbols: Int32Array;
  declare readonly deltas: Uint8Array;
  /** For each symbol, the rows of the strip that hold it, as a bit set. All zero between strips. */
  declare private readonly rowsOf: Int32Array;

  constructor(capacity: number) {
    this.symbols = new Int32Array(capacity);
    this.deltas = new Uint8Array(capacity);
    this.rowsOf = new Int32Array(alphabetSize(capacity));
  }

  stripHeight(): number {
    return 32;
  }

  advance(top: number, height: number, left: number, right: number, transpositions: boolean): number {
    const { symbols, deltas, rowsOf } = this;
    for (let row = 0; row < height; row++) rowsOf[symbols[top + row]] |= 1 << row;

    const bottom = height - 1;
    let up = -1;
    let down = 0;
    let level = 0;
    let lastMatches = 0;
    let total = 0;
    for (let column = left; column < right; column++) {
      const above = deltas[column];
      const matches = rowsOf[symbols[column]];
      const fallsIn = (above & FALLS) >> 1;
      let starts = matches | fallsIn;
      let swaps = 0;
      if (transpositions) {
        const swappable = matches & ~level;
        starts |= ((swappable << 1) | ((above & SWAPS) >> 2)) & lastMatches;
        swaps = (swappable >> bottom) & 1;
        lastMatches = matches;
      }
      const sum = ((starts & up) + up) | 0;
      level = (sum ^ up) | (starts | down);
      const notRising = (sum | (up | starts)) & ~down;
      const falling = up & level;
      const notRisingBelow = (notRising << 1) | (~above & RISES);
      up = (falling << 1) | fallsIn | (notRisingBelow & ~level);
      down = level & ~notRisingBelow;

      const rises = (~notRising >> bottom) & 1;
      const falls = (falling >> bottom) & 1;
      deltas[column] = rises * RISES + falls * FALLS + swaps * SWAPS;
      total += rises - falls;
    }

    for (let row = 0; row < height; row++) rowsOf[symbols[top + row]] = 0;
    return total;
  }
}
