// The output formats that programs read.
import { printable, toJson } from '@wordwright/cli-kit';
import type { Totals } from '../count/totals.ts';
import type { WordCounts } from '../count/word-counts.ts';
import type { Settings } from '../settings.ts';
import type { Pair } from '../stats/ranking.ts';
import { requestedCounts, toSavedJson, toStats } from '../stats/word-stats.ts';
import { rankForOutput, rankInKernel } from './rank-in-kernel.ts';
import { tsvCell, tsvOfGroups } from './tsv.ts';

export type DataFormat = 'json' | 'tsv' | 'csv' | 'count';

const ROWS_PER_JOIN = 4096;
const WRITE_LENGTH = 64 * 1024;

/** A leading apostrophe keeps a spreadsheet from running a cell as a formula. */
function csvCell(text: string): string {
  const inert = printable(text).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvHeader(perFile: boolean): string {
  return `${perFile ? 'file,' : ''}word,count\n`;
}

interface DataOptions {
  top?: number;
  /** Named in each record. */
  file?: string;
}

/** All the words of one count end alike, so a group of rows is one `join`. */
function* formatRows(format: 'tsv' | 'csv', list: WordCounts, { top, file }: DataOptions): Iterable<string> {
  const [cell, between] = format === 'tsv' ? [tsvCell, '\t'] : [csvCell, ','];
  const start = file === undefined ? '' : cell(file) + between;
  for (const [words, count] of rankForOutput(list, top)) {
    const end = `${between}${count}\n`;
    for (let index = 0; index < words.length; index += ROWS_PER_JOIN) {
      yield start +
        words
          .slice(index, index + ROWS_PER_JOIN)
          .map(cell)
          .join(end + start) +
        end;
    }
  }
}

/** Joins small pieces, since each write is a system call. */
function* inLargePieces(pieces: Iterable<string>): Iterable<string> {
  let joined = '';
  for (const piece of pieces) {
    joined += piece;
    if (joined.length < WRITE_LENGTH) continue;
    yield joined;
    joined = '';
  }
  yield joined;
}

/** The output for some totals, in pieces. */
export function formatData(
  format: DataFormat,
  totals: Totals,
  settings: Settings,
  options: DataOptions,
): Iterable<string | Uint8Array> {
  const { top, file } = options;
  const list = requestedCounts(totals, settings);
  const ranked = format === 'tsv' && top === undefined && file === undefined ? rankInKernel(list) : undefined;
  if (ranked) return [tsvOfGroups(ranked, list.counts.length)];
  if (format === 'tsv' || format === 'csv') return inLargePieces(formatRows(format, list, options));
  if (format === 'count') return [`${list.total()}${file === undefined ? '' : `\t${tsvCell(file)}`}\n`];
  const stats = toStats(totals, settings, list);
  const occurrences = [...rankForOutput(list, top)].flatMap(([words, count]) =>
    words.map((word): Pair => [word, count]),
  );
  return [`${toJson({ file, ...toSavedJson(stats, occurrences) })}\n`];
}
