// The input without its duplicates: the first row of each group, and every row that is in none.
import { printable } from '@wordwright/cli-kit';
import type { Group } from '../../cluster.ts';
import { isMissing } from '../../fields/placeholders.ts';
import { counted, type Row, type Sheet } from '../sheet.ts';
import { jsonOfRows, mapLazily, type Report } from './report.ts';

function hasValueLackingIn(kept: Row, { cells }: Row): boolean {
  return cells.some((cell, position) => isMissing(kept.cells[position]) && !isMissing(cell));
}

/** A row in which each cell without a value takes the first value that the other rows have there. */
function filledFrom(others: readonly Row[], { cells, line }: Row): Row {
  const valueAt = (position: number): string | undefined =>
    others.find((other) => !isMissing(other.cells[position]))?.cells[position];
  return {
    cells: cells.map((cell, position) => (isMissing(cell) ? (valueAt(position) ?? cell) : cell)),
    line,
  };
}

export function uniqueReport(sheet: Sheet, groups: readonly Group[], fills: boolean): Report {
  const rows: (Row | undefined)[] = [...sheet.rows];
  let withMore = 0;
  for (const { indices } of groups) {
    const [first, ...dropped] = indices.map((index) => sheet.rows[index]);
    withMore += dropped.filter((row) => hasValueLackingIn(first, row)).length;
    for (const index of indices) rows[index] = undefined;
    rows[indices[0]] = fills ? filledFrom(dropped, first) : first;
  }
  const kept = rows.filter((row) => row !== undefined);
  const remedy = fills ? ', so its empty cells are filled from them' : '; --fill copies such values';
  return {
    json: () => mapLazily(kept, jsonOfRows(sheet)),
    list: (_guard, terminal) => mapLazily(kept, ({ cells: [line] }) => (terminal ? printable(line) : line)),
    table: (layout) => ({ layout, header: layout.header, rows: () => mapLazily(kept, ({ cells }) => cells) }),
    notice:
      `dropped ${counted(rows.length - kept.length, 'row')}, of which ${withMore.toLocaleString('en-US')} had a value ` +
      `that the kept row lacks${withMore > 0 ? remedy : ''}`,
  };
}
