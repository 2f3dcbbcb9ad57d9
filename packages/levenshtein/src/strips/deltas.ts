// A row of the matrix is kept as one byte per column, which says how the cell differs from the one on its left.
// The kernel imports this file too.

export const RISES = 1;
export const FALLS = 2;
/** The cell below this one may be reached by a transposition. */
export const SWAPS = 4;
