// A worker counts the matches in the whole text, and `highlightElement` paints those in the passage on show.
import { type ElementHighlighter, highlightElement } from 'wordwright/dom';
import { byId, formatNumber, literal, query, showCode } from '../dom.ts';
import { MATCH_MODES, type MatchMode } from '../match-modes.ts';
import { onWordChosen, pressWords } from '../word-buttons.ts';
import { createWorkerClient } from '../worker-client.ts';
import type { Search, SearchResult } from '../workers/search.ts';

/** The style sheet has this many colours for terms. */
const COLOUR_COUNT = 4;

function moveTo(highlighter: ElementHighlighter, index: number): void {
  if (index < 0 || index >= highlighter.count) return;
  // Selecting also scrolls the window, which must stay still while someone types elsewhere.
  const { scrollX, scrollY } = window;
  highlighter.select(index);
  scrollTo(scrollX, scrollY);
}

function showSearchCode({ terms, mode, match }: SearchResult): void {
  const { code } = MATCH_MODES[mode];
  const options = [...(match === 'prefix' ? ["match: 'prefix'"] : []), ...(code ? [code.option] : [])];
  const list = `[${terms.map(literal).join(', ')}]`;
  showCode(
    'highlights',
    ...(code ? [`import { ${code.imported} } from 'wordwright';`] : []),
    "import { highlightElement } from 'wordwright/dom';",
    `highlightElement(article, ${options.length > 0 ? `${list}, { ${options.join(', ')} }` : list}).next();`,
  );
}

/** Returns a function that shows a result. It paints again only if the passage or the search has changed. */
function createView(reader: HTMLElement): (result: SearchResult) => void {
  let highlighter: ElementHighlighter | undefined;
  let painted = '';

  return (result) => {
    const { terms, mode, match, matchCount, current, passage } = result;
    showSearchCode(result);
    const wanted = JSON.stringify([terms, mode, match, passage]);
    if (!highlighter || wanted !== painted) {
      painted = wanted;
      highlighter?.clear();
      reader.textContent = passage.text;
      reader.classList.toggle('has-earlier', !passage.isFirst);
      reader.classList.toggle('has-later', !passage.isLast);
      reader.scrollTop = 0;
      highlighter = highlightElement(reader, terms, {
        ...MATCH_MODES[mode].options,
        match,
        className: ({ termIndex }) => `term-${termIndex % COLOUR_COUNT}`,
        style: false,
      });
    }
    moveTo(highlighter, current - passage.matchesBefore);

    byId('match-count').textContent =
      matchCount === 0 ? 'No matches' : `${formatNumber(current + 1)} of ${formatNumber(matchCount)}`;
    for (const id of ['previous', 'next']) byId<HTMLButtonElement>(id).disabled = matchCount < 2;
  };
}

/** Returns the function to call with each new text. */
export function setUpHighlights(): (text: string) => void {
  const panel = byId('highlights');
  const termsField = byId<HTMLInputElement>('terms');
  const modes = byId('modes');
  const searcher = createWorkerClient<Partial<Search>, SearchResult>(
    panel,
    () => new Worker(new URL('../workers/search.ts', import.meta.url), { type: 'module' }),
    createView(byId('reader')),
  );
  let step = 0;

  function search(change: Partial<Search> = {}): void {
    // A comma between digits belongs to a word such as 1,000th.
    const terms = termsField.value.split(/(?<!\d),|,(?!\d)/).map((term) => term.trim());
    const mode = query<HTMLInputElement>(modes, ':checked').value as MatchMode;
    step = 0;
    searcher.send({ ...change, terms, mode, step });
    pressWords(terms);
  }

  function move(by: number): void {
    step += by;
    searcher.send({ step });
  }

  termsField.addEventListener('input', () => search());
  termsField.addEventListener('keydown', ({ key, shiftKey, isComposing }) => {
    if (key === 'Enter' && !isComposing) move(shiftKey ? -1 : 1);
  });
  modes.addEventListener('change', () => search());
  byId('previous').addEventListener('click', () => move(-1));
  byId('next').addEventListener('click', () => move(1));
  onWordChosen((word, { detail: clickCount }) => {
    termsField.value = word;
    search();
    // A key press has no click count. Scrolling then could take the focused button out of view.
    if (clickCount > 0) panel.scrollIntoView({ block: 'nearest' });
  });
  return (text) => search({ text });
}
