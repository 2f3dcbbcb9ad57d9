import type { Answer } from './analysis.ts';
import { byId, create, formatNumber } from './dom.ts';

const COLOURS = 4;

export function showReader({ parts, matchCount, current }: Answer): void {
  const reader = byId('reader');
  const nodes = parts.map(({ text, termIndex, isCurrent }) =>
    termIndex === undefined
      ? text
      : create('mark', { className: `term-${termIndex % COLOURS}`, ariaCurrent: String(isCurrent) }, text),
  );
  reader.replaceChildren(...nodes);
  // Not `scrollIntoView`, which would move the whole page while someone types above.
  const mark = reader.querySelector<HTMLElement>('[aria-current=true]');
  reader.scrollTop = (mark?.offsetTop ?? 0) - reader.clientHeight / 2;

  byId('match-count').textContent =
    matchCount === 0 ? 'No matches' : `${formatNumber(current + 1)} of ${formatNumber(matchCount)}`;
  for (const id of ['previous', 'next']) byId<HTMLButtonElement>(id).disabled = matchCount < 2;
}
