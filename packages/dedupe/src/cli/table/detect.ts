// Works out a table's delimiter and header row, by reading its first rows with each delimiter in turn.
import { isBlank, type Row } from '../sheet.ts';
import { isColumnNumber, positionsOf, splitKind } from './columns.ts';
import { parseRows } from './parse.ts';

export const DELIMITERS = [',', ';', '\t', '|'];

const SAMPLE_ROWS = 100;
const SAMPLE_LENGTH = 1 << 20;

/** How the start of a text looks with one delimiter. */
export interface Reading {
  readonly delimiter: string;
  readonly header: Row;
  /** The rows below the header that are not empty. */
  readonly body: readonly Row[];
  /** How many of the wanted columns the header has. */
  readonly columnsFound: number;
  /** The share of the body that has as many cells as the header. */
  readonly regularity: number;
}

/** The cells that are not blank. A first cell counts if all others are filled: pandas leaves it blank in a header. */
export function filledCells({ cells }: Row): number {
  const filled = cells.filter((cell) => !isBlank(cell)).length;
  return filled > 0 && filled === cells.length - 1 && isBlank(cells[0]) ? cells.length : filled;
}

function read(text: string, delimiter: string, firstLine: number, columns: readonly string[]): Reading[] {
  const rows = parseRows(text, delimiter, firstLine, SAMPLE_ROWS).rows.filter((row) => filledCells(row) > 0);
  if (rows.length === 0) return [];
  const found = rows.map(({ cells }) => columns.filter((name) => positionsOf(name, cells).length > 0).length);
  const columnsFound = Math.max(...found);
  // The header is the first row with the wanted columns, unless that row is so empty that it must be a title.
  const candidates = rows.filter((_, index) => found[index] === columnsFound);
  const mostFilled = Math.max(...candidates.map(filledCells));
  const header = candidates.find((row) => filledCells(row) > mostFilled / 2) as Row;
  const body = rows.filter((row) => row.line > header.line);
  const regular = body.filter((row) => row.cells.length === header.cells.length);
  return [{ delimiter, header, body, columnsFound, regularity: (regular.length + 1) / (body.length + 1) }];
}

/** A reading is better if it has more of the columns, then if it splits more of the rows evenly. */
function compareReadings(a: Reading, b: Reading): number {
  const evenRows = ({ header, body, regularity }: Reading): number =>
    header.cells.length > 1 ? regularity * (body.length + 1) : 0;
  return (
    b.columnsFound - a.columnsFound ||
    evenRows(b) - evenRows(a) ||
    b.header.cells.length - a.header.cells.length ||
    b.regularity - a.regularity
  );
}

/** The best reading of a text, or `undefined` if it has no rows. */
export function detectTable(
  text: string,
  delimiters: readonly string[],
  firstLine: number,
  columns: readonly string[],
): Reading | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  // A number could be in any row, so it says nothing about which row is the header.
  const names = columns
    .flatMap((choice) => [...new Set([choice, splitKind(choice).name])])
    .filter((name) => !isColumnNumber(name));
  return delimiters
    .flatMap((delimiter) => read(sample, delimiter, firstLine, names))
    .sort(compareReadings)[0];
}

/** Whether a text is clearly a table. In a list of names such as `Smith, John`, a space follows each comma. */
export function looksLikeTable({ header, body, regularity }: Reading): boolean {
  const isPunctuation = header.cells.slice(1).every((cell) => cell.startsWith(' '));
  return !isPunctuation && body.length > 0 && regularity >= 0.8 && header.line <= body.length + 2;
}
