// Two quick ways over text that holds no match. A low limit leaves only the first block of the column active, which
// fits in the processor's registers. A high limit keeps several blocks active, and then the strips are quicker.
import { nextIndex } from '@wordwright/shared/unicode/utf16';
import { stepOf } from '../strips/band.ts';
import { chooseWorkspace } from '../strips/choose-workspace.ts';
import { advance, type Column, distanceIn } from './column.ts';
import { type Alphabet, lettersAt, letterTable, missTable, stepBack } from './letters.ts';

/** Ordinary text seldom comes within this distance of 32 given letters. */
const HIGHEST_LIMIT_FOR_ONE_BLOCK = 19;
/** How many new letters the strips take at once. */
const PIECE_LENGTH = 2048;
/** Room for the letters of the character that fills a piece. */
const MARGIN = 32;

function skipInFirstBlock(column: Column, text: string, from: number, to: number): number {
  const missesOf = missTable;
  const { limit } = column;
  const bottomRow = Math.min(32, column.rows) - 1;
  let up = column.up[0];
  let down = column.down[0];
  let { bottom } = column;
  let index = from;
  for (; index < to && bottom > limit; index++) {
    const misses = missesOf[text.charCodeAt(index)];
    if (misses === 0) break;
    const matches = ~misses;
    const sum = ((matches & up) + up) | 0;
    const level = (sum ^ up) | (matches | down);
    const notRising = (sum | (up | matches)) & ~down;
    const falling = up & level;
    bottom = (bottom + 1 - ((notRising >> bottomRow) & 1) - ((falling >> bottomRow) & 1)) | 0;
    const notRisingBelow = (notRising << 1) | 1;
    up = (falling << 1) | (notRisingBelow & ~level);
    down = level & ~notRisingBelow;
  }
  column.up[0] = up;
  column.down[0] = down;
  column.bottom = bottom;
  return index;
}

/**
 * Moves the column on until a match ends, or up to a character that is not known to be one letter. Returns the index
 * after the last character that it read.
 */
export function skipAhead(column: Column, text: string, from: number, to: number): number {
  for (let index = from; ; index++) {
    if (column.last === 0) index = skipInFirstBlock(column, text, index, to);
    if (index === to || distanceIn(column) <= column.limit) return index;
    const letter = letterTable[text.charCodeAt(index)];
    if (letter <= 0) return index;
    advance(column, letter, 0);
  }
}

/** Writes letters from position `left` until they reach `right`, and returns where the text and the letters end. */
function writeLetters(
  alphabet: Alphabet,
  text: string,
  from: number,
  to: number,
  symbols: Int32Array,
  left: number,
  right: number,
): [index: number, position: number] {
  const letterOf = letterTable;
  let index = from;
  let position = left;
  while (index < to && position < right) {
    const letter = letterOf[text.charCodeAt(index)];
    if (letter > 0) {
      symbols[position++] = letter;
      index++;
    } else {
      for (const part of lettersAt(alphabet, text, index)) symbols[position++] = part;
      index = nextIndex(text, index);
    }
  }
  return [index, position];
}

/** An index before which no match starts. */
export function skipFarText(
  alphabet: Alphabet,
  limit: number,
  text: string,
  from: number,
  to: number,
): number {
  if (limit <= HIGHEST_LIMIT_FOR_ONE_BLOCK) return from;
  // Any match starts with a match of the pattern's first rows, and these are enough to rule out other text.
  const rows = Math.min(alphabet.pattern.length, 4 * limit);
  const overlap = rows + limit;
  const pieceEnd = rows + 4 * overlap + PIECE_LENGTH;
  const workspace = chooseWorkspace(pieceEnd + MARGIN);
  const { symbols, deltas } = workspace;
  const height = workspace.stripHeight(rows);
  symbols.set(alphabet.pattern.slice(0, rows));

  for (let start = from; ; ) {
    const [end, right] = writeLetters(alphabet, text, start, to, symbols, rows, pieceEnd);
    // A top row of zeros lets a match start anywhere.
    deltas.fill(0, rows, right);
    for (let top = 0; top < rows; top += height) {
      workspace.advance(top, Math.min(height, rows - top), rows, right, false);
    }
    for (let column = rows, value = rows; column < right; column++) {
      value += stepOf(deltas[column]);
      if (value <= limit) return start;
    }
    if (end === to) return to;
    start = stepBack(alphabet, text, start, end, overlap);
  }
}
