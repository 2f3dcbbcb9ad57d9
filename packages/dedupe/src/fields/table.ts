// The input, reduced to its distinct records. They are sorted by their values, and all later steps work from that
// order, which is why no result depends on the order of the rows.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { type Corpus, createCorpus } from '../corpus.ts';
import { BYTES_PER_ITEM } from '../heap-costs.ts';
import type { RightStart } from '../matcher.ts';
import { type Column, createColumn, entryOfRow } from './column.ts';
import { EQUAL, type Field, type Level, MISSING, NO_VALUE } from './field.ts';
import { readHeader } from './headers.ts';
import { compareNames, MISSING_NAME, type NameComparison, withPlainTitles } from './names.ts';

export interface Table {
  /** For each record, the positions of the rows that hold it, in ascending order. */
  readonly records: readonly (readonly number[])[];
  readonly recordOfRow: Int32Array;
  readonly rightStart: RightStart;
  /** How many fields hold the name. */
  readonly nameFieldCount: number;
  readonly names: Corpus;
  /** For each record, the id of its name among the entries of `names`. */
  readonly nameOf: Int32Array;
  /** For each record, an id of its given name, if a field is known to hold that. */
  readonly givenNameOf: Int32Array;
  readonly columns: readonly Column[];
  /** For each column and then each record, the id of its value. */
  readonly valueIds: readonly Int32Array[];
}

/** How two records agree. */
export interface Comparison {
  readonly first: number;
  readonly second: number;
  readonly name: NameComparison;
  /** For each column. */
  readonly levels: readonly Level[];
}

export function joinCells(fields: readonly Field[], rowCount: number): readonly string[] {
  if (fields.length === 1) return fields[0].cells;
  return Array.from({ length: rowCount }, (_, row) => {
    needHeap(BYTES_PER_ITEM);
    return fields.map(({ cells }) => cells[row]).join(' ');
  });
}

/** Sorts the rows by their values, and gathers those that are equal. Rows without any value are left out. */
function distinctRecords(valuesOfRows: readonly Int32Array[], rowCount: number): number[][] {
  function compareRows(a: number, b: number): number {
    for (const values of valuesOfRows) if (values[a] !== values[b]) return values[a] - values[b];
    return 0;
  }
  const rows = Array.from({ length: rowCount }, (_, row) => row)
    .filter((row) => valuesOfRows.some((values) => values[row] !== NO_VALUE))
    .sort(compareRows);
  const records: number[][] = [];
  rows.forEach((row, at) => {
    needHeap(BYTES_PER_ITEM);
    if (at > 0 && compareRows(rows[at - 1], row) === 0) records[records.length - 1].push(row);
    else records.push([row]);
  });
  return records;
}

export function createTable(fields: readonly Field[], rightStart: RightStart): Table {
  const rowCount = fields[0].cells.length;
  const nameFields = fields.filter(({ kind }) => kind === 'name');
  const names = createCorpus(joinCells(nameFields, rowCount).map(withPlainTitles));
  const givenNames =
    nameFields.length > 1 ? nameFields.find(({ header }) => readHeader(header).says('givenName')) : undefined;
  const nameOfRow = entryOfRow(names, rowCount);
  const givenNameOfRow = entryOfRow(createCorpus(givenNames?.cells ?? []), rowCount);
  const columns = fields.flatMap((field) => {
    needHeap(rowCount * BYTES_PER_ITEM);
    return field.kind === 'name' ? [] : createColumn(field, field.kind, rightStart);
  });

  const valuesOfRows = [nameOfRow, givenNameOfRow, ...columns.map(({ valueOfRow }) => valueOfRow)];
  const records = distinctRecords(valuesOfRows, rowCount);
  const [nameOf, givenNameOf, ...valueIds] = valuesOfRows.map((values) =>
    Int32Array.from(records, ([row]) => values[row]),
  );
  const recordOfRow = new Int32Array(rowCount).fill(NO_VALUE);
  for (const [record, rows] of records.entries()) for (const row of rows) recordOfRow[row] = record;
  return {
    records,
    recordOfRow,
    rightStart,
    nameFieldCount: nameFields.length,
    names,
    nameOf,
    givenNameOf,
    columns,
    valueIds,
  };
}

export function compareNamesOf(
  { names, nameOf, givenNameOf, nameFieldCount }: Table,
  first: number,
  second: number,
): NameComparison {
  if (nameOf[first] === NO_VALUE || nameOf[second] === NO_VALUE) return MISSING_NAME;
  const sharesGivenName = givenNameOf[first] !== NO_VALUE && givenNameOf[first] === givenNameOf[second];
  return compareNames(
    names.entries[nameOf[first]],
    names.entries[nameOf[second]],
    nameFieldCount > 1 ? sharesGivenName : undefined,
  );
}

export function compareCells(
  { columns, valueIds }: Table,
  column: number,
  first: number,
  second: number,
): Level {
  const a = valueIds[column][first];
  const b = valueIds[column][second];
  if (a === NO_VALUE || b === NO_VALUE) return MISSING;
  return a === b ? EQUAL : columns[column].compare(a, b);
}

export function compareRecords(
  table: Table,
  first: number,
  second: number,
  name = compareNamesOf(table, first, second),
): Comparison {
  return {
    first,
    second,
    name,
    levels: table.columns.map((_, column) => compareCells(table, column, first, second)),
  };
}
