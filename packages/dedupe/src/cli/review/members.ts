// The rows of a group, as the review shows them.
import { type Comparison, textOf } from '../comparison.ts';
import { headerAt, isBlank, type Sheet } from '../sheet.ts';

export interface Member {
  /** Its number among the rows of all inputs. */
  readonly row: number;
  /** Where it stands in its input. */
  readonly place: string;
  /** All that is compared, as one text. */
  readonly value: string;
  /** The cells that are neither compared nor blank, by their headers. */
  readonly others: ReadonlyMap<string, string>;
}

export interface Screen {
  readonly width: number;
  readonly colour: boolean;
}

function memberAt(sheets: readonly Sheet[], { positions }: Comparison, row: number): Member {
  const input = row < sheets[0].rows.length ? 0 : 1;
  const { label, rows } = sheets[input];
  const { cells, line } = rows[row - input * sheets[0].rows.length];
  const others = cells.flatMap((cell, position): [string, string][] =>
    positions[input].includes(position) || isBlank(cell) ? [] : [[headerAt(sheets[input], position), cell]],
  );
  return {
    row,
    place: input === 0 ? `line ${line}` : `${label} line ${line}`,
    value: textOf(cells, positions[input]),
    others: new Map(others),
  };
}

/** All the rows if there are no more than `limit`, and otherwise the first of so many different values. */
export function membersToShow(
  sheets: readonly Sheet[],
  comparison: Comparison,
  rows: readonly number[],
  limit: number,
): Member[] {
  const members: Member[] = [];
  for (const row of rows) {
    const member = memberAt(sheets, comparison, row);
    if (rows.length <= limit || members.every(({ value }) => value !== member.value)) members.push(member);
    if (members.length === limit) break;
  }
  return members;
}
