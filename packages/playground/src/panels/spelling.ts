import { correct } from '../correct.ts';
import { byId, create, formatCount, showCode } from '../dom.ts';
import { wordButton } from '../word-buttons.ts';
import { createWorkerClient } from '../worker-client.ts';
import type { SpellingReport } from '../workers/check-spelling.ts';

function summaryOf({ unknownCount, listed }: SpellingReport): string {
  if (unknownCount === 0) return 'No unknown words. British and American spellings both count as correct.';
  const limit = listed.length < unknownCount ? ` These are the first ${listed.length}.` : '';
  return `${formatCount(unknownCount, 'unknown word')}.${limit} Choose a suggestion to correct the text.`;
}

/** Returns the function to call with each new text. `onCorrection` receives the text with a word corrected. */
export function setUpSpelling(onCorrection: (text: string) => void): (text: string) => void {
  const toggle = byId<HTMLInputElement>('check-spelling');
  const list = byId('unknown-words');
  const summary = byId('spelling-summary');
  let latestText = '';

  function suggestionButton(word: string, suggestion: string): HTMLElement {
    const onclick = (): void => onCorrection(correct(latestText, word, suggestion));
    const ariaLabel = `Replace ${word} with ${suggestion}`;
    return create('button', { className: 'suggestion', ariaLabel, onclick }, suggestion);
  }

  function show(report: SpellingReport): void {
    const focusedRow = [...list.children].findIndex((row) => row.contains(document.activeElement));
    const rows = report.listed.map(({ word, suggestions }) =>
      create(
        'li',
        {},
        wordButton(word),
        create(
          'span',
          { className: 'suggestions' },
          ...suggestions.map((suggestion) => suggestionButton(word, suggestion)),
        ),
      ),
    );
    list.replaceChildren(...rows);
    summary.textContent = summaryOf(report);
    // The corrected word's row has gone, so the keyboard moves on to the row in its place.
    if (focusedRow >= 0) ((rows[focusedRow] ?? rows.at(-1))?.querySelector('button') ?? summary).focus();
  }

  const checker = createWorkerClient<{ text: string }, SpellingReport>(
    byId('spelling'),
    () => new Worker(new URL('../workers/check-spelling.ts', import.meta.url), { type: 'module' }),
    show,
  );

  function check(text: string): void {
    latestText = text;
    if (toggle.checked) checker.send({ text });
  }

  toggle.addEventListener('change', () => {
    checker.cancel();
    list.replaceChildren();
    summary.textContent = toggle.checked ? 'Checking…' : 'Checking is off.';
    check(latestText);
  });
  showCode(
    'spelling',
    "import { createEnglishSuggester } from 'wordwright/english';",
    'const { has, suggest } = createEnglishSuggester();',
    'if (!has(word)) suggest(word, { limit: 3 });',
  );
  return check;
}
