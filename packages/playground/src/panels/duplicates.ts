import { byId, create, formatCount, formatNumber, literal, showCode } from '../dom.ts';
import { createWorkerClient } from '../worker-client.ts';
import type { DuplicatesReport, DuplicatesRequest, ListedGroup } from '../workers/find-duplicates.ts';

function groupRow({ score, spellings, omittedCount }: ListedGroup): HTMLElement {
  const members = spellings.map(([spelling, count]) =>
    create('li', {}, create('bdi', {}, spelling), count > 1 ? ` × ${formatNumber(count)}` : ''),
  );
  if (omittedCount > 0) members.push(create('li', {}, `and ${formatNumber(omittedCount)} more`));
  const scoreLabel = create('span', { className: 'score', title: 'Score' }, formatNumber(score, 2));
  return create('li', {}, create('ul', {}, ...members), scoreLabel);
}

function fieldsCode(fields: NonNullable<DuplicatesReport['fields']>): string {
  if (Array.isArray(fields)) return `[${fields.map(literal).join(', ')}]`;
  const keyOf = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? name : literal(name));
  return `{ ${Object.entries(fields)
    .map(([name, kind]) => `${keyOf(name)}: '${kind}'`)
    .join(', ')} }`;
}

function show({ threshold, fields, lineCount, groupCount, listed }: DuplicatesReport): void {
  showCode(
    'duplicates',
    "import { findDuplicates } from 'wordwright';",
    ...(fields
      ? [
          `const fields = ${fieldsCode(fields)};`,
          `findDuplicates(rows, { fields, threshold: ${threshold} });`,
        ]
      : [`findDuplicates(lines, { threshold: ${threshold} });`]),
  );
  byId('groups').replaceChildren(...listed.map(groupRow));
  const found = groupCount === 0 ? 'No duplicates' : formatCount(groupCount, 'group');
  const limit = listed.length < groupCount ? ` These are the first ${listed.length}.` : '';
  byId('duplicates-summary').textContent =
    `${found} in ${formatCount(lineCount, fields ? 'row' : 'line')}.${limit}`;
}

/** Returns the function to call with each new list. */
export function setUpDuplicates(): (list: string) => void {
  const threshold = byId<HTMLInputElement>('threshold');
  const finder = createWorkerClient<DuplicatesRequest, DuplicatesReport>(
    byId('duplicates'),
    () => new Worker(new URL('../workers/find-duplicates.ts', import.meta.url), { type: 'module' }),
    show,
  );
  let latestList = '';

  function find(list: string): void {
    latestList = list;
    byId('threshold-value').textContent = formatNumber(threshold.valueAsNumber, 2);
    // A long list takes seconds, and its result is now out of date.
    finder.cancel();
    finder.send({ list, threshold: threshold.valueAsNumber });
  }

  threshold.addEventListener('input', () => find(latestList));
  return find;
}
