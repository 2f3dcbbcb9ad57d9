// A field other than the name, reduced to its distinct values, with the way to compare two of them.
import { alignWords, type Side } from '../alignment.ts';
import { type Corpus, createCorpus, type Entry } from '../corpus.ts';
import type { RightStart } from '../matcher.ts';
import { scoreAlignment } from '../score.ts';
import { compareDates, readDates } from './dates.ts';
import { withPlainDigits } from './digits.ts';
import {
  CLOSE,
  DIFFERENT,
  EQUAL,
  type Field,
  type FieldKind,
  type Level,
  NO_VALUE,
  PARTIAL,
} from './field.ts';
import { readHeader } from './headers.ts';
import {
  areRowNumbers,
  compareEmails,
  compareIds,
  comparePhones,
  isOfficeEmail,
  LOCAL_DIGITS,
  readEmail,
  readId,
  readPhone,
} from './identifiers.ts';

export type ColumnKind = Exclude<FieldKind, 'name'>;

export interface Column {
  readonly kind: ColumnKind;
  /** For each row, the id of its value. Ids follow the sorted values. */
  readonly valueOfRow: Int32Array;
  readonly valueCount: number;
  /** Compares two different values. */
  compare(a: number, b: number): Level;
  /** What a value has in common with the values that are worth comparing with it. */
  keysOf(value: number): string[];
  /** About how many values of its shape there are. In a small table, this says how rare a value is. */
  rangeOf(value: number): number;
  /** Whether the people of one household or workplace have this value in common. */
  isShared(value: number): boolean;
}

const CLOSE_SCORE = 0.8;
const PARTIAL_SCORE = 0.3;
const WORD_RANGE = 16;
const NUMBER_RANGE = 256;
/** The last word of an address is often one that the whole table has, such as a country or "Street". */
const LAST_ADDRESS_WORD_RANGE = 4;
const MAX_RANGE = 2 ** 20;
/** The days of a lifetime. */
const DATE_RANGE = 30_000;
const YEAR_RANGE = 80;

/** For each of `rowCount` rows, the id of its entry. */
export function entryOfRow({ entries }: Corpus, rowCount: number): Int32Array {
  const ids = new Int32Array(rowCount).fill(NO_VALUE);
  for (const { id, indices } of entries) for (const row of indices) ids[row] = id;
  return ids;
}

function isAllAligned({ words, aligned }: Side): boolean {
  return words.every((_, position) => aligned[position] !== 0);
}

function compareWords(a: Entry, b: Entry): Level {
  const alignment = alignWords(a, b);
  const score = scoreAlignment(alignment);
  if (score === 1) return EQUAL;
  // "2450 Broadway" is the start of "2450 Broadway, between 90th and 91st Streets".
  const isPart =
    alignment.links.length === 0 && (isAllAligned(alignment.left) || isAllAligned(alignment.right));
  if (score >= CLOSE_SCORE || (isPart && Math.min(a.words.length, b.words.length) > 1)) return CLOSE;
  return score >= PARTIAL_SCORE ? PARTIAL : DIFFERENT;
}

/** The whole value, and the rarest of its words that another value has too. */
function keysOfWords({ id, words }: Entry): string[] {
  const shared = words.filter(({ count }) => count > 1).sort((a, b) => a.count - b.count || a.id - b.id);
  return [`#${id}`, ...shared.slice(0, 1).map(({ text }) => text)];
}

function rangeOfText({ words }: Entry): number {
  return words.reduce((range, { isNumber }) => range * (isNumber ? NUMBER_RANGE : WORD_RANGE), 1);
}

function rangeOfAddress(address: Entry): number {
  return (rangeOfText(address) / WORD_RANGE) * LAST_ADDRESS_WORD_RANGE;
}

interface WordRules {
  range(value: Entry): number;
  readonly isShared: boolean;
}

function wordColumn(kind: ColumnKind, cells: readonly string[], { range, isShared }: WordRules): Column {
  const corpus = createCorpus(cells);
  const { entries } = corpus;
  return {
    kind,
    valueOfRow: entryOfRow(corpus, cells.length),
    valueCount: entries.length,
    compare: (a, b) => compareWords(entries[a], entries[b]),
    keysOf: (value) => keysOfWords(entries[value]),
    rangeOf: (value) => Math.min(MAX_RANGE, range(entries[value])),
    isShared: () => isShared,
  };
}

/** How the values of a kind are compared, once each has a single spelling. */
interface CodeRules {
  compare(a: string, b: string): Level;
  key?(code: string): string;
  range?(code: string): number;
  isShared?(code: string): boolean;
}

function codeColumn(kind: ColumnKind, codeOfRow: readonly string[], rules: CodeRules): Column {
  const codes = [...new Set(codeOfRow)].filter((code) => code !== '').sort();
  const ids = new Map(codes.map((code, id) => [code, id]));
  return {
    kind,
    valueOfRow: Int32Array.from(codeOfRow, (code) => ids.get(code) ?? NO_VALUE),
    valueCount: codes.length,
    compare: (a, b) => rules.compare(codes[Math.min(a, b)], codes[Math.max(a, b)]),
    keysOf: (value) => [rules.key?.(codes[value]) ?? codes[value]],
    rangeOf: (value) => rules.range?.(codes[value]) ?? MAX_RANGE,
    isShared: (value) => rules.isShared?.(codes[value]) ?? false,
  };
}

/** A postcode loses the extension of ZIP+4, and the leading zeros that spreadsheets drop. */
function withPlainPostcode(cell: string): string {
  return withPlainDigits(cell)
    .replace(/(?<=\b\d{5})-\d{4}$/, '')
    .replace(/^0+(?=\d+$)/, '');
}

/** Whether a column holds something that each member of a household has for themselves. */
export function isPersonal({ kind }: Column): boolean {
  return kind === 'email' || kind === 'id' || kind === 'date';
}

export function createColumn({ header, cells }: Field, kind: ColumnKind, rightStart: RightStart): Column {
  switch (kind) {
    case 'address':
      return wordColumn(kind, cells.map(withPlainPostcode), { range: rangeOfAddress, isShared: true });
    case 'text': {
      const { says } = readHeader(header);
      return wordColumn(kind, cells, {
        range: says('sex') ? () => 2 : rangeOfText,
        isShared: says('organisation'),
      });
    }
    case 'email':
      return codeColumn(kind, cells.map(readEmail), { compare: compareEmails, isShared: isOfficeEmail });
    case 'id': {
      const ids = cells.map(readId);
      // Duplicates never share a row number, so it says nothing.
      const isUseless = rightStart === undefined && areRowNumbers(ids);
      return codeColumn(kind, isUseless ? ids.fill('') : ids, { compare: compareIds });
    }
    case 'phone':
      return codeColumn(kind, cells.map(readPhone), {
        compare: comparePhones,
        key: (number) => number.slice(-LOCAL_DIGITS),
        isShared: () => true,
      });
    case 'date': {
      // Two lists may write the day and the month in different orders.
      const lists =
        rightStart === undefined ? [cells] : [cells.slice(0, rightStart), cells.slice(rightStart)];
      return codeColumn(kind, lists.flatMap(readDates), {
        compare: compareDates,
        range: (date) => (/^\d{6}(?!00)\d\d$/.test(date) ? DATE_RANGE : YEAR_RANGE),
      });
    }
  }
}
