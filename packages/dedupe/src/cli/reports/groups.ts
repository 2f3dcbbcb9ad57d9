// The groups of duplicates in one input.
import { findGroups } from '../../cluster.ts';
import type { Matcher } from '../../matcher.ts';
import { counted, formatScore, type Sheet, withUniqueNames } from '../sheet.ts';
import { describeAlternatives, joinWithTabs, jsonOfRows, mapLazily, type Report } from './report.ts';

export function groupsReport(sheet: Sheet, matcher: Matcher, threshold: number): Report {
  const { rows } = sheet;
  const groups = findGroups(matcher, threshold);
  const jsonOf = jsonOfRows(sheet);
  return {
    json: () =>
      mapLazily(groups, ({ indices, score }) => ({
        indices,
        lines: indices.map((index) => rows[index].line),
        items: indices.map((index) => jsonOf(rows[index])),
        score,
      })),
    list: (guard) =>
      mapLazily(groups, ({ indices }) =>
        joinWithTabs(
          indices.map((index) => rows[index]),
          guard,
        ),
      ),
    table(layout) {
      const added = new Array<string[]>(rows.length).fill(['', '']);
      groups.forEach(({ indices, score }, position) => {
        const cells = [String(position + 1), formatScore(score)];
        for (const index of indices) added[index] = cells;
      });
      return {
        layout,
        header: withUniqueNames(layout.header, ['group', 'score']),
        rows: () => mapLazily(rows, ({ cells }, index) => cells.concat(added[index])),
      };
    },
    review() {
      const grouped = groups.reduce((total, { indices }) => total + indices.length, 0);
      const total = counted(rows.length, 'row');
      return {
        groups: groups.map(({ indices, score }, position) => ({
          title: `Group ${position + 1}`,
          score,
          rows: indices,
        })),
        summary:
          grouped === 0
            ? `No duplicates in ${total}.`
            : `${counted(groups.length, 'group')}, with ${grouped.toLocaleString('en-US')} of ${total}.`,
        alternatives: describeAlternatives(threshold, (other) =>
          counted(findGroups(matcher, other).length, 'group'),
        ),
      };
    },
  };
}
