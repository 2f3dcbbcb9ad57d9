import { checkOptional, outOfRange, wrongType } from '@wordwright/shared/runtime/arguments';
import { checkMatchOptions, compileFinder, listTerms } from '../match/finder.ts';
import { markSettings } from '../render/markup.ts';
import type { Terms } from '../types.ts';
import { createCandidateFinder } from './candidates.ts';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, documentOf, ELEMENT_NODE } from './flat-tree.ts';
import { foldsAround, unfold } from './folds.ts';
import type { Hit } from './hits.ts';
import { createLiveMatches } from './live-matches.ts';
import { nearestIndex } from './nearest.ts';
import { scrollToRange } from './scroll.ts';
import type { ElementHighlighter, ElementOptions } from './types.ts';

const CALLER = 'highlightElement';

function checkSelector(document: Document, selector: string): void {
  try {
    document.createElement('div').matches(selector);
  } catch {
    throw outOfRange(CALLER, 'exclude', 'a valid CSS selector', selector);
  }
}

function checkElementOptions(root: Node, options: ElementOptions): void {
  for (const name of ['observe', 'reveal', 'wrap', 'style'] as const)
    checkOptional(CALLER, name, options[name], 'boolean');
  checkOptional(CALLER, 'onChange', options.onChange, 'function');
  checkOptional(CALLER, 'exclude', options.exclude, 'string');
  if (options.exclude) checkSelector(documentOf(root), options.exclude);
}

/**
 * Highlights terms in a live page. It paints them with the CSS Custom Highlight API, so the DOM stays as it is and
 * React or Vue never notice. Style the matches with `::highlight(highlight)` and `::highlight(highlight-current)`.
 *
 * @example
 * const found = highlightElement(document.body, ['fox', 'red hen'], { observe: true });
 * found.next(); // Scrolls to the first match.
 * found.update('owl');
 * found.clear();
 */
export function highlightElement(
  root: Element | Document | DocumentFragment,
  terms: Terms,
  options: ElementOptions = {},
): ElementHighlighter {
  if (![ELEMENT_NODE, DOCUMENT_NODE, DOCUMENT_FRAGMENT_NODE].includes(root?.nodeType)) {
    throw wrongType(CALLER, 'root', 'an element, a document or a shadow root', root);
  }
  const matchOptions = checkMatchOptions(CALLER, options);
  checkElementOptions(root, options);
  const settings = { ...options, ...markSettings(CALLER, options) };
  const { hits, search, refresh, rangeOf, clear } = createLiveMatches(root, settings);

  function searchFor(caller: string, newTerms: Terms): void {
    const list = listTerms(caller, newTerms);
    search({
      find: compileFinder(caller, list, matchOptions),
      findCandidates: createCandidateFinder(list, matchOptions, typeof settings.className === 'function'),
    });
  }

  /** An observer hears of a change only in a later microtask, and the caller may ask before that. */
  function allHits(): Hit[] {
    if (settings.observe) refresh();
    return hits.all;
  }

  function currentIndex(): number {
    return allHits().indexOf(hits.current as Hit);
  }

  function hitAt(caller: string, index: number): Hit {
    if (typeof index !== 'number') throw wrongType(caller, 'index', 'a number', index);
    const hit = allHits()[index];
    if (!hit)
      throw outOfRange(caller, 'index', `a whole number below the count of ${hits.all.length}`, index);
    return hit;
  }

  /** Makes a hit current and shows it. The index wraps around. */
  function select(index: number): number {
    const hit = hits.all.at(index % hits.all.length);
    if (!hit) return -1;
    const range = rangeOf(hit);
    hits.select(hit);
    if (settings.reveal) foldsAround(range.startContainer).forEach(unfold);
    scrollToRange(range, () => hits.current === hit);
    return currentIndex();
  }

  searchFor(CALLER, terms);
  return {
    get count() {
      return allHits().length;
    },
    get current() {
      return currentIndex();
    },
    rangeOf: (index) => rangeOf(hitAt('rangeOf', index)),
    select(index) {
      hitAt('select', index);
      return select(index);
    },
    nearest: () => select(nearestIndex(allHits(), rangeOf)),
    next: () => select(currentIndex() + 1),
    previous: () => select(Math.max(currentIndex(), 0) - 1),
    update: (newTerms) => searchFor('update', newTerms),
    clear,
  };
}
