// The match of each row of one input in another.
import { findMatches, type JoinOptions } from '../../join.ts';
import type { Matcher } from '../../matcher.ts';
import { counted, formatScore, type Layout, type Sheet, withUniqueNames } from '../sheet.ts';
import { describeAlternatives, joinWithTabs, jsonOfRows, mapLazily, type Report } from './report.ts';

export function matchesReport(sheet: Sheet, other: Sheet, matcher: Matcher, options: JoinOptions): Report {
  const matches = findMatches(matcher, options);
  const withRival = matches.filter(({ hasRival }) => hasRival).length;
  const [jsonOfLeft, jsonOfRight] = [sheet, other].map(jsonOfRows);
  const countMatches = ({ length }: readonly unknown[]): string => counted(length, 'match', 'matches');
  return {
    json: () =>
      mapLazily(matches, ({ left, right, score }) => ({
        left,
        right,
        score,
        items: [jsonOfLeft(sheet.rows[left]), jsonOfRight(other.rows[right])],
      })),
    list: (guard) =>
      mapLazily(
        matches,
        ({ left, right, score }) =>
          `${joinWithTabs([sheet.rows[left], other.rows[right]], guard)}\t${formatScore(score)}`,
      ),
    table(layout) {
      const addedNames = [...(other.layout as Layout).header, 'score'];
      const matchOfRow = new Map(matches.map((match) => [match.left, match]));
      function addedCells(row: number): string[] {
        const match = matchOfRow.get(row);
        return match
          ? [...other.rows[match.right].cells, formatScore(match.score)]
          : addedNames.map(() => '');
      }
      return {
        layout,
        header: withUniqueNames(layout.header, addedNames),
        rows: () => mapLazily(sheet.rows, ({ cells }, row) => cells.concat(addedCells(row))),
      };
    },
    review: () => ({
      groups: matches.map(({ left, right, score, hasRival }, position) => ({
        title: `Match ${position + 1}${hasRival ? ' (a second is nearly as good)' : ''}`,
        score,
        rows: [left, options.rightStart + right],
      })),
      summary: `${countMatches(matches)} for ${counted(sheet.rows.length, 'row')}.`,
      alternatives: describeAlternatives(options.threshold, (threshold) =>
        countMatches(findMatches(matcher, { ...options, threshold })),
      ),
    }),
    notice:
      withRival > 0 ? `${counted(withRival, 'row')} had a second match that was nearly as good` : undefined,
  };
}
