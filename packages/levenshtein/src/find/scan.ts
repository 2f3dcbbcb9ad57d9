// The way over text that holds no match, where a search spends nearly all its time. A low limit leaves only the first
// block of the column active, which fits in the processor's registers.
import { nextIndex } from '@wordwright/shared/unicode/utf16';
import { advance, type Column, distanceIn, readCharacter, reset } from './column.ts';
import { type Alphabet, letterOf, lettersAt } from './letters.ts';

/** A text, and the alphabet in which it is read. */
export interface Source {
  readonly text: string;
  readonly alphabet: Alphabet;
}

/**
 * For each code unit that is known to be one letter, the rows of the first block that do not hold it, and otherwise 0.
 * It saves the hottest loop a second look-up, and serves one column at a time.
 */
const missTable = /* @__PURE__ */ new Int32Array(0x10000);
/** The column that the table serves, and the code units that have an entry. */
let owner: Column | undefined;
const filled: number[] = [];

/** The hottest loop moves a short pattern to the highest bits, so that its last row is always in the same one. */
function paddingOf({ rows }: Column): number {
  return Math.max(0, 32 - rows);
}

function missesOf(column: Column, letter: number): number {
  return ~column.rowsOf[letter * column.blocks] << paddingOf(column);
}

/** Leaves `missTable` ready for the next search. */
export function forgetMisses(): void {
  for (const unit of filled.splice(0)) missTable[unit] = 0;
  owner = undefined;
}

// The table is in a closure, where V8 compiles its address into the loop.
function createSkip(table: Int32Array): (column: Column, text: string, from: number, to: number) => number {
  return (column, text, from, to) => {
    const { limit } = column;
    const padding = paddingOf(column);
    let up = column.up[0] << padding;
    let notDown = ~(column.down[0] << padding);
    let { bottom } = column;
    let index = from;
    for (; index < to && bottom > limit; index++) {
      const misses = table[text.charCodeAt(index)];
      if (misses === 0) break;
      // The recurrence of `advance`, with some sets inverted, which shortens the chain that each column waits for.
      const matchesUp = ~misses & up;
      const sum = (matchesUp + up) | 0;
      const notRising = (sum | (up | ~misses)) & notDown;
      const falling = (up & ~sum) | matchesUp;
      bottom = (bottom + 1 - (notRising >>> 31) - (falling >>> 31)) | 0;
      const notRisingBelow = ((notRising << 1) + 1) | 0;
      const notLevel = misses & notDown;
      up = (falling << 1) | (notRisingBelow & notLevel);
      notDown = notLevel | notRisingBelow;
    }
    column.up[0] = up >>> padding;
    column.down[0] = ~notDown >>> padding;
    column.bottom = bottom;
    return index;
  };
}

/** Reads on while the first block is the only active one. Returns the index after the last character read. */
const skipInFirstBlock = /* @__PURE__ */ createSkip(missTable);

/** Reads the letters of a character that is not just one letter, and returns whether a match ends there. */
type ReadLetters = (column: Column, letters: readonly number[]) => boolean;

function readAsWhole(column: Column, letters: readonly number[]): boolean {
  readCharacter(column, letters);
  return distanceIn(column) <= column.limit;
}

/** Reads a range afresh, up to the first end of a match. Returns that end, if there is one. */
export function scanToMatch(
  { text, alphabet }: Source,
  column: Column,
  limit: number,
  from: number,
  to: number,
  readLetters: ReadLetters = readAsWhole,
): number | undefined {
  if (column !== owner) {
    owner = column;
    for (const unit of filled) missTable[unit] = missesOf(column, letterOf(alphabet, unit));
  }
  reset(column, limit);
  for (let index = from; index < to; ) {
    const unit = text.charCodeAt(index);
    const letter = letterOf(alphabet, unit);
    if (letter < 0) {
      const letters = lettersAt(alphabet, text, index);
      index = nextIndex(text, index);
      if (readLetters(column, letters)) return index;
      continue;
    }

    const misses = missesOf(column, letter);
    if (missTable[unit] !== misses) {
      missTable[unit] = misses;
      filled.push(unit);
    }
    if (misses !== 0 && column.last === 0 && column.bottom > limit) {
      index = skipInFirstBlock(column, text, index, to);
    } else {
      advance(column, letter, 0);
      index++;
    }
    if (distanceIn(column) <= limit) return index;
  }
  return undefined;
}
