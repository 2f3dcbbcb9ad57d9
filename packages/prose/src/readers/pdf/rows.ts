// Gathers glyphs into rows, from left to right. A page may draw the pieces of a row in any order, and may draw them
// twice, for a shadow or to look bold. Distances are in ems.
import type { Glyph } from './glyphs.ts';

/** Glyphs that were drawn one after another and touch: a word, or a part of one. */
interface Piece {
  glyphs: Glyph[];
  text: string;
  left: number;
  right: number;
}

/** A wider gap is a space. */
export const WORD_GAP = 0.1;
/** A space is narrower than this, and the gap between two columns is wider. */
const MAX_SPACE = 0.65;
/** Kerning moves a glyph back by less than this. */
const MAX_KERNING = 0.3;
/** How far the second impression of overprinted text may be from the first. */
const MAX_OVERPRINT_OFFSET = 0.2;
/** The height of the strips of a page in which pieces are remembered, in points. */
const STRIP_HEIGHT = 4;
/** A row has fewer pieces than this, unless it was made to waste time. */
const MAX_PIECES_COMPARED = 256;

function isOnSameRow(previous: Glyph, glyph: Glyph): boolean {
  const size = Math.max(previous.size, glyph.size);
  // Going on, a row may rise or fall by almost a line, as it does in a formula or after a dropped capital.
  const goesOn = glyph.left > previous.right - size * MAX_KERNING;
  const tolerance = goesOn ? size * 0.9 : Math.min(previous.size, glyph.size) / 2;
  return glyph.angle === previous.angle && Math.abs(glyph.baseline - previous.baseline) <= tolerance;
}

/** Whether two glyphs are in one place. The two of "ll" are close, but further apart than half their width. */
function coincide(first: Glyph, second: Glyph): boolean {
  const offset = first.size * MAX_OVERPRINT_OFFSET;
  return (
    Math.abs(first.left - second.left) < Math.min(offset, (first.right - first.left) / 2) &&
    Math.abs(first.baseline - second.baseline) < offset &&
    first.angle === second.angle
  );
}

/** The pieces of each row, in the order in which they are drawn. */
function piecesOf(glyphs: readonly Glyph[]): Piece[][] {
  const rows: Piece[][] = [];
  let row: Piece[] = [];
  let previous: Glyph | undefined;
  for (const glyph of glyphs) {
    // Only the first impression of a letter has been given its accent.
    if (
      previous &&
      coincide(previous, glyph) &&
      previous.text.normalize('NFD').startsWith(glyph.text.normalize('NFD'))
    )
      continue;
    if (!previous || !isOnSameRow(previous, glyph)) {
      row = [];
      rows.push(row);
    }
    const piece = row.at(-1);
    const gap = piece ? (glyph.left - piece.right) / glyph.size : 0;
    if (piece && gap <= WORD_GAP && gap > -MAX_KERNING) {
      piece.glyphs.push(glyph);
      piece.text += glyph.text;
      piece.right = glyph.right;
    } else row.push({ glyphs: [glyph], text: glyph.text, left: glyph.left, right: glyph.right });
    previous = glyph;
  }
  return rows;
}

/** Remembers the pieces of a page, to recognise one that is drawn again. */
class Impressions {
  /** The pieces of each strip, and where the rightmost of them starts. */
  readonly #strips = new Map<number, { pieces: Piece[]; reach: number }>();

  /** Remembers a piece, and says whether it is the first of its text in its place. */
  add(piece: Piece): boolean {
    const number = Math.round(piece.glyphs[0].baseline / STRIP_HEIGHT);
    if (this.#has(piece, number) || this.#has(piece, number - 1) || this.#has(piece, number + 1))
      return false;
    const strip = this.#strips.get(number);
    if (!strip) this.#strips.set(number, { pieces: [piece], reach: piece.left });
    else {
      if (strip.pieces.push(piece) > MAX_PIECES_COMPARED) strip.pieces.shift();
      strip.reach = Math.max(strip.reach, piece.left);
    }
    return true;
  }

  #has({ glyphs, text }: Piece, number: number): boolean {
    const glyph = glyphs[0];
    const strip = this.#strips.get(number);
    if (!strip || glyph.left > strip.reach + glyph.size * MAX_OVERPRINT_OFFSET) return false;
    return strip.pieces.some((other) => coincide(other.glyphs[0], glyph) && other.text === text);
  }
}

function overlaps(piece: Piece, previous: Piece | undefined): boolean {
  return previous !== undefined && piece.left < previous.right - piece.glyphs[0].size * MAX_KERNING;
}

function sortedByPosition(pieces: readonly Piece[]): Piece[] {
  return [...pieces].sort((first, second) => first.left - second.left);
}

function hasOverlap(sorted: readonly Piece[]): boolean {
  return sorted.some((piece, index) => overlaps(piece, sorted[index - 1]));
}

function inOrder(pieces: readonly Piece[]): Piece[] {
  const sorted = sortedByPosition(pieces);
  if (!hasOverlap(sorted)) return sorted;
  // One text runs over another, as from a cell that is too narrow. Each stays whole, or their words would be mixed.
  const runs: Piece[][] = [];
  pieces.forEach((piece, index) => {
    if (index === 0 || overlaps(piece, pieces[index - 1])) runs.push([]);
    runs[runs.length - 1].push(piece);
  });
  return runs.sort(([first], [second]) => first.left - second.left).flat();
}

/**
 * A row with some later pieces in their places, if they belong to it: they fit, and stand a space away from its own.
 * A browser, for one, draws the words that are translucent or positioned after all the others.
 */
function filledIn(row: readonly Piece[], later: readonly Piece[]): Piece[] | undefined {
  const [first] = later;
  const reach = first.glyphs[0].size * MAX_SPACE;
  const { right } = later[later.length - 1];
  const adjoins = (piece: Piece): boolean =>
    Math.abs(first.left - piece.right) < reach || Math.abs(piece.left - right) < reach;
  if (row.length > MAX_PIECES_COMPARED || !row.some(adjoins)) return undefined;
  const merged = sortedByPosition([...row, ...later]);
  return hasOverlap(merged) ? undefined : merged;
}

/** The rows of a page, in the order in which it starts to draw them. */
export function rowsOf(glyphs: readonly Glyph[]): Glyph[][] {
  const impressions = new Impressions();
  const rows: Piece[][] = [];
  /** The index of the latest row on each baseline. */
  const latest = new Map<string, number>();
  for (const drawn of piecesOf(glyphs)) {
    const pieces = inOrder(drawn.filter((piece) => impressions.add(piece)));
    if (pieces.length === 0) continue;
    const { angle, baseline } = pieces[0].glyphs[0];
    const key = `${angle} ${Math.round(baseline)}`;
    const index = latest.get(key);
    const merged = index !== undefined && filledIn(rows[index], pieces);
    if (merged) rows[index] = merged;
    else latest.set(key, rows.push(pieces) - 1);
  }
  return rows.map(glyphsOfPieces);
}

/** This is several times as fast as `flatMap`. */
function glyphsOfPieces(pieces: readonly Piece[]): Glyph[] {
  const glyphs: Glyph[] = [];
  for (const piece of pieces) for (const glyph of piece.glyphs) glyphs.push(glyph);
  return glyphs;
}
