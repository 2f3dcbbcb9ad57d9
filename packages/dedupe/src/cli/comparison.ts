// Decides what is compared: the columns of one or two inputs, as fields or as single values.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { ESCAPE_CODE } from '@wordwright/shared/terminal/escape-codes';
import type { Field } from '../fields/field.ts';
import { inferKinds, type RawField } from '../fields/infer-kinds.ts';
import { createRecordMatcher, type RecordMatcher } from '../fields/record-matcher.ts';
import type { OnProgress } from '../progress.ts';
import { createValueMatcher } from '../value-matcher.ts';
import { BYTES_PER_CELL, type ComparedColumn, headerAt, type Sheet } from './sheet.ts';

/** The rows of a second input are numbered on from those of the first. */
export interface Comparison {
  readonly matcher: RecordMatcher;
  /** Empty for single values. */
  readonly fields: readonly Field[];
  /** For each input, the positions of the columns that are compared. */
  readonly positions: readonly (readonly number[])[];
}

/** For each input, the columns that hold one field. */
type Source = readonly (readonly ComparedColumn[])[];

const ESCAPE_CODES = new RegExp(ESCAPE_CODE, 'g');

/** The text of some cells of a row, as it is compared: without colour codes, NULs and padding. */
export function textOf(cells: readonly string[], positions: readonly number[]): string {
  const text = positions.map((position) => cells[position]).join(' ');
  return text.replace(ESCAPE_CODES, '').replaceAll('\0', ' ').trim();
}

/** Pairs the columns that were recognised in two tables: by their headers, or else by their kinds. */
function pairRecognised(left: Sheet, right: Sheet): Source[] {
  const haveOneHeader = (a: ComparedColumn, b: ComparedColumn): boolean =>
    headerAt(left, a.position).toLowerCase() === headerAt(right, b.position).toLowerCase();
  return [...new Set(left.columns.map(({ kind }) => kind))].flatMap((kind): Source[] => {
    const [lefts, rights] = [left, right].map(({ columns }) =>
      columns.filter((column) => column.kind === kind),
    );
    const pairs = lefts.flatMap((a) =>
      rights
        .filter((b) => haveOneHeader(a, b))
        .slice(0, 1)
        .map((b) => [[a], [b]]),
    );
    if (pairs.length === Math.max(lefts.length, rights.length)) return pairs;
    // Two tables can split a name or an address in different ways, so its parts are joined.
    if (kind === 'name' || kind === 'address') return rights.length > 0 ? [[lefts, rights]] : [];
    return pairs.length === 0 && rights.length > 0 ? [[lefts.slice(0, 1), rights.slice(0, 1)]] : pairs;
  });
}

function pairColumns(sheets: readonly Sheet[]): Source[] {
  const [left, right] = sheets;
  if (right && left.isRecognised) return pairRecognised(left, right);
  // Unequal numbers of columns cannot be paired, so each side is one text.
  if (right && left.columns.length !== right.columns.length) return [[left.columns, right.columns]];
  return left.columns.map((_, at) => sheets.map(({ columns }) => [columns[at]]));
}

function readField(sheets: readonly Sheet[], source: Source): RawField {
  const cells = sheets.flatMap(({ rows }, input) => {
    const positions = source[input].map(({ position }) => position);
    return rows.map((row) => {
      const text = textOf(row.cells, positions);
      needHeap(2 * text.length + BYTES_PER_CELL);
      return text;
    });
  });
  const kinds = source.map((columns) =>
    columns.every(({ kind }) => kind === columns[0].kind) ? columns[0].kind : undefined,
  );
  return {
    header: source[0].map(({ position }) => headerAt(sheets[0], position)).join(' + '),
    kind: kinds[0] ?? kinds[1],
    cells,
  };
}

/** `onFields` is called before the long work starts, unless single values are compared. */
export function compare(
  sheets: readonly Sheet[],
  onFields: (fields: readonly Field[]) => void,
  onProgress: OnProgress,
): Comparison {
  const sources = pairColumns(sheets);
  const rawFields = sources.map((source) => readField(sheets, source));
  const positions = sheets.map((_, input) =>
    sources.flatMap((source) => source[input].map(({ position }) => position)),
  );
  const rightStart = sheets.length > 1 ? sheets[0].rows.length : undefined;
  if (rawFields.length === 1 && rawFields[0].kind === undefined) {
    return { matcher: createValueMatcher(rawFields[0].cells, rightStart, onProgress), fields: [], positions };
  }
  const fields = inferKinds(rawFields);
  onFields(fields);
  return { matcher: createRecordMatcher(fields, rightStart, onProgress), fields, positions };
}

/** As in: "First", "Last" as name; "Email" as email. */
export function describeFields(fields: readonly Field[]): string {
  const kinds = [...new Set(fields.map(({ kind }) => kind))];
  const headersOf = (kind: string): string[] =>
    fields.filter((field) => field.kind === kind).map(({ header }) => `"${header}"`);
  return kinds.map((kind) => `${headersOf(kind).join(', ')} as ${kind}`).join('; ');
}
