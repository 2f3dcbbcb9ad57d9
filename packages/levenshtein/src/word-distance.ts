// Myers, "A fast bit-vector algorithm for approximate string matching based on dynamic programming" (1999), with
// the transpositions of Hyyrö, "A bit-vector algorithm for computing Levenshtein and Damerau edit distances" (2003).
//
// Neighbouring cells of the matrix differ by one at most, so a few bit sets, one bit per row, describe a column:
//
//   up, down           the cell is one more, or one less, than the cell above it
//   rising, falling    the cell is one more, or one less, than the cell on its left
//   level              the cell equals the one above and to the left
//
// Keeping `rising` inverted shortens the chain of operations that each column waits for.

export const WORD_BITS = 32;
/** Says that a text holds a surrogate, so its code units are not its characters. */
export const NOT_A_WORD = -1;

// An entry of `rowsOf` counts only while its stamp is the current one, which saves a loop to clear it.
const rowsOf = /* @__PURE__ */ new Int32Array(0x10000);
const stamps = /* @__PURE__ */ new Uint16Array(0x10000);
let lastStamp = 0;

function nextStamp(): number {
  if (lastStamp === 0xffff) {
    stamps.fill(0);
    lastStamp = 0;
  }
  return ++lastStamp;
}

/** The rows that hold a code unit. It masks where a branch would often be mispredicted. */
function rowsWith(unit: number, stamp: number): number {
  return rowsOf[unit] & (((stamps[unit] ^ stamp) - 1) >> 31);
}

export function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}

function countBits(bits: number): number {
  const twos = bits - ((bits >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The distance at unit costs, read straight from the strings. `rows` has at most {@link WORD_BITS} units. */
export function wordDistance(rows: string, columns: string, transpositions: boolean): number {
  const stamp = nextStamp();
  let rowBit = 1;
  for (let row = 0; row < rows.length; row++) {
    const unit = rows.charCodeAt(row);
    if (isSurrogate(unit)) return NOT_A_WORD;
    rowsOf[unit] = rowsWith(unit, stamp) | rowBit;
    stamps[unit] = stamp;
    rowBit <<= 1;
  }

  let up = -1;
  let down = 0;
  let level = 0;
  let lastMatches = 0;
  for (let column = 0; column < columns.length; column++) {
    const unit = columns.charCodeAt(column);
    if (isSurrogate(unit)) return NOT_A_WORD;
    const matches = rowsWith(unit, stamp);
    const starts = transpositions ? matches | (((matches & ~level) << 1) & lastMatches) : matches;
    const sum = ((starts & up) + up) | 0;
    level = (sum ^ up) | (starts | down);
    const notRisingBelow = ((sum | (up | starts)) & ~down) << 1;
    up = ((up & level) << 1) | (notRisingBelow & ~level);
    down = level & ~notRisingBelow;
    lastMatches = matches;
  }
  const everyRow = (rowBit - 1) | 0;
  return columns.length + countBits(up & everyRow) - countBits(down & everyRow);
}
