// Writes a table so that a spreadsheet opens it correctly, and runs nothing in it.
import { printable } from '@wordwright/cli-kit';
import type { FormulaGuard } from '../formulas.ts';
import type { Layout } from '../sheet.ts';
import { quote } from './quote.ts';

/** Without this mark, Excel reads UTF-8 as the computer's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
// A spreadsheet that expects another delimiter would start a new cell with this formula.
const FORMULA_AFTER_DELIMITER = /[,;\t] *[=+\-@]/;

export interface TableOutput {
  readonly layout: Layout;
  readonly header: readonly string[];
  /** Makes the rows one at a time, so that a large table is never held twice. */
  rows(): Iterable<readonly string[]>;
}

export interface WriteOptions {
  readonly guard: FormulaGuard;
  /** Whether a table that is not all ASCII starts with a byte-order mark. */
  readonly marksEncoding: boolean;
  /** Whether a terminal will show the table. */
  readonly terminal: boolean;
}

function* allRows({ layout, header, rows }: TableOutput): Iterable<readonly string[]> {
  yield* layout.title.map(({ cells }) => cells);
  yield header;
  yield* rows();
}

function isAscii(table: TableOutput): boolean {
  const isBeyondAscii = (text: string): boolean => /[^\0-\x7f]/.test(text);
  for (const cells of allRows(table)) if (cells.some(isBeyondAscii)) return false;
  return !isBeyondAscii(table.layout.delimiter);
}

/** The lines of a table, with their line ends. */
export function* formatTable(
  table: TableOutput,
  { guard, marksEncoding, terminal }: WriteOptions,
): Iterable<string> {
  const { delimiter, lineEnd, declaresDelimiter } = table.layout;

  function formatCell(cell: string): string {
    const text = guard.apply(terminal ? printable(cell) : cell);
    const needsQuotes =
      text.includes(delimiter) || /["\r\n]/.test(text) || FORMULA_AFTER_DELIMITER.test(text);
    return needsQuotes ? quote(text) : text;
  }

  if (marksEncoding && !isAscii(table)) yield BYTE_ORDER_MARK;
  if (declaresDelimiter) yield `sep=${delimiter}${lineEnd}`;
  for (const cells of allRows(table)) yield cells.map(formatCell).join(delimiter) + lineEnd;
}
