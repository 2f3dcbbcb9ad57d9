// Finds the columns that the user has named.
import { hintFor, UsageError } from '@wordwright/cli-kit';
import { caselessText } from '@wordwright/shared/unicode/case-folding';
import { FIELD_KINDS, type FieldKind, isFieldKind } from '../../fields/field.ts';
import { type ComparedColumn, isBlank } from '../sheet.ts';

const NAMES_SHOWN = 40;

function looseName(name: string): string {
  return caselessText(name.normalize().trim().replace(/\s+/g, ' '));
}

/** The positions of the cells that have this name: exactly if any does, and otherwise ignoring case and spacing. */
export function positionsOf(name: string, cells: readonly string[]): number[] {
  const where = (isMatch: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, position) => (isMatch(cell) ? [position] : []));
  const exact = where((cell) => cell === name);
  return exact.length > 0 ? exact : where((cell) => looseName(cell) === looseName(name));
}

/** Splits `Born:date` into a name and a kind. Any other text is all name. */
export function splitKind(choice: string): { name: string; kind?: FieldKind } {
  const [, name, kind] = /^(.+):\s*(\w+)$/s.exec(choice) ?? [];
  return isFieldKind(kind) ? { name, kind } : { name: choice };
}

export function isColumnNumber(name: string): boolean {
  return /^[1-9]\d*$/.test(name);
}

export function listColumns(header: readonly string[]): string {
  const names = header.filter((name) => !isBlank(name)).map((name) => `"${name.trim().slice(0, 60)}"`);
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return names.slice(0, NAMES_SHOWN).join(', ') + more;
}

/** The position of a column that is given by its name, or by its number from 1. `label` names the table in errors. */
function findPosition(name: string, header: readonly string[], label: string): number {
  const positions = positionsOf(name, header);
  if (positions.length === 1) return positions[0];
  if (positions.length > 1) {
    const numbers = positions.map((position) => position + 1).join(' or ');
    throw new UsageError(`${label} has more than one column "${name}"; give its number instead: ${numbers}`);
  }
  if (isColumnNumber(name) && Number(name) <= header.length) return Number(name) - 1;
  const hint = hintFor(
    name,
    header.map((cell) => cell.trim()),
    (meant) => `"${meant}"`,
  );
  throw new UsageError(
    `${label} has no column "${name}"${hint || '.'} Its columns are ${listColumns(header)}`,
  );
}

/** The column that a `--column` flag names. A header with exactly that name wins over a kind after a colon. */
export function findColumn(choice: string, header: readonly string[], label: string): ComparedColumn {
  if (positionsOf(choice, header).length > 0) return { position: findPosition(choice, header, label) };
  const { name, kind } = splitKind(choice);
  if (kind) return { position: findPosition(name, header, label), kind };
  const beforeColon = choice.slice(0, Math.max(0, choice.lastIndexOf(':')));
  if (beforeColon !== '' && (isColumnNumber(beforeColon) || positionsOf(beforeColon, header).length > 0)) {
    throw new UsageError(`"${choice}" gives an unknown kind; the kinds are ${FIELD_KINDS.join(', ')}`);
  }
  return { position: findPosition(choice, header, label) };
}
