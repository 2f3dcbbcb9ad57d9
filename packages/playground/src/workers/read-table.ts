// Tells a pasted table from a list of names, and chooses the columns to compare.
import { parse } from 'csv-parse/browser/esm/sync';
import type { FieldKind } from 'wordwright';
import { defaultColumns } from '../../../dedupe/src/fields/infer-kinds.ts';

const DELIMITERS = [',', ';', '\t'];
/** The share of the rows that must have as many cells as the first. */
const REGULAR_SHARE = 0.8;

export interface Table {
  /** Each row's cells, by the names of their columns. */
  records: Record<string, string>[];
  /** The option for `findDuplicates`: kinds where a header gives them, and otherwise names alone. */
  fields: Record<string, FieldKind> | string[];
}

function parseWith(text: string, delimiter: string): string[][] {
  const leniency = { relax_quotes: true, relax_column_count: true, skip_records_with_empty_values: true };
  try {
    return parse(text, { ...leniency, delimiter, record_delimiter: ['\r\n', '\n', '\r'] });
  } catch {
    // A quote is never closed, so this is not a table.
    return [];
  }
}

/** In a list of names such as `Smith, John`, a space follows each comma. */
function isTable(rows: readonly string[][]): boolean {
  const [first = []] = rows;
  const regular = rows.filter((row) => row.length === first.length);
  return (
    first.slice(1).some((cell) => !cell.startsWith(' ')) && regular.length >= rows.length * REGULAR_SHARE
  );
}

/** A column that only numbers the rows would make every row differ from every other. */
function numbersRows(cells: readonly string[]): boolean {
  return cells.every((cell) => /^\d{1,6}$/.test(cell)) && new Set(cells).size === cells.length;
}

/** Returns `undefined` for a text that is a plain list. */
export function readTable(text: string): Table | undefined {
  const [rows] = DELIMITERS.map((delimiter) => parseWith(text, delimiter))
    .filter(isTable)
    .sort(([a], [b]) => b.length - a.length);
  if (!rows) return undefined;
  const [first, ...rest] = rows;
  const recognised = defaultColumns(first, rest);
  const hasHeader = recognised.length > 0;
  const nameAt = (position: number): string =>
    hasHeader && first[position] && first.indexOf(first[position]) === position
      ? first[position]
      : `column${position + 1}`;
  const records = (hasHeader ? rest : rows).map((row) =>
    Object.fromEntries(row.map((cell, position) => [nameAt(position), cell])),
  );
  if (hasHeader) {
    return {
      records,
      fields: Object.fromEntries(recognised.map(({ position, kind }) => [nameAt(position), kind])),
    };
  }
  const fields = first.flatMap((_, position) =>
    numbersRows(rows.map((row) => row[position] ?? '')) ? [] : nameAt(position),
  );
  return fields.length > 0 ? { records, fields } : undefined;
}
