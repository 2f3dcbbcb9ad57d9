// Myers, "A fast bit-vector algorithm for approximate string matching based on dynamic programming" (1999).
//
// Neighbouring cells of the matrix differ by one at most, so a few bit sets, one bit per row, describe a column:
//
//   up, down           the cell is one more, or one less, than the cell above it
//   rising, falling    the cell is one more, or one less, than the cell on its left
//   level              the cell equals the one above and to the left
//
// Keeping `rising` inverted shortens the chain of operations that each column waits for.

export const WORD_BITS = 32;
/** The result for a string that is too long for this path, or that may contain surrogate pairs. */
export const NOT_A_WORD = -1;
/** Below this, a code unit is a character. */
export const FIRST_SURROGATE = 0xd800;

/** For shorter strings, looking for a shared start costs more in mispredicted branches than it saves. */
const SHORTEST_TO_TRIM = 12;
const LAST_STAMP = 0xffff;

/** The number of set bits in both arguments together. */
export function countBits(first: number, second: number): number {
  const a = first - ((first >>> 1) & 0x55555555);
  const b = second - ((second >>> 1) & 0x55555555);
  const fours = (a & 0x33333333) + ((a >>> 2) & 0x33333333) + (b & 0x33333333) + ((b >>> 2) & 0x33333333);
  return Math.imul((fours & 0x0f0f0f0f) + ((fours >>> 4) & 0x0f0f0f0f), 0x01010101) >>> 24;
}

// The tables live in a closure, where V8 compiles their addresses into the loops. The bundler would turn a module's
// constants into variables, which V8 has to load and check at each use.
function createWordDistance(): (rows: string, columns: string, transpositions: boolean) => number {
  // For each code unit, the rows that hold it. An entry is valid only if it has the current stamp, which saves
  // clearing the table. `((entryStamp ^ stamp) - 1) >> 31` is all ones if it has, and otherwise 0, without a branch.
  const rowsOf = new Int32Array(FIRST_SURROGATE);
  const stamps = new Uint16Array(FIRST_SURROGATE);
  let lastStamp = 0;

  return (rows, columns, transpositions) => {
    if (rows.length > WORD_BITS || columns.length > WORD_BITS) return NOT_A_WORD;

    let start = 0;
    if (rows.length >= SHORTEST_TO_TRIM) {
      for (; start < rows.length && start < columns.length; start++) {
        const unit = rows.charCodeAt(start);
        if (unit !== columns.charCodeAt(start) || unit >= FIRST_SURROGATE) break;
      }
    }

    if (lastStamp === LAST_STAMP) {
      stamps.fill(0);
      lastStamp = 0;
    }
    const stamp = ++lastStamp;
    let rowBit = 1;
    for (let row = start; row < rows.length; row++) {
      const unit = rows.charCodeAt(row);
      if (unit >= FIRST_SURROGATE) return NOT_A_WORD;
      rowsOf[unit] = (rowsOf[unit] & (((stamps[unit] ^ stamp) - 1) >> 31)) | rowBit;
      stamps[unit] = stamp;
      rowBit <<= 1;
    }

    let up = -1;
    let down = 0;
    if (transpositions) {
      // A swap reaches a cell as a match does (see strips/plain-workspace.ts). This has a loop of its own, because
      // a test inside the other loop would slow it by a twentieth.
      for (let column = start, level = 0, lastMatches = 0; column < columns.length; column++) {
        const unit = columns.charCodeAt(column);
        if (unit >= FIRST_SURROGATE) return NOT_A_WORD;
        const matches = rowsOf[unit] & (((stamps[unit] ^ stamp) - 1) >> 31);
        const starts = matches | (((matches & ~level) << 1) & lastMatches);
        lastMatches = matches;
        level = ((((starts & up) + up) | 0) ^ up) | starts | down;
        const risingBelow = ((down | ~(level | up)) << 1) | 1;
        up = ((up & level) << 1) | ~(level | risingBelow);
        down = level & risingBelow;
      }
    } else {
      for (let column = start; column < columns.length; column++) {
        const unit = columns.charCodeAt(column);
        if (unit >= FIRST_SURROGATE) return NOT_A_WORD;
        const matches = rowsOf[unit] & (((stamps[unit] ^ stamp) - 1) >> 31);
        const sum = ((matches & up) + up) | 0;
        const level = (sum ^ up) | (matches | down);
        const notRisingBelow = ((sum | (up | matches)) & ~down) << 1;
        up = ((up & level) << 1) | (notRisingBelow & ~level);
        down = level & ~notRisingBelow;
      }
    }
    // The last cell is the top of its column, plus the steps up, minus the steps down. There are as many steps down
    // as rows, minus the rows with no step down.
    const everyRow = (rowBit - 1) | 0;
    return columns.length - rows.length + countBits(up & everyRow, ~down & everyRow);
  };
}

/**
 * The distance at unit costs, read straight from the strings, or {@link NOT_A_WORD}. Any other result also means
 * that each code unit of both strings is a whole character.
 */
export const wordDistance = /* @__PURE__ */ createWordDistance();
