import { findDuplicates } from 'wordwright';
import { readTable, type Table } from './read-table.ts';
import { serve } from './serve.ts';
import { shorten } from './shorten.ts';

// These limits keep the reply quick to lay out, whatever is pasted.
const MAX_GROUPS = 50;
const MAX_SPELLINGS = 6;

export interface DuplicatesRequest {
  list: string;
  threshold: number;
}

export interface ListedGroup {
  score: number;
  /** The first distinct spellings in the group, each with the number of lines that have it. */
  spellings: [spelling: string, count: number][];
  /** The number of lines whose spellings are left out. */
  omittedCount: number;
}

export interface DuplicatesReport {
  threshold: number;
  /** The fields that were compared, if the list is a table. */
  fields?: Table['fields'];
  lineCount: number;
  groupCount: number;
  listed: ListedGroup[];
}

function summarise(lines: readonly string[], score: number): ListedGroup {
  const counts = new Map<string, number>();
  let omittedCount = 0;
  for (const line of lines) {
    if (counts.size < MAX_SPELLINGS || counts.has(line)) counts.set(line, (counts.get(line) ?? 0) + 1);
    else omittedCount++;
  }
  return { score, spellings: [...counts].map(([line, count]) => [shorten(line), count]), omittedCount };
}

function report(
  lineCount: number,
  groups: readonly { lines: string[]; score: number }[],
): Omit<DuplicatesReport, 'threshold'> {
  const listed = groups.slice(0, MAX_GROUPS).map(({ lines, score }) => summarise(lines, score));
  return { lineCount, groupCount: groups.length, listed };
}

serve(({ list, threshold }: DuplicatesRequest): DuplicatesReport => {
  const table = readTable(list);
  if (table) {
    const { records, fields } = table;
    const groups = findDuplicates(records, { fields, threshold }).map(({ items, score }) => ({
      lines: items.map((record) => Object.values(record).filter(Boolean).join(' · ')),
      score,
    }));
    return { ...report(records.length, groups), threshold, fields };
  }
  const lines = list
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const groups = findDuplicates(lines, { threshold }).map(({ items, score }) => ({ lines: items, score }));
  return { ...report(lines.length, groups), threshold };
});
