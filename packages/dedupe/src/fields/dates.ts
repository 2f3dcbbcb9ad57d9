// Reads dates in their usual spellings, and compares them by value.
import { removeAccents } from '@wordwright/shared/unicode/accents';
import { withPlainDigits } from './digits.ts';
import { CLOSE, DIFFERENT, type Level, PARTIAL } from './field.ts';
import { isOneSlipApart } from './identifiers.ts';

/** How the names of the months start in the larger European languages, without accents. */
const MONTHS = [
  /^(?:jan|ene|gen|sty|янв)/,
  /^(?:fe[bv]|lut|фев)/,
  /^(?:ma+r|mrz|mrt|мар)/,
  /^(?:a[pbv]r|kwi|апр)/,
  /^(?:ma[yijg]|mei|ма[ия])/,
  /^(?:jun|juin|giu|cze|июн)/,
  /^(?:jul|juil|lug|lip|июл)/,
  /^(?:aug|ago|aou|sie|авг)/,
  /^(?:se[pt]|wrz|сен)/,
  /^(?:o[ckut]t|paz|окт)/,
  /^(?:nov|lis|ноя)/,
  /^(?:de[czs]|dic|gru|дек)/,
];
const TIME = /(?:t|\b)\d{1,2}:\d\d.*$/;
/** A two-digit year below this is in the 2000s, as in spreadsheets. */
const CENTURY_PIVOT = 30;
/** A spreadsheet counts days from 30 December 1899, which is this many days before 1970. */
const SPREADSHEET_EPOCH = 25_569;
const DAY_MILLISECONDS = 86_400_000;
/** The dates that databases and spreadsheets put in place of none. */
const NO_DATE = /^(?:000[01]|9999|18991230|19000101)/;
const LONGEST_DATE = 80;

interface DateParts {
  readonly year: string;
  readonly month: string;
  readonly day: string;
  /** Whether the day and the month are two leading numbers, which a country may write in either order. */
  readonly mayBeSwapped?: boolean;
}

function partsOfNumber(digits: string): DateParts | undefined {
  if (digits.length === 4) return { year: digits, month: '0', day: '0' };
  if (digits.length === 5) {
    return parseDate(new Date((Number(digits) - SPREADSHEET_EPOCH) * DAY_MILLISECONDS).toISOString());
  }
  if (digits.length !== 8) return undefined;
  const endsWithYear = /^[0-3]\d[0-3]\d(?:19|20)/.test(digits) && !/^(?:19|20)\d\d(?:0|1[0-2])/.test(digits);
  return endsWithYear
    ? { day: digits.slice(0, 2), month: digits.slice(2, 4), year: digits.slice(4), mayBeSwapped: true }
    : { year: digits.slice(0, 4), month: digits.slice(4, 6), day: digits.slice(6) };
}

/** The number of the month that a text names, or 0. The last name counts, since "mardi" can come before "mars". */
function namedMonth(text: string): number {
  const months = (text.match(/\p{L}{3,}/gu) ?? []).map(
    (word) => MONTHS.findIndex((name) => name.test(word)) + 1,
  );
  return months.findLast((month) => month > 0) ?? 0;
}

function parseDate(cell: string): DateParts | undefined {
  if (cell.length > LONGEST_DATE) return undefined;
  const text = removeAccents(withPlainDigits(cell).toLowerCase()).replace(TIME, '');
  const numbers = text.match(/\d+/g) ?? [];
  const [first = '', second = '0', third = '0'] = numbers;
  const month = namedMonth(text);
  if (month > 0 && numbers.length === 1)
    return first.length === 4 ? { year: first, month: `${month}`, day: '0' } : undefined;
  if (month > 0 && numbers.length === 2) {
    const [year, day] = first.length === 4 ? [first, second] : [second, first];
    return { year, month: `${month}`, day };
  }
  if (numbers.length === 1) return partsOfNumber(first);
  if (first.length === 4 && numbers.length <= 3) return { year: first, month: second, day: third };
  return numbers.length === 3 ? { day: first, month: second, year: third, mayBeSwapped: true } : undefined;
}

function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return (Number(year) < CENTURY_PIVOT ? '20' : '19') + year;
}

/** Whether a cell is a day of a real month, or with `orYear` also a year or a month alone. */
export function isDate(cell: string, orYear = false): boolean {
  const parts = parseDate(cell);
  if (!parts || !/^[12]\d{3}$/.test(fullYear(parts.year))) return false;
  const [lower, higher] = [Number(parts.day), Number(parts.month)].sort((a, b) => a - b);
  return lower <= 12 && higher <= 31 && (orYear || lower > 0);
}

/**
 * Writes the dates of a column as YYYYMMDD, with 00 for a part that is not given. A cell that is no date stays as it
 * is. 03/07/1984 is read in the order that the column's other dates show, and otherwise with the day first.
 */
export function readDates(cells: readonly string[]): string[] {
  const dates = cells.map(parseDate);
  const swappable = dates.filter((date) => date?.mayBeSwapped) as DateParts[];
  const countAbove12 = (part: 'day' | 'month'): number =>
    swappable.filter((date) => Number(date[part]) > 12).length;
  const isMonthFirst = countAbove12('month') > countAbove12('day');

  return dates.map((date, row) => {
    if (!date) return cells[row].trim().toLowerCase();
    const isSwapped =
      date.mayBeSwapped && Number(date.day) <= 12 && (isMonthFirst || Number(date.month) > 12);
    const [month, day] = isSwapped ? [date.day, date.month] : [date.month, date.day];
    const value = fullYear(date.year) + month.padStart(2, '0') + day.padStart(2, '0');
    return NO_DATE.test(value) ? '' : value;
  });
}

/** Compares two different results of {@link readDates}. */
export function compareDates(a: string, b: string): Level {
  const partsOf = (date: string): string[] => [date.slice(0, 4), date.slice(4, 6), date.slice(6)];
  const [first, second] = [partsOf(a), partsOf(b)];
  const isSwapped = first[0] === second[0] && first[1] === second[2] && first[2] === second[1];
  if (isSwapped || a.slice(2) === b.slice(2)) return CLOSE;
  if (a.endsWith('00') || b.endsWith('00')) {
    return first.every((part, at) => part === second[at] || part === '00' || second[at] === '00')
      ? PARTIAL
      : DIFFERENT;
  }
  if (isOneSlipApart(a, b)) return CLOSE;
  return first.filter((part, at) => part === second[at]).length === 2 ? PARTIAL : DIFFERENT;
}
