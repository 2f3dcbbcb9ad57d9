// The totals and the chart of frequent words.
import { formatSeconds } from '@wordwright/shared/reading/reading-time';
import { byId, create, formatCount, formatNumber, showCode, showFigures } from '../dom.ts';
import { wordButton } from '../word-buttons.ts';
import { createWorkerClient } from '../worker-client.ts';
import type { Statistics, WordCounts } from '../workers/count.ts';

function showTotals({ totals, sentenceCount, paragraphCount }: Statistics): void {
  showFigures(byId('totals'), {
    Words: formatNumber(totals.words),
    Characters: formatNumber(totals.characters),
    'Without spaces': formatNumber(totals.charactersWithoutSpaces),
    Sentences: formatNumber(sentenceCount),
    Paragraphs: formatNumber(paragraphCount),
    'Reading time': formatSeconds(totals.readingSeconds),
  });
}

function showChart(counts: WordCounts, uniqueWordCount: number): void {
  const rows = counts.map(([word, count]) => {
    const bar = create('span', { className: 'bar' });
    bar.style.width = `${(count / counts[0][1]) * 100}%`;
    const cells = [create('span', {}, bar), create('span', {}, formatNumber(count))];
    return create('li', {}, wordButton(word, ...cells));
  });
  byId('chart').replaceChildren(...rows);
  const advice = rows.length > 0 ? ' Choose one to highlight it.' : '';
  byId('chart-summary').textContent = `${formatCount(uniqueWordCount, 'unique word')}.${advice}`;
}

/** Returns the function to call with each new text. */
export function setUpStatistics(): (text: string) => void {
  const hideCommon = byId<HTMLInputElement>('hide-common');
  let latest: Statistics | undefined;

  function show(statistics = latest): void {
    latest = statistics;
    if (!latest) return;
    showTotals(latest);
    showCode(
      'chart',
      "import { countWords } from 'wordwright';",
      hideCommon.checked
        ? 'countWords(text, { exclude: commonWords }).top(10);'
        : 'countWords(text).top(10);',
    );
    showChart(hideCommon.checked ? latest.topWithoutCommon : latest.top, latest.uniqueWordCount);
  }

  const counter = createWorkerClient<{ text: string }, Statistics>(
    byId('frequent'),
    () => new Worker(new URL('../workers/count.ts', import.meta.url), { type: 'module' }),
    show,
  );
  showCode(
    'totals',
    "import { countWords, textTotals } from 'wordwright';",
    'const { words, characters, readingSeconds } = textTotals(text);',
    'const { sentenceCount, paragraphCount } = countWords(text);',
  );
  hideCommon.addEventListener('change', () => show());
  return (text) => counter.send({ text });
}
