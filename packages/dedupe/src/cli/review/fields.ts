// Shows why records match: a line for each field, with its verdict and a column for each record.
//
//                    line 5              line 6
//   Name   differs   [Bill] Hartmann     [William] Hartmann
//   Email  same      bh@norvik.example   BH@norvik.example
import { paint, type Style } from '@wordwright/cli-kit';
import { DIFFERENT, EQUAL, type Field, type Level, MISSING } from '../../fields/field.ts';
import { isMissing } from '../../fields/placeholders.ts';
import type { Agreement } from '../../fields/record-matcher.ts';
import { fit, markDifferences, type Stretch, unmarked, widthOf, widthOfStretches } from './marks.ts';
import type { Member, Screen } from './members.ts';

interface Line {
  readonly label: string;
  /** Missing for a column that is not compared. */
  readonly level?: Level;
  /** For each member. */
  readonly cells: readonly (readonly Stretch[])[];
}

/** By level. */
const VERDICTS: readonly (readonly [word: string, style: Style])[] = [
  ['same', 'green'],
  ['similar', 'green'],
  ['partly', 'yellow'],
  ['differs', 'red'],
  ['empty', 'dim'],
];
const VERDICT_WIDTH = 7;
const MAX_LABEL_WIDTH = 14;
const MIN_CELL_WIDTH = 12;
const OTHER_COLUMNS_SHOWN = 6;
const GAP = '  ';

/** The worst of some levels. Empty cells say nothing, so they count only if there is nothing else. */
function worstOf(levels: readonly Level[]): Level {
  return levels.reduce(
    (worst, level) => (worst === MISSING || (level > worst && level <= DIFFERENT) ? level : worst),
    MISSING,
  );
}

function comparedLine(label: string, values: readonly string[], levels: readonly Level[]): Line[] {
  if (values.every(isMissing)) return [];
  const level = worstOf(levels);
  return [
    {
      label,
      level,
      cells: level === EQUAL || level === MISSING ? values.map(unmarked) : markDifferences(values),
    },
  ];
}

function comparedLines(
  members: readonly Member[],
  fields: readonly Field[],
  compareRows: (a: number, b: number) => Agreement,
): Line[] {
  const agreements = members.flatMap((member, at) =>
    members.slice(at + 1).map(({ row }) => compareRows(member.row, row)),
  );
  const valuesOf = (parts: readonly Field[]): string[] =>
    members.map(({ row }) => parts.map(({ cells }) => cells[row]).join(' '));
  const names = fields.filter(({ kind }) => kind === 'name');
  const others = fields.filter(({ kind }) => kind !== 'name');
  return [
    ...comparedLine(
      names.length === 1 ? names[0].header : 'Name',
      valuesOf(names),
      agreements.map(({ name }) => name),
    ),
    ...others.flatMap((field, at) =>
      comparedLine(
        field.header,
        valuesOf([field]),
        agreements.map(({ levels }) => levels[at]),
      ),
    ),
  ];
}

function otherLines(members: readonly Member[]): Line[] {
  const headers = [...new Set(members.flatMap(({ others }) => [...others.keys()]))].slice(
    0,
    OTHER_COLUMNS_SHOWN,
  );
  return headers.map((label) => ({
    label,
    cells: members.map(({ others }) => unmarked(others.get(label) ?? '')),
  }));
}

export function formatFields(
  members: readonly Member[],
  fields: readonly Field[],
  compareRows: (a: number, b: number) => Agreement,
  { width, colour }: Screen,
): string[] {
  const places: Line = { label: '', cells: members.map(({ place }) => unmarked(place)) };
  const lines = [places, ...comparedLines(members, fields, compareRows), ...otherLines(members)];
  const labelWidth = Math.min(MAX_LABEL_WIDTH, Math.max(...lines.map(({ label }) => widthOf(label))));
  const room = width - labelWidth - VERDICT_WIDTH - 2 * GAP.length;
  const widest = Math.max(
    ...lines.flatMap(({ cells }) => cells.map((cell) => widthOfStretches(cell, colour))),
  );
  const cellWidth = Math.max(MIN_CELL_WIDTH, Math.min(widest, Math.floor(room / 2) - GAP.length));
  const perBlock = Math.max(2, Math.floor(room / (cellWidth + GAP.length)));

  function formatLine({ label, level, cells }: Line, start: number): string {
    const [word, style] = level === undefined ? ['', undefined] : VERDICTS[level];
    const verdict = word.padEnd(VERDICT_WIDTH);
    const shown = cells.slice(start, start + perBlock).map((cell) => fit(cell, cellWidth, colour));
    const parts = [
      '',
      fit(unmarked(label), labelWidth, colour),
      style ? paint(verdict, style, colour) : verdict,
      ...shown,
    ];
    return paint(parts.join(GAP).trimEnd(), 'dim', colour && level === undefined);
  }

  // Members that do not fit side by side continue in further blocks.
  const starts = [...members.keys()].filter((at) => at % perBlock === 0);
  return starts.flatMap((start) => lines.map((line) => formatLine(line, start)));
}
