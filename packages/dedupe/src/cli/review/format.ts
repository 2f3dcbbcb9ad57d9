// The view for a person at a terminal: the least certain groups first, with the words that differ marked.
import { paint, printable } from '@wordwright/cli-kit';
import type { Comparison } from '../comparison.ts';
import type { Review, ReviewGroup } from '../reports/report.ts';
import { formatScore, type Sheet } from '../sheet.ts';
import { formatFields } from './fields.ts';
import { fit, markDifferences, unmarked, widthOfStretches } from './marks.ts';
import { type Member, membersToShow, type Screen } from './members.ts';

// Of a larger group, only this many different values or records are shown.
const VALUES_SHOWN = 20;
const RECORDS_SHOWN = 6;
/** The other cells of a row get at least this much of its line, even if it then wraps. */
const MIN_OTHERS_WIDTH = 20;

/** A line for each member: its place, its value, and as much of its other cells as fits. */
function formatValues(members: readonly Member[], { width, colour }: Screen): string[] {
  const values = markDifferences(members.map(({ value }) => value));
  const placeWidth = Math.max(...members.map(({ place }) => place.length));
  const valueWidths = values.map((value) => widthOfStretches(value, colour));
  const valueWidth = Math.min(width, Math.max(...valueWidths));
  return members.map(({ place, others }, at) => {
    const start = `  ${printable(place.padEnd(placeWidth))}  `;
    const value = fit(values[at], Math.max(valueWidth, valueWidths[at]), colour);
    const room = Math.max(MIN_OTHERS_WIDTH, width - start.length - valueWidth - 2);
    const rest = fit(unmarked([...others.values()].join(' | ')), room, colour).trimEnd();
    return `${paint(start, 'dim', colour)}${value}  ${paint(rest, 'dim', colour)}`.trimEnd();
  });
}

function formatGroup(
  { title, score, rows }: ReviewGroup,
  sheets: readonly Sheet[],
  comparison: Comparison,
  screen: Screen,
): string {
  const { compareRows } = comparison.matcher;
  const members = membersToShow(sheets, comparison, rows, compareRows ? RECORDS_SHOWN : VALUES_SHOWN);
  const lines = compareRows
    ? formatFields(members, comparison.fields, compareRows, screen)
    : formatValues(members, screen);
  if (rows.length > members.length)
    lines.push(paint(`  and ${rows.length - members.length} more`, 'dim', screen.colour));
  return `${paint(title, 'bold', screen.colour)}, score ${formatScore(score)}\n${lines.join('\n')}\n\n`;
}

export function* formatReview(
  { groups, summary, alternatives }: Review,
  sheets: readonly Sheet[],
  comparison: Comparison,
  screen: Screen,
): Iterable<string> {
  for (const group of groups.toSorted((a, b) => a.score - b.score))
    yield formatGroup(group, sheets, comparison, screen);
  const hint = groups.length > 0 ? ' To save the result, redirect the output to a file.' : '';
  yield `${summary}${paint(hint, 'dim', screen.colour)}\n${alternatives}\n`;
}
