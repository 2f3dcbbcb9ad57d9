// Keeps the matches of a page up to date:
//
//     page-watcher → page-text → candidates → passages, with layout → rendered-hits → paint or wrap
import type { Finder } from '../match/finder.ts';
import type { MarkSettings } from '../render/markup.ts';
import type { CandidateFinder } from './candidates.ts';
import { releaseSheets, styleMatches } from './default-style.ts';
import { documentOf } from './flat-tree.ts';
import { areSameHits, boundsOf, type Hit } from './hits.ts';
import { editInTurn, type Neighbour, register } from './neighbours.ts';
import { pace } from './pace.ts';
import { type Copy, dropChanged, leavesOf, readAgain, readNode } from './page-text.ts';
import { createWatcher } from './page-watcher.ts';
import { canPaint, createPainter } from './paint.ts';
import { type Passages, searchPassages } from './passages.ts';
import { hitsOf, RenderedHits } from './rendered-hits.ts';
import type { SharedSheet } from './shared-sheet.ts';
import type { ElementOptions } from './types.ts';
import { createWrapper } from './wrap.ts';

/** Compiled terms. */
export interface Query {
  find: Finder;
  findCandidates: CandidateFinder;
}

export interface LiveMatches {
  hits: RenderedHits;
  /** Highlights the matches of new terms. If a callback throws, all highlights are cleared. */
  search(query: Query): void;
  refresh(): void;
  rangeOf(hit: Hit): Range;
  clear(): void;
}

export function createLiveMatches(root: Node, settings: ElementOptions & MarkSettings): LiveMatches {
  const { exclude, observe, onChange, style = true } = settings;
  const wraps = settings.wrap || !canPaint(documentOf(root));
  const renderer = wraps ? createWrapper(settings.tag) : createPainter();
  const hits = new RenderedHits(renderer, settings.className);
  const watcher = createWatcher(root, settings, () => {
    if (query && observe) pace(refresh);
    else followPage(watcher.takeRestyle());
  });
  const reading = { exclude, observe, wraps, watch: watcher.watch };
  const self: Neighbour = { root, wraps, watcher, forget, refresh };
  const wrapSheets = wraps ? new Set<SharedSheet>() : undefined;
  /** These two are set from `search` until `clear`. */
  let query: Query | undefined;
  let unregister: (() => void) | undefined;
  let page: Copy | undefined;
  let hasBeenConnected = false;
  let isReportDue = false;

  /** What has to follow the page even without `observe`. */
  function followPage(needsStyle: boolean): void {
    hasBeenConnected ||= root.isConnected;
    // The page holds on to painted ranges, which would keep a removed root in memory.
    renderer.pause?.(hasBeenConnected && !root.isConnected);
    if (!style || !needsStyle) return;
    styleMatches(
      hits.all.map((hit) => [renderer.fragmentsOf(hit)[0].node, hit.className]),
      wrapSheets,
    );
  }

  function forget(): void {
    page = undefined;
    hits.hide(() => true);
  }

  function applyChanges({ find, findCandidates }: Query, hasNewTerms: boolean): void {
    const changes = watcher.take();
    const isRestyled = watcher.takeRestyle() || hasNewTerms;
    const passagesOf = (leaves: Copy[]): Passages =>
      searchPassages(root, settings, leaves, find, hits.passages, isRestyled);
    // An edit makes later wrappers start again, and their changes could lead back to a restyle here.
    const keepsHits = (copy: Copy): boolean =>
      wraps && areSameHits(hitsOf([...passagesOf(leavesOf(copy)).values()]), hits.all);
    if (page && changes.around.size === 0 && !hasNewTerms && (!isRestyled || keepsHits(page))) {
      followPage(isRestyled);
      return;
    }
    editInTurn(self, () => {
      if (hasNewTerms) hits.hide(() => true);
      if (page && !changes.replaced.has(root)) {
        const dropped: Copy[] = [];
        dropChanged(page, changes, wraps, dropped);
        const outdated = new Set(dropped);
        hits.hide(({ leaves }) => leaves.some((leaf) => outdated.has(leaf)));
        readAgain(page, changes, reading);
      } else {
        forget();
        page = readNode(root, reading);
      }
      const leaves = leavesOf(page);
      findCandidates(hasNewTerms ? leaves : leaves.filter(({ reach }) => !reach));
      // All styles are read before anything is rendered, because alternating the two would restyle the page each time.
      hits.show(passagesOf(leaves));
      followPage(true);
    });
  }

  function report(): void {
    refresh();
    isReportDue = false;
    if (!hits.hasChanged) return;
    hits.hasChanged = false;
    const count = hits.all.length;
    onChange?.(count);
    // A counter can match the terms itself. It is not told about its own text, unless that changes the count.
    refresh();
    hits.hasChanged &&= hits.all.length !== count;
  }

  function refresh(): void {
    if (!query) return;
    applyChanges(query, false);
    if (!hits.hasChanged || !observe || !onChange || isReportDue) return;
    isReportDue = true;
    // The callback may change the page or use a highlighter, so it waits until every edit has finished.
    queueMicrotask(() => pace(report));
  }

  function clear(): void {
    if (!unregister) return;
    hits.select();
    editInTurn(self, () => {
      forget();
      if (wrapSheets) releaseSheets(wrapSheets);
    });
    renderer.release?.();
    watcher.stop();
    unregister();
    query = unregister = undefined;
    hits.hasChanged = false;
  }

  function search(newQuery: Query): void {
    const { hasChanged } = hits;
    query = newQuery;
    unregister ??= register(self);
    hits.select();
    try {
      applyChanges(query, true);
    } catch (error) {
      clear();
      throw error;
    }
    hits.hasChanged = hasChanged;
  }

  function rangeOf(hit: Hit): Range {
    const { startContainer, startOffset, endContainer, endOffset } = boundsOf(renderer.fragmentsOf(hit));
    const range = documentOf(startContainer).createRange();
    range.setStart(startContainer, startOffset);
    range.setEnd(endContainer, endOffset);
    return range;
  }

  return { hits, search, refresh, rangeOf, clear };
}
