// Splits delimited text into rows with csv-parse, and keeps track of the line on which each row starts.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { BYTES_PER_CELL, BYTES_PER_ROW, type Row } from '../sheet.ts';
import { quote } from './quote.ts';

const LINE_END = /\r\n?|\n/g;

// A quote inside a cell, as in Robert "Bob" Lee, is text. The caller checks the number of cells in each row.
const OPTIONS: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_quotes: true,
  relax_column_count: true,
};

export interface ParsedRows {
  readonly rows: Row[];
  /** The line of the row at which parsing stopped, because a quote there is never closed. */
  readonly brokenLine?: number;
}

/**
 * With `relax_quotes`, a quote that was never closed ends at the next quote in the file, and takes in the cells and
 * rows between them. The result starts with that quote, and is not in the text in a properly quoted form.
 */
function hasUnclosedQuote(cell: string, delimiter: string, text: string): boolean {
  return (
    cell.startsWith('"') && (cell.includes(delimiter) || /[\r\n]/.test(cell)) && !text.includes(quote(cell))
  );
}

/** Parses up to `maxRows` rows of a text that starts on line `firstLine` of its file. */
export function parseRows(text: string, delimiter: string, firstLine: number, maxRows: number): ParsedRows {
  const rows: Row[] = [];
  let line = firstLine;
  let offset = 0;
  const bytes = Buffer.from(text);
  function addRow(cells: string[], { bytes: end }: { bytes: number }): null {
    const source = cells.some((cell) => cell.startsWith('"')) ? bytes.toString('utf8', offset, end) : '';
    if (cells.some((cell) => hasUnclosedQuote(cell, delimiter, source))) {
      throw new CsvError('CSV_QUOTE_NOT_CLOSED', 'a quote is not closed');
    }
    needHeap(BYTES_PER_ROW + cells.length * BYTES_PER_CELL + 2 * (end - offset));
    // The parser's array has room to spare, and a copy has none.
    rows.push({ cells: cells.slice(), line });
    for (const cell of cells) line += cell.match(LINE_END)?.length ?? 0;
    line++;
    offset = end;
    return null;
  }

  try {
    parse(bytes, { ...OPTIONS, delimiter, to: maxRows, on_record: addRow });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError && error.code === 'CSV_QUOTE_NOT_CLOSED') return { rows, brokenLine: line };
    throw error;
  }
}
