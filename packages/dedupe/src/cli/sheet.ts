import type { FieldKind } from '../fields/field.ts';

/** A row of a table, or a line of a plain list, which has one cell. */
export interface Row {
  readonly cells: string[];
  /** The line of the file on which it starts, counted from 1. */
  readonly line: number;
}

/** What a table needs, besides its rows, to be written back as it was saved. */
export interface Layout {
  readonly delimiter: string;
  readonly lineEnd: string;
  /** Whether the file starts with Excel's `sep=;` line. */
  readonly declaresDelimiter: boolean;
  /** The rows above the header. */
  readonly title: readonly Row[];
  readonly header: readonly string[];
}

export interface ComparedColumn {
  /** Counted from 0. */
  readonly position: number;
  /** Missing if it is still to be inferred. */
  readonly kind?: FieldKind;
}

/** An input that has been read: a table or a plain list. */
export interface Sheet {
  /** The file's name, for messages. */
  readonly label: string;
  /** Missing for a plain list. */
  readonly layout: Layout | undefined;
  /** In a table, every row has as many cells as the header. */
  readonly rows: readonly Row[];
  readonly columns: readonly ComparedColumn[];
  /** Whether the columns were recognised, because the user named none. */
  readonly isRecognised: boolean;
}

// About how much of the heap a row and a cell take, apart from their text.
export const BYTES_PER_ROW = 100;
export const BYTES_PER_CELL = 32;

/** What to call a column. */
export function headerAt({ layout }: Sheet, position: number): string {
  return layout?.header[position].trim() || `column ${position + 1}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

export function isBlank(cell: string): boolean {
  return cell.trim() === '';
}

/** Adds column names to others, numbering any that is taken: a second `score` becomes `score_2`. */
export function withUniqueNames(existing: readonly string[], added: readonly string[]): string[] {
  const taken = new Set(existing.map((name) => name.trim().toLowerCase()));
  const names = added.map((name) => {
    let unique = name;
    for (let number = 2; taken.has(unique.trim().toLowerCase()); number++) unique = `${name}_${number}`;
    taken.add(unique.trim().toLowerCase());
    return unique;
  });
  return [...existing, ...names];
}

/** A score with two decimals. It is rounded down, so that 1.00 always means a perfect match. */
export function formatScore(score: number): string {
  return (Math.floor(score * 100 + 1e-9) / 100).toFixed(2);
}
