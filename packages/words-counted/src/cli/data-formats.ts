// The output formats that programs read.
import { printable, toJson } from '@wordwright/cli-kit';
import type { WordStats } from '../word-stats.ts';
import { tsvCell } from './tsv.ts';

const ROWS_PER_WRITE = 8192;

/** A leading apostrophe keeps a spreadsheet from running a cell as a formula. */
function csvCell(text: string): string {
  const inert = printable(text).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvHeader(perFile: boolean): string {
  return `${perFile ? 'file,' : ''}word,count\n`;
}

/** The output for one result, in pieces. With `file`, each record names it. */
export function* formatData(
  format: 'json' | 'tsv' | 'csv' | 'count',
  stats: WordStats,
  { top, file }: { top?: number; file?: string },
): Iterable<string> {
  if (format === 'count') {
    yield `${stats.wordCount}${file === undefined ? '' : `\t${tsvCell(file)}`}\n`;
  } else if (format === 'json') {
    const json = stats.toJSON();
    yield `${toJson({ file, ...json, occurrences: json.occurrences.slice(0, top) })}\n`;
  } else {
    const [cell, between] = format === 'tsv' ? [tsvCell, '\t'] : [csvCell, ','];
    const prefix = file === undefined ? '' : cell(file) + between;
    const pairs = stats.top(top);
    for (let start = 0; start < pairs.length; start += ROWS_PER_WRITE) {
      const rows = pairs.slice(start, start + ROWS_PER_WRITE);
      yield rows.map(([word, count]) => `${prefix}${cell(word)}${between}${count}\n`).join('');
    }
  }
}
