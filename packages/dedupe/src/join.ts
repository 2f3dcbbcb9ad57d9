// Gives each item of a left list its match in a right list.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { BYTES_PER_ITEM } from './heap-costs.ts';
import type { Matcher } from './matcher.ts';

export interface Match {
  readonly left: number;
  readonly right: number;
  readonly score: number;
  /** Whether another item of the right list matches about as well, or better. */
  readonly hasRival: boolean;
}

export interface JoinOptions {
  readonly rightStart: number;
  readonly threshold: number;
  readonly oneToOne: boolean;
}

/** A second match is nearly as good if its score is lower by no more than this. */
const RIVAL_MARGIN = 0.05;

/** The items that a unit has in one of the lists, and how many of them have been matched. */
interface Queue {
  readonly items: readonly number[];
  used: number;
}

/** The matches, in the order of the left list. The best pairs are taken first, and of equal ones the earliest. */
export function findMatches(
  { units, findPairs }: Matcher,
  { rightStart, threshold, oneToOne }: JoinOptions,
): Match[] {
  const queues = (isInList: (index: number) => boolean): Queue[] =>
    units.map((indices) => {
      needHeap(BYTES_PER_ITEM);
      return { items: indices.filter(isInList), used: 0 };
    });
  const lefts = queues((index) => index < rightStart);
  const rights = queues((index) => index >= rightStart);
  const pairs = findPairs(threshold - RIVAL_MARGIN).sort(
    (a, b) =>
      b.score - a.score ||
      lefts[a.first].items[0] - lefts[b.first].items[0] ||
      rights[a.second].items[0] - rights[b.second].items[0],
  );

  // For each left unit, the scores of its two best items in the right list.
  const bestScores = units.map((): number[] => []);
  for (const { first, second, score } of pairs) {
    needHeap(BYTES_PER_ITEM);
    const scores = bestScores[first];
    scores.push(...rights[second].items.slice(0, 2 - scores.length).map(() => score));
  }

  const matches: Match[] = [];
  for (const { first, second, score } of pairs) {
    if (score < threshold) break;
    const left = lefts[first];
    const right = rights[second];
    const hasRival = bestScores[first].length > 1 && bestScores[first][1] >= score - RIVAL_MARGIN;
    while (left.used < left.items.length && right.used < right.items.length) {
      needHeap(BYTES_PER_ITEM);
      matches.push({
        left: left.items[left.used++],
        right: right.items[right.used] - rightStart,
        score,
        hasRival,
      });
      if (oneToOne) right.used++;
    }
  }
  return matches.sort((a, b) => a.left - b.left);
}
