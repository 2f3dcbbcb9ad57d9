// Baeza-Yates and Navarro, "Faster approximate string matching" (1999).
//
// A high limit keeps several blocks of the column active, which is slow. But a pattern of 200 letters has six pieces
// of 32, and a match with 50 edits holds one of them with 8 at most. So few edits allow three pieces to be laid over
// each other in one block, whose rows then hold three letters each. The whole pattern is tried only in the stretches
// of text that are near one of these blocks.
import { advance, type Column, createColumn, distanceIn } from './column.ts';
import { type Alphabet, letterCount, stepBack } from './letters.ts';
import { type Source, scanToMatch } from './scan.ts';

/** Up to this limit, ordinary text seldom makes a second block active. */
const HIGHEST_LIMIT_FOR_ONE_BLOCK = 20;
/** For each limit of a piece, how many pieces can share a block before English text often comes within that limit. */
const LAYERS = [8, 8, 8, 7, 6, 4, 4, 3, 3, 2, 2, 1, 1, 1];
const SHORTEST_STRETCH = 2048;

export interface Filter {
  /** Each has the pieces of one block. */
  readonly columns: readonly Column[];
  readonly pieceLimit: number;
  /** The most letters that a match can have. */
  readonly longestMatch: number;
}

/** A filter for the pattern, or `undefined` where it would not help. */
export function createFilter(alphabet: Alphabet, limit: number): Filter | undefined {
  const { pattern } = alphabet;
  const pieces = pattern.length >> 5;
  const pieceLimit = Math.floor(limit / pieces);
  if (limit <= HIGHEST_LIMIT_FOR_ONE_BLOCK || pieceLimit >= LAYERS.length) return undefined;

  const columns: Column[] = [];
  for (let first = 0; first < pieces; first += LAYERS[pieceLimit]) {
    const end = Math.min(pieces, first + LAYERS[pieceLimit]);
    columns.push(createColumn(pattern.slice(32 * first, 32 * end), letterCount(alphabet), 32));
  }
  return { columns, pieceLimit, longestMatch: pattern.length + limit };
}

/** Unlike a match, a piece may start or end inside a character. */
function readSingly(column: Column, letters: readonly number[]): boolean {
  return letters.some((letter) => {
    advance(column, letter, 0);
    return distanceIn(column) <= column.limit;
  });
}

/** The stretches of a range that may hold a match, in order. They overlap, so that each match lies whole in one. */
export function* likelyStretches(
  source: Source,
  { columns, pieceLimit, longestMatch }: Filter,
  from: number,
  to: number,
): Iterable<[start: number, end: number]> {
  for (let end = from; end < to; ) {
    const start = stepBack(source.alphabet, source.text, from, end, longestMatch);
    // A stretch is long enough for its overlap to cost little.
    end = Math.min(to, end + SHORTEST_STRETCH + 8 * (end - start));
    if (columns.some((column) => scanToMatch(source, column, pieceLimit, start, end, readSingly))) {
      yield [start, end];
    }
  }
}
