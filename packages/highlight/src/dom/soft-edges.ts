// At a soft edge, a reader may see one word or two: in `fox<sup>1</sup>` and `1<sup>st</sup>`, between two chips, or at
// a zero-width space. A text with such edges is searched twice, once with all of them closed and once with all open.
import { compareMatches } from '../match/cursor.ts';
import type { Finder } from '../match/finder.ts';
import type { Match } from '../types.ts';
import { isElement } from './flat-tree.ts';
import { styleOf } from './layout.ts';

export const ZERO_WIDTH_SPACE = '\u200b';

/** A gap of this many pixels looks like a space. */
const SPACE_WIDTH = 4;

/** An element's start or end, as the names of CSS properties spell it. */
type Side = 'Start' | 'End';

function isSetApart(element: Element, side: Side): boolean {
  const style = styleOf(element);
  const gap =
    Number.parseFloat(style[`marginInline${side}`]) + Number.parseFloat(style[`paddingInline${side}`]);
  const generated = styleOf(element, side === 'Start' ? '::before' : '::after').content;
  return (
    // CSS resets raise `sup` by its position. In SVG, a `tspan` with a position starts another line.
    element.matches('sup,tspan[x],tspan[y]') ||
    style.verticalAlign === 'super' ||
    !/^(inline|contents|ruby.*)$/.test(style.display) ||
    gap >= SPACE_WIDTH ||
    !/^(none|normal|"")$/.test(generated)
  );
}

/** Whether an element that holds `node`, but not its neighbour, is set apart on the side of that neighbour. */
function endsApart(node: Node, neighbour: Node, side: Side): boolean {
  for (let outer: Node | null = node; outer && !outer.contains(neighbour); outer = outer.parentNode) {
    if (isElement(outer) && isSetApart(outer, side)) return true;
  }
  return false;
}

/** Whether the layout puts a soft edge between two leaves that follow each other in a line. */
export function hasSoftEdge(before: Node, after: Node): boolean {
  return endsApart(before, after, 'End') || endsApart(after, before, 'Start');
}

/** Searches the text that has the units at `indices`. An index of -1 stands for a zero-width space. */
function findAt(text: string, indices: readonly number[], find: Finder): Match[] {
  return find(indices.map((index) => text[index] ?? ZERO_WIDTH_SPACE).join(''))
    .map(({ start, end, termIndex }) => ({ start: indices[start], end: indices[end - 1] + 1, termIndex }))
    .filter(({ start, end }) => start >= 0 && end > 0);
}

/** Finds the matches in a text that has soft edges at its zero-width spaces, and before the indices in `edges`. */
export function findWithSoftEdges(text: string, edges: ReadonlySet<number>, find: Finder): Match[] {
  if (edges.size === 0 && !text.includes(ZERO_WIDTH_SPACE)) return find(text);
  const indices = Array.from({ length: text.length }, (_, index) => index);
  const closed = indices.filter((index) => text[index] !== ZERO_WIDTH_SPACE);
  const open = indices.flatMap((index) => (edges.has(index) ? [-1, index] : index));
  const matches: Match[] = [];
  for (const match of [...findAt(text, closed, find), ...findAt(text, open, find)].sort(compareMatches)) {
    if (match.start >= (matches.at(-1)?.end ?? 0)) matches.push(match);
  }
  return matches;
}
