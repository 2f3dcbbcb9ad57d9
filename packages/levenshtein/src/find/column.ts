// One column of the matrix, with a row for each letter of the pattern, as the bit sets of word-distance.ts in blocks
// of 32 rows. The column moves along the text, a letter at a time.
//
// Most of a text is nothing like the pattern, so the values soon pass the limit on the way down. Only the blocks
// down to the last one that may hold a value within the limit are active. Values within the limit are exact.
import { countBits } from '../word-distance.ts';

export interface Column {
  readonly rows: number;
  readonly blocks: number;
  /** At `letter * blocks + block`, the rows of the block that hold the letter. */
  readonly rowsOf: Int32Array;
  readonly up: Int32Array;
  readonly down: Int32Array;
  limit: number;
  /** The last active block. */
  last: number;
  /** The value in the bottom row of that block. */
  bottom: number;
}

/** With fewer `rows` than letters, the letters start again at the top, and a row holds several. */
export function createColumn(letters: readonly number[], letterCount: number, rows = letters.length): Column {
  const blocks = Math.ceil(rows / 32);
  const rowsOf = new Int32Array(letterCount * blocks);
  letters.forEach((letter, index) => {
    const row = index % rows;
    rowsOf[letter * blocks + (row >> 5)] |= 1 << row;
  });
  const up = new Int32Array(blocks);
  const down = new Int32Array(blocks);
  return { rows, blocks, rowsOf, up, down, limit: 0, last: 0, bottom: 0 };
}

function heightOf({ rows }: Column, block: number): number {
  return Math.min(32, rows - 32 * block);
}

/** Makes the next block active, with each of its cells one more than the cell above. */
function grow(column: Column): void {
  const block = ++column.last;
  column.up[block] = -1;
  column.down[block] = 0;
  column.bottom += heightOf(column, block);
}

/** Drops the last block if none of its values can be within the limit. */
function shrink(column: Column): void {
  const everyRow = -1 >>> (32 - heightOf(column, column.last));
  const lowest = column.bottom - countBits(column.up[column.last] & everyRow, 0);
  if (lowest <= column.limit) return;
  column.bottom = lowest + countBits(column.down[column.last] & everyRow, 0);
  column.last--;
}

/** Goes back to the column before any text, in which each row holds its own number. */
export function reset(column: Column, limit: number): void {
  column.limit = limit;
  column.last = -1;
  column.bottom = 0;
  while (column.last < Math.min(column.blocks - 1, limit >> 5)) grow(column);
}

/** The distance of the whole pattern if it is within the limit, and otherwise some greater number. */
export function distanceIn(column: Column): number {
  return column.last === column.blocks - 1 ? column.bottom : column.limit + 1;
}

/** Reads one letter. The value above the first row rises by `topRise`, which is 0 if a match may start after it. */
export function advance(column: Column, letter: number, topRise: number): void {
  const { blocks, rowsOf, up, down, limit } = column;
  if (column.bottom <= limit && column.last < blocks - 1) grow(column);
  const { last } = column;
  let rising = topRise << 31;
  let falling = 0;
  for (let block = 0; block <= last; block++) {
    const risesIn = rising >>> 31;
    const fallsIn = falling >>> 31;
    const wasUp = up[block];
    const starts = rowsOf[letter * blocks + block] | fallsIn;
    const level = ((((starts & wasUp) + wasUp) | 0) ^ wasUp) | starts | down[block];
    rising = down[block] | ~(level | wasUp);
    falling = wasUp & level;
    const risingBelow = (rising << 1) | risesIn;
    up[block] = (falling << 1) | fallsIn | ~(level | risingBelow);
    down[block] = level & risingBelow;
  }
  const bottomRow = heightOf(column, last) - 1;
  column.bottom += ((rising >> bottomRow) & 1) - ((falling >> bottomRow) & 1);
  if (last > limit >> 5) shrink(column);
}

/**
 * Lets a match start here, after a character of several letters has raised the value above the first row to `top`.
 * Each value that exceeds the number of its row falls to that number. These values are the first in the column.
 */
function allowStart(column: Column, top: number): void {
  const { up, down } = column;
  const activeRows = 32 * column.last + heightOf(column, column.last);
  let excess = top;
  for (let row = 0; row < activeRows && excess > 0; row++) {
    const block = row >> 5;
    const bit = 1 << row;
    if (!(up[block] & bit)) excess -= down[block] & bit ? 2 : 1;
    down[block] &= ~bit;
    if (excess >= 0) up[block] |= bit;
  }
  column.bottom -= Math.max(0, excess);
}

/** Reads the letters of one character. A match may start before it or after it, but not inside it. */
export function readCharacter(column: Column, letters: readonly number[]): void {
  const topRise = letters.length > 1 ? 1 : 0;
  for (const letter of letters) advance(column, letter, topRise);
  if (topRise) allowStart(column, letters.length);
}
