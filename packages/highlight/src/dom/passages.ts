// From the leaves of a page to its hits: candidates → the passages around them → the hits in each passage.
import { trimMatch } from '../html/trim-match.ts';
import type { Finder } from '../match/finder.ts';
import { splitsWord } from '../match/words.ts';
import { type Reach, STOP } from './candidates.ts';
import { documentOf } from './flat-tree.ts';
import { areSameHits, type Fragment, type Hit } from './hits.ts';
import { createLayout, hasLayout, isShown, type Layout, type Place } from './layout.ts';
import { type Copy, fragmentsIn } from './page-text.ts';
import { findWithSoftEdges, hasSoftEdge } from './soft-edges.ts';
import type { ElementOptions } from './types.ts';

/** Leaves that have been searched together. */
export interface Passage {
  leaves: Copy[];
  hits: Hit[];
}

/** Passages in the order of the page, each listed under its first leaf. */
export type Passages = Map<Copy, Passage>;

const DOCUMENT_POSITION_PRECEDING = 2;

function placeOf(leaf: Copy, layout: Layout): Place {
  leaf.place ??= layout(leaf.node);
  return leaf.place;
}

/** Whether the first (0) or last (-1) character of a leaf ends a word of the running text. */
function hasStop(leaf: Copy, index: -1 | 0, layout: Layout): boolean {
  if (!STOP.test(leaf.text.at(index) ?? '')) return false;
  const place = placeOf(leaf, layout);
  return isShown(place) && !place.annotation;
}

/** Whether a word surely ends between a leaf and its neighbour. `side` is -1 for the one before, and 0 for the next. */
function stopsAt(leaf: Copy, neighbour: Copy | undefined, side: -1 | 0, layout: Layout): boolean {
  if (!neighbour || STOP.test(leaf.text.at(-1 - side) as string)) return true;
  if (!STOP.test(neighbour.text.at(side) ?? '')) return false;
  // The text of an ancestor is shown if the leaf is.
  return (
    (!neighbour.children && neighbour.node.parentNode?.contains(leaf.node)) ||
    hasStop(neighbour, side, layout)
  );
}

/** Whether a match may run from a leaf into the next. */
function runsOn(leaf: Copy | undefined, next: Copy | undefined, reach: Reach, layout: Layout): boolean {
  if (!leaf || !next) return false;
  if (reach !== 'line' && (hasStop(leaf, -1, layout) || hasStop(next, 0, layout))) return false;
  return placeOf(leaf, layout).line === placeOf(next, layout).line;
}

/** The runs of leaves that have to be searched, in order. None goes beyond its line, or ends inside a word. */
function passagesIn(leaves: readonly Copy[], layout: Layout): Copy[][] {
  const passages: Copy[][] = [];
  for (let index = 0; index < leaves.length; index++) {
    const leaf = leaves[index];
    const reach = leaf.reach as Reach;
    if (reach === 'none') continue;
    if (reach === 'next leaf' && stopsAt(leaf, leaves[index + 1], 0, layout)) continue;
    const standsAlone =
      reach === 'word' &&
      stopsAt(leaf, leaves[index - 1], -1, layout) &&
      stopsAt(leaf, leaves[index + 1], 0, layout);
    let first = index;
    if (!standsAlone) {
      while (runsOn(leaves[first - 1], leaves[first], reach, layout)) {
        if (leaves[--first] === passages.at(-1)?.[0]) passages.pop();
      }
      while (runsOn(leaves[index], leaves[index + 1], reach, layout)) index++;
    }
    passages.push(leaves.slice(first, index + 1));
  }
  return passages;
}

/** Searches leaves that a reader sees one after another. */
function hitsInRun(leaves: readonly Copy[], find: Finder): Hit[] {
  const text = leaves.map((leaf) => leaf.text).join('');
  const starts = [0];
  const softEdges = new Set<number>();
  leaves.forEach(({ node, text: { length } }, index) => {
    const start = starts[index];
    starts.push(start + length);
    if (splitsWord(text, start) && hasLayout(node) && hasSoftEdge(leaves[index - 1].node, node))
      softEdges.add(start);
  });

  const hits: Hit[] = [];
  let first = 0;
  for (const found of findWithSoftEdges(text, softEdges, find)) {
    const match = trimMatch(text, found);
    const { start, end } = match;
    if (start === end) continue;
    while (starts[first + 1] <= start) first++;
    const fragments: Fragment[] = [];
    for (let index = first; starts[index] < end; index++)
      fragments.push(...fragmentsIn(leaves[index], start - starts[index], end - starts[index]));
    hits.push({ match, fragments, className: '' });
  }
  return hits;
}

function compareHits({ fragments: [a] }: Hit, { fragments: [b] }: Hit): number {
  if (a.node === b.node) return a.start - b.start;
  return a.node.compareDocumentPosition(b.node) & DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** The hits in a passage, in order. Its running text and each of its ruby annotations are searched apart. */
function hitsIn(passage: readonly Copy[], find: Finder, layout: Layout): Hit[] {
  const runs = new Map<Element | undefined, Copy[]>();
  for (const leaf of passage) {
    const place = placeOf(leaf, layout);
    if (!isShown(place)) continue;
    const run = runs.get(place.annotation) ?? [];
    runs.set(place.annotation, run);
    run.push(leaf);
  }
  const hits = [...runs.values()].flatMap((run) => hitsInRun(run, find));
  return runs.size > 1 ? hits.sort(compareHits) : hits;
}

/** Searches the passages that are not `known`, or all after a restyle. One whose hits are the same keeps the old ones. */
export function searchPassages(
  root: Node,
  options: ElementOptions,
  all: readonly Copy[],
  find: Finder,
  known: Passages,
  isRestyled: boolean,
): Passages {
  for (let index = 0; isRestyled && index < all.length; index++) all[index].place = undefined;
  const layout = createLayout(root, options, hasLayout(root));
  // jsdom takes about a millisecond to compute a style, so there that is done only for the text of hits.
  const computed =
    !hasLayout(root) && root.isConnected && documentOf(root).defaultView && createLayout(root, options, true);
  const isDisplayed = ({ fragments }: Hit): boolean =>
    !computed || fragments.every(({ node }) => isShown(computed(node)));

  const passages: Passages = new Map();
  for (const leaves of passagesIn(all, layout)) {
    const old = known.get(leaves[0]);
    const isSame =
      old?.leaves.length === leaves.length && old.leaves.every((leaf, index) => leaf === leaves[index]);
    const hits = isSame && !isRestyled ? old.hits : hitsIn(leaves, find, layout).filter(isDisplayed);
    passages.set(leaves[0], { leaves, hits: old && areSameHits(old.hits, hits) ? old.hits : hits });
  }
  return passages;
}
