/** The memory of one comparison, and the routine that works on it. Both sequences lie in `symbols`. */
export interface Workspace {
  readonly symbols: Int32Array;
  /** The current row of the matrix. The delta of a column has the position of that column's symbol. */
  readonly deltas: Uint8Array;
  /** How many rows `advance` should take at once in a band of this width. */
  stripHeight(bandWidth: number): number;
  /**
   * Moves the row down by the `height` symbols at `top`, in the columns from `left` up to `right`. The cell
   * before `left` is taken to rise by one per row. Returns the sum of the new deltas.
   */
  advance(top: number, height: number, left: number, right: number, transpositions: boolean): number;
}

/** A symbol is a code point or the number of a token, so it is less than this. */
export function alphabetSize(capacity: number): number {
  return Math.max(0x110000, capacity + 1);
}
