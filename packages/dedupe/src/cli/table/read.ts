import { UsageError } from '@wordwright/cli-kit';
import { defaultColumns } from '../../fields/infer-kinds.ts';
import { checkRowCount, MAX_ROWS } from '../limits.ts';
import { isBlank, type Row, type Sheet } from '../sheet.ts';
import { findColumn, listColumns } from './columns.ts';
import { DELIMITERS, detectTable, filledCells, looksLikeTable, type Reading } from './detect.ts';
import { parseRows } from './parse.ts';

/** Excel reads the delimiter from a first line such as `sep=;`. */
const DELIMITER_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i;
const TABLE_EXTENSION = /\.[ct]sv$/i;

export interface TableRequest {
  /** The file's name, for messages. */
  readonly label: string;
  /** The columns to compare. With none, the text may be a plain list. */
  readonly columns: readonly string[];
  readonly onNotice: (message: string) => void;
}

/** Gives every row as many cells as the header, as a spreadsheet would. No text is dropped. */
function evenOut(rows: readonly Row[], width: number, onNotice: TableRequest['onNotice']): void {
  const shortRows = rows.filter(({ cells }) => cells.length < width && !cells.every(isBlank));
  for (const { cells, line } of rows) {
    if (cells.length > width && !cells.slice(width).every(isBlank)) {
      throw new Error(
        `line ${line} has ${cells.length} cells, but the header has ${width}; put quotes around any cell that holds the delimiter`,
      );
    }
    const oldLength = cells.length;
    cells.length = width;
    cells.fill('', oldLength);
  }
  if (shortRows.length === 0) return;
  const others = shortRows.length > 1 ? ` (and ${shortRows.length - 1} more)` : '';
  onNotice(`line ${shortRows[0].line}${others} has fewer cells than the header, so empty cells are added`);
}

function unclosedQuote(line: number): Error {
  return new Error(`line ${line} has a quote that is never closed; close it, or remove it`);
}

function askForColumns(label: string, { header }: Reading): UsageError {
  return new UsageError(
    `${label} is a table with the columns ${listColumns(header.cells)}; choose with --column, or compare whole lines with --lines`,
  );
}

/** Reads a text as a table. Returns `undefined` if no columns were asked for and the text is a plain list. */
export function readTable(file: string, { label, columns, onNotice }: TableRequest): Sheet | undefined {
  const declaration = DELIMITER_LINE.exec(file);
  const text = file.slice(declaration?.[0].length);
  const firstLine = declaration ? 2 : 1;
  const reading = detectTable(text, declaration ? [declaration[1]] : DELIMITERS, firstLine, columns);
  if (columns.length === 0) {
    if (!reading || !(declaration || TABLE_EXTENSION.test(label) || looksLikeTable(reading)))
      return undefined;
    // The header alone shows that there is no name, so a text that only looks like a table is not parsed.
    if (defaultColumns(reading.header.cells, []).length === 0) throw askForColumns(label, reading);
  }

  const delimiter = reading?.delimiter ?? ',';
  const headerLine = reading?.header.line ?? 0;
  const parsed = parseRows(text, delimiter, firstLine, headerLine + MAX_ROWS + 1);
  if (parsed.brokenLine !== undefined) throw unclosedQuote(parsed.brokenLine);
  if (!reading) throw new Error('has no header row; start the table with the names of its columns');

  const header = reading.header.cells;
  const chosen = columns.map((choice) => findColumn(choice, header, label));
  const title = parsed.rows.filter(({ line }) => line < headerLine);
  if (title.some((row) => filledCells(row) >= filledCells(reading.header))) {
    onNotice(`line ${headerLine} is read as the header, so the rows above it are not compared`);
  }
  const rows = parsed.rows.slice(title.length + 1);
  checkRowCount(rows.length);
  evenOut(rows, header.length, onNotice);
  const lineEnd = /\r\n/.test(text.slice(0, text.indexOf('\n') + 1)) ? '\r\n' : '\n';
  const isRecognised = columns.length === 0;
  const compared = isRecognised
    ? defaultColumns(
        header,
        rows.map(({ cells }) => cells),
      )
    : chosen;
  if (compared.length === 0) throw askForColumns(label, reading);
  const layout = { delimiter, lineEnd, declaresDelimiter: declaration !== null, title, header };
  return { label, layout, rows, columns: compared, isRecognised };
}
