import type { Match } from '../types.ts';

/** The part of a match that is in one text node. */
export interface Fragment {
  node: Text;
  start: number;
  end: number;
}

/** A match, and where it is in the DOM. The offsets of `match` are indices into the text of its passage. */
export interface Hit {
  match: Match;
  fragments: Fragment[];
  /** This is set when the hit is about to be shown. */
  className: string;
}

/** A way of showing hits. The hits of one text node are always added and removed together. */
export interface Renderer {
  add(hits: readonly Hit[]): void;
  remove(hits: readonly Hit[]): void;
  setCurrent(hit: Hit, isCurrent: boolean): void;
  /** Where a hit's text is now. */
  fragmentsOf(hit: Hit): Fragment[];
  /** Takes the hits off the page for a while, or puts them back. */
  pause?(isPaused: boolean): void;
  /** Gives up what is kept from one search to the next. */
  release?(): void;
}

/** The names in a class attribute. Painting needs at least one, and the first is the one that gets styles. */
export function namesIn(className: string): string[] {
  return className.match(/\S+/g) ?? ['highlight'];
}

/** The class or highlight name of the current match. */
export function currentName(className: string): string {
  return `${namesIn(className)[0]}-current`;
}

/** Whether two lists of hits would look the same. */
export function areSameHits(a: readonly Hit[], b: readonly Hit[]): boolean {
  const isSameFragment = (x: Fragment, y: Fragment | undefined): boolean =>
    x.node === y?.node && x.start === y.start && x.end === y.end;
  return (
    a.length === b.length &&
    a.every(
      ({ fragments }, index) =>
        fragments.length === b[index].fragments.length &&
        fragments.every((fragment, place) => isSameFragment(fragment, b[index].fragments[place])),
    )
  );
}

/** The boundary points around some fragments. They stay inside their nodes, even if the page has shortened those. */
export function boundsOf(fragments: readonly Fragment[]): StaticRangeInit {
  const [first, last] = [fragments[0], fragments[fragments.length - 1]];
  return {
    startContainer: first.node,
    startOffset: Math.min(first.start, first.node.length),
    endContainer: last.node,
    endOffset: Math.min(last.end, last.node.length),
  };
}
