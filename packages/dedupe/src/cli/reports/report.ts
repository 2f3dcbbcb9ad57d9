// A result of the command, in the forms that it can be written in.
import { printable } from '@wordwright/cli-kit';
import { textOf } from '../comparison.ts';
import type { FormulaGuard } from '../formulas.ts';
import { type Layout, type Row, type Sheet, withUniqueNames } from '../sheet.ts';
import type { TableOutput } from '../table/write.ts';

export interface ReviewGroup {
  readonly title: string;
  readonly score: number;
  /** The rows of a second input are numbered on from those of the first. */
  readonly rows: readonly number[];
}

export interface Review {
  readonly groups: readonly ReviewGroup[];
  readonly summary: string;
  /** What a stricter and a looser threshold would give. */
  readonly alternatives: string;
}

export interface Report {
  /** For `--json`: a value for each line of output. */
  json(): Iterable<unknown>;
  /** For a plain list: the lines of output, without line ends. */
  list(guard: FormulaGuard, terminal: boolean): Iterable<string>;
  table(layout: Layout): TableOutput;
  /** For a terminal. Without it, a terminal gets the list or the table. */
  review?(): Review;
  /** A line for stderr. */
  readonly notice?: string | undefined;
}

const THRESHOLD_STEP = 0.1;

/** Like `map`, but makes each result only when it is needed. */
export function* mapLazily<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result,
): Iterable<Result> {
  for (const [index, item] of items.entries()) yield convert(item, index);
}

/** Returns a function that gives a row as JSON: a string for a list, and an object for a table. */
export function jsonOfRows({ layout }: Sheet): (row: Row) => unknown {
  if (!layout) return ({ cells }) => textOf(cells, [0]);
  const names = withUniqueNames([], layout.header);
  return ({ cells }) => Object.fromEntries(names.map((name, position) => [name, cells[position]]));
}

/** Lines of a plain list, with tabs between them. A spreadsheet drops a quote at the start of a cell. */
export function joinWithTabs(rows: readonly Row[], guard: FormulaGuard): string {
  const values = rows.map(({ cells }) => printable(textOf(cells, [0])));
  return values.map((value) => guard.apply(value, value.replace(/^"+/, ''))).join('\t');
}

/** As in: "--threshold 0.9 would give 3 groups, and 0.7 would give 5 groups." */
export function describeAlternatives(threshold: number, resultAt: (threshold: number) => string): string {
  const others = [Math.min(1, threshold + THRESHOLD_STEP), Math.max(0, threshold - THRESHOLD_STEP)]
    .map((other) => Number(other.toFixed(6)))
    .filter((other) => other !== threshold);
  return `--threshold ${others.map((other) => `${other} would give ${resultAt(other)}`).join(', and ')}.`;
}
