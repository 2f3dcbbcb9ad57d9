import { checkString } from '@wordwright/shared/runtime/arguments';
import type { Finder } from '../match/finder.ts';
import { lazyFinderFor } from '../match/lazy-finder.ts';
import { createMark, type Mark, openingTag } from '../render/markup.ts';
import type { HighlightOptions, Terms } from '../types.ts';
import type { Source } from './blocks.ts';
import { locateMatches } from './locate.ts';

export function markPage(source: Source, find: Finder, mark: Mark): string {
  const { html } = source;
  const marks = locateMatches(source, find).flatMap(({ match, ranges }) => {
    const open = openingTag(mark, match);
    return ranges.map(({ start, end }) => ({ start, end, open }));
  });
  let marked = '';
  let done = 0;
  for (const { start, end, open } of marks.sort((a, b) => a.start - b.start)) {
    marked += html.slice(done, start) + open + html.slice(start, end) + mark.close;
    done = end;
  }
  return marked + html.slice(done);
}

/**
 * Marks matches in the text of an HTML page or fragment, and changes nothing else. It does not sanitise the page.
 *
 * @example
 * highlightHtml('<a title="fox">A fox</a>', 'fox'); // '<a title="fox">A <span class="highlight">fox</span></a>'
 */
export function highlightHtml(html: string, terms: Terms, options?: HighlightOptions): string {
  checkString('highlightHtml', 'html', html);
  return markPage(
    { html },
    lazyFinderFor('highlightHtml', terms, options),
    createMark('highlightHtml', options),
  );
}
