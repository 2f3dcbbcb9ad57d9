/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { HighlightOptions, Terms } from '../types.ts';

/** The options of `highlight`, and those that apply only to a live page. */
export interface ElementOptions extends HighlightOptions {
  /** A selector for elements whose text is left out. */
  exclude?: string;
  /** Keeps the matches up to date as the page changes, until `clear` is called. The default is `false`. */
  observe?: boolean;
  /** With `observe`, called when a change to the page has changed the matches. */
  onChange?: (count: number) => void;
  /** Also matches folded text, in a closed `details` or under `hidden="until-found"`, and unfolds the current match. */
  reveal?: boolean;
  /** Puts each match in an element, instead of painting it. That also happens where the browser cannot paint. */
  wrap?: boolean;
  /** Set this to `false` to leave out the default colours. */
  style?: boolean;
}

/** The matches in a live page. The methods do not use `this`, so they can be passed as callbacks. */
export interface ElementHighlighter {
  /** The number of matches. */
  readonly count: number;
  /** The index of the current match, or -1 if there is none. */
  readonly current: number;
  /** A new Range around a match. Matches are numbered from 0, in the order of the page. */
  rangeOf(index: number): Range;
  /** Makes the next match current and scrolls to it, wrapping around. Returns its index, or -1 if there is none. */
  next(): number;
  /** Makes the previous match current and scrolls to it, wrapping around. Returns its index, or -1 if there is none. */
  previous(): number;
  /** Makes a match current, scrolls to it, and returns its index. */
  select(index: number): number;
  /**
   * Makes the first match in or after the viewport current, wrapping around, and scrolls only if it is out of sight.
   * Returns its index, or -1 if there is none.
   */
  nearest(): number;
  /** Highlights other terms. The page is read again only if it has changed. This also works after `clear`. */
  update(terms: Terms): void;
  /** Removes the highlights and stops observing. With `wrap`, it restores the original text nodes. */
  clear(): void;
}
