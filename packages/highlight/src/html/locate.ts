import type { Finder } from '../match/finder.ts';
import type { Match } from '../types.ts';
import { type Block, readBlocks, type Source } from './blocks.ts';
import { trimMatch } from './trim-match.ts';

/** A match with offsets into the page's source. */
export interface PageMatch {
  match: Match;
  /** The part of the match in each text node that it touches. */
  ranges: Match[];
}

function locateInBlock({ text, pieces }: Block, matches: readonly Match[], located: PageMatch[]): void {
  let first = 0;
  let done = 0;
  for (const found of matches) {
    const { start, end, termIndex } = trimMatch(text, found);
    if (start === end) continue;
    while (first + 1 < pieces.length && pieces[first + 1].index <= start) first++;
    const ranges: Match[] = [];
    for (let place = first; place < pieces.length && pieces[place].index < end; place++) {
      const piece = pieces[place];
      const from = piece.isReference ? piece.start : piece.start + Math.max(0, start - piece.index);
      const to = piece.isReference ? piece.end : Math.min(piece.end, piece.start + end - piece.index);
      // One reference cannot be shared by two matches, as `&fjlig;` might be.
      if (from < done) continue;
      const last = ranges.at(-1);
      if (last?.end === from) last.end = to;
      else ranges.push({ start: from, end: to, termIndex });
    }
    const last = ranges.at(-1);
    if (!last) continue;
    done = last.end;
    located.push({ match: { start: ranges[0].start, end: done, termIndex }, ranges });
  }
}

/** The matches, in the order of their starts. One in a ruby annotation may lie between the ranges of another. */
export function locateMatches(source: Source, find: Finder): PageMatch[] {
  const located: PageMatch[] = [];
  readBlocks(source, (block) => locateInBlock(block, find(block.text), located));
  return located.sort((a, b) => a.match.start - b.match.start);
}
