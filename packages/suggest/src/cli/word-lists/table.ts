// A word list in columns, as `words-counted` and spreadsheets write it.
import { InputError } from '@wordwright/text-input';
import { type Entry, type ParsedList, toCount } from './entries.ts';

const SEPARATOR_NAMES = { '\t': 'a tab', ';': 'a semicolon', ',': 'a comma' };
type Separator = keyof typeof SEPARATOR_NAMES;

const WORD_HEADING = /^(?:words?|terms?|tokens?)$/i;
const COUNT_HEADING = /^(?:counts?|freq|frequency|occurrences|n)$/i;
const MOST_TITLE_LINES = 3;

/** The cells of a line, without their quotation marks, and without the empty ones that a spreadsheet adds. */
function cellsOf(line: string, separator: Separator): string[] {
  // In TSV a quotation mark is part of the word, unless every cell has them.
  const isQuoted = separator === '\t' ? /"\t"/.test(line) : line.includes('"');
  const cells = isQuoted
    ? Array.from(
        line.matchAll(new RegExp(` *"((?:[^"]|"")*)" *(?=${separator}|$)|[^${separator}]+`, 'g')),
        ([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain,
      )
    : line.split(separator);
  return cells.map((cell) => cell.trim()).filter((cell) => cell !== '');
}

/** The positions of the word and the count, if these cells are a header. */
function columnsOf(cells: readonly string[]): [word: number, count: number] | undefined {
  const word = cells.findIndex((cell) => WORD_HEADING.test(cell));
  const count = cells.findIndex((cell) => COUNT_HEADING.test(cell));
  return word >= 0 && count >= 0 ? [word, count] : undefined;
}

function isCount(cell: string): boolean {
  return toCount(cell) !== undefined;
}

/** A comma with a space after it is more often punctuation, as in "Washington, D.C." or "March 5, 2020". */
function isPunctuated(line: string, separator: Separator): boolean {
  return separator !== '\t' && line.includes(`${separator} `) && !line.startsWith('"');
}

/** The separator of a list that has columns. The comma of "10,000 Maniacs" is none, since no word stands beside it. */
export function findSeparator(lines: readonly string[]): Separator | undefined {
  if (lines.some((line) => line.includes('\t'))) return '\t';
  return ([';', ','] as const).find((separator) => {
    function isRow(line: string): boolean {
      const cells = line.includes(separator) ? cellsOf(line, separator) : [];
      return (
        (cells.some(isCount) && cells.some((cell) => /^\p{L}/u.test(cell))) || columnsOf(cells) !== undefined
      );
    }
    const hasPlainRow = lines.some((line) => !isPunctuated(line, separator) && isRow(line));
    return hasPlainRow || lines.filter(isRow).length > lines.length / 2;
  });
}

function countIn(cell: string, separator: Separator): number | undefined {
  // After a tab, a full stop is always a decimal point.
  return separator === '\t' && /^\d{1,15}\.\d+$/.test(cell) ? Number(cell) : toCount(cell);
}

export function parseTable(lines: readonly string[], separator: Separator): ParsedList {
  const rows = lines.map((line) => cellsOf(line, separator));
  // A title may stand above the header.
  const headerIndex = rows
    .slice(0, MOST_TITLE_LINES + 1)
    .findIndex((cells) => columnsOf(cells) !== undefined);
  const isCountFirst =
    rows.every(([first = '']) => isCount(first)) && !rows.every((cells) => cells.every(isCount));
  const header = rows[headerIndex] ?? (isCountFirst ? ['count', 'word'] : ['word', 'count']);
  const [wordColumn, countColumn] = columnsOf(header) ?? [0, 1];

  const entries: Entry[] = [];
  for (let index = headerIndex + 1; index < rows.length; index++) {
    const [line, cells] = [lines[index], rows[index]];
    if (cells.length === 0) continue;
    // A remark in the last column may be missing.
    const hasColumns = cells.length > Math.max(wordColumn, countColumn) && cells.length <= header.length;
    const count = hasColumns ? countIn(cells[countColumn], separator) : undefined;
    if (count !== undefined) entries.push([cells[wordColumn], count]);
    else if (cells.length === 1) entries.push([cells[0], 1]);
    else if (isPunctuated(line, separator) && !cells.some(isCount)) entries.push([line, 1]);
    else {
      const start = JSON.stringify(line.slice(0, 60));
      throw new InputError(
        `expected a word, or a word, ${SEPARATOR_NAMES[separator]} and a count, but got ${start}`,
      );
    }
  }
  return { entries };
}
