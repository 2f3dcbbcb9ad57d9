// Reads a word list as people and programs write one: an entry on each line, with or without a count.
import { InputError } from '@wordwright/text-input';

type Entry = [word: string, count: number];

export interface ParsedList {
  entries: Entry[];
  /** The lines whose number was taken for a count, although it may belong to the entry, as in "iPhone 15". */
  doubtfulLines?: string[];
  /** How an ambiguous list was read. */
  notice?: string;
}

/** A number whose thousands are set apart: 1,200 or 1.200 or 1 200. */
const GROUPED_NUMBER = /^[1-9]\d{0,2}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/;
const PLAIN_NUMBER = /^\d{1,15}(?:[.,]\d+)?(?:e[-+]?\d{1,2})?$/i;
const WORD_HEADING = /^(?:words?|terms?|tokens?)$/i;
const COUNT_HEADING = /^(?:counts?|freq|frequency|occurrences|n)$/i;

const COUNT_LAST = /^(?<word>.*\S) +(?<count>\d[\d.,]*)$/;
/** As `uniq -c` writes it. */
const COUNT_FIRST = /^(?<count>\d+) +(?<word>.+)$/;
/** When this share of the lines has a number, it is a count, whatever the words look like. */
const NEARLY_ALL = 0.9;
/** No list of products or versions is this long with a number on every line. */
const LONG_LIST = 100;
const MOST_TITLE_LINES = 3;

function isHunspell(path: string, lines: readonly string[]): boolean {
  if (lines.some((line) => /^[PS]FX\s+\S+\s+[YN]\s+\d/.test(line))) return true;
  // A .dic file opens with its size. Word's custom dictionaries have the same extension, but are plain lists.
  if (!/^\d+(?:\s+#.*)?$/.test(lines[0] ?? '')) return false;
  return /\.dic$/i.test(path) || lines.filter((line) => /\S\/\S/.test(line)).length > lines.length / 4;
}

/** After a tab, a full stop is always a decimal point. */
function toCount(cell: string, separator?: string): number | undefined {
  if (separator === '\t' && /^\d{1,15}\.\d+$/.test(cell)) return Number(cell);
  if (GROUPED_NUMBER.test(cell)) return Number(cell.replace(/\D/g, ''));
  return PLAIN_NUMBER.test(cell) ? Number(cell.replace(',', '.')) : undefined;
}

/** The cells of a line, without the quotation marks of CSV, and without the empty ones that a spreadsheet adds. */
function cellsOf(line: string, separator: string): string[] {
  const cells =
    separator === '\t' || !line.includes('"')
      ? line.split(separator)
      : Array.from(
          line.matchAll(new RegExp(` *"((?:[^"]|"")*)" *(?=${separator}|$)|[^${separator}]+`, 'g')),
          ([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain,
        );
  return cells.map((cell) => cell.trim()).filter((cell) => cell !== '');
}

/** The positions of the word and the count, if these cells are a header. */
function columnsOf(cells: readonly string[]): [word: number, count: number] | undefined {
  const word = cells.findIndex((cell) => WORD_HEADING.test(cell));
  const count = cells.findIndex((cell) => COUNT_HEADING.test(cell));
  return word >= 0 && count >= 0 ? [word, count] : undefined;
}

/** A separator stands between a word and a number on some line, unlike the comma of "10,000 Maniacs". */
function findSeparator(lines: readonly string[]): string | undefined {
  if (lines.some((line) => line.includes('\t'))) return '\t';
  return [';', ','].find((separator) =>
    lines.some((line) => {
      const cells = line.includes(separator) ? cellsOf(line, separator) : [];
      const hasCount = cells.some((cell) => toCount(cell) !== undefined);
      return (hasCount && cells.some((cell) => /^\p{L}/u.test(cell))) || columnsOf(cells) !== undefined;
    }),
  );
}

function parseTable(lines: readonly string[], separator: string): ParsedList {
  const rows = lines.map((line) => cellsOf(line, separator));
  // A title may stand above the header.
  const headerIndex = rows
    .slice(0, MOST_TITLE_LINES + 1)
    .findIndex((cells) => columnsOf(cells) !== undefined);
  const header = rows[headerIndex] ?? ['word', 'count'];
  const [wordColumn, countColumn] = columnsOf(header) ?? [0, 1];
  const entries: Entry[] = [];
  for (let index = headerIndex + 1; index < rows.length; index++) {
    const cells = rows[index];
    const count = cells.length === header.length ? toCount(cells[countColumn], separator) : undefined;
    // "Washington, D.C." needs no count, and no quotation marks.
    const isPhrase = separator !== '\t' && cells.every((cell) => toCount(cell) === undefined);
    if (count !== undefined) entries.push([cells[wordColumn], count]);
    else if (cells.length <= 1) entries.push([cells[0] ?? '', 1]);
    else if (isPhrase) entries.push([lines[index], 1]);
    else {
      const name = { '\t': 'a tab', ';': 'a semicolon', ',': 'a comma' }[separator];
      const line = JSON.stringify(lines[index].slice(0, 60));
      throw new InputError(`expected a word, or a word, ${name} and a count, but got ${line}`);
    }
  }
  return { entries };
}

function splitAtSpace(line: string, layout: RegExp): Entry | undefined {
  const { word, count = '' } = layout.exec(line)?.groups ?? {};
  const value = toCount(count);
  return value === undefined ? undefined : [word, value];
}

/** "haus 900" is a word and its count, but "iPhone 15" is one entry. The list as a whole decides, and its capitals. */
function parseLines(allLines: readonly string[]): ParsedList {
  const lines = /^word +count$/i.test(allLines[0] ?? '') ? allLines.slice(1) : allLines;
  const layout = lines.every((line) => COUNT_FIRST.test(line)) ? COUNT_FIRST : COUNT_LAST;
  const split = lines.map((line) => splitAtSpace(line, layout));
  const numbered = lines.filter((_, index) => split[index] !== undefined);
  const share = numbered.length / lines.length;
  const withCapitals = numbered.filter((line) => /\p{Lu}/u.test(line)).length;
  const example = JSON.stringify(numbered[0]?.slice(0, 60));

  if (share >= NEARLY_ALL || (share > 0.5 && withCapitals === 0)) {
    const entries = lines.map((line, index): Entry => split[index] ?? [line, 1]);
    if (lines !== allLines || numbered.length >= LONG_LIST) return { entries };
    const notice = `read ${example} as a word and its count; to keep such a line whole, add a tab and a count`;
    return { entries, doubtfulLines: numbered, notice: share < 1 || withCapitals > 0 ? notice : undefined };
  }
  const notice = `read ${example} as one entry; if the number is a count, put a tab before it`;
  return {
    entries: lines.map((line) => [line, 1]),
    notice: share > 0.5 || withCapitals < numbered.length ? notice : undefined,
  };
}

/** @param lines The lines of the file, trimmed, without the blank ones. */
export function parseWordList(path: string, lines: readonly string[]): ParsedList {
  if (isHunspell(path, lines)) {
    throw new InputError(
      'is a Hunspell file, not a list of every word; make a plain list with: unmunch file.dic file.aff > words.txt',
    );
  }
  const content = lines.filter((line) => !line.startsWith('# '));
  const separator = findSeparator(content);
  return separator === undefined ? parseLines(content) : parseTable(content, separator);
}
