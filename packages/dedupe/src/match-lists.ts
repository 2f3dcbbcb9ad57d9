import { checkOptional } from '@wordwright/shared/runtime/arguments';
import { findMatches } from './join.ts';
import { checkDedupeOptions, DEFAULT_THRESHOLD, type MatchListsOptions } from './options.ts';
import { createMatcher, readList } from './read-items.ts';

/** An item of the left list, and the item of the right list that is most like it. */
export interface ListMatch {
  /** A position in the left list. */
  left: number;
  /** A position in the right list. */
  right: number;
  /** How alike the two items are, from the threshold to 1. */
  score: number;
}

/**
 * Finds the best match in `right` for each item of `left`, in the order of `left`. An item with no match is left
 * out. Several items can have the same match, unless `oneToOne` is set. Of two matches that are equally good, the
 * earlier one wins.
 *
 * @example
 * matchLists(['Ann Lee', 'Smith, John'], ['John Smith', 'Bob Lee']); // => [{ left: 1, right: 0, score: 1 }]
 */
export function matchLists<Left, Right = Left>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options: MatchListsOptions<Left | Right> = {},
): ListMatch[] {
  checkDedupeOptions('matchLists', options);
  const { threshold = DEFAULT_THRESHOLD, oneToOne = false } = options;
  checkOptional('matchLists', 'oneToOne', oneToOne, 'boolean');
  const lists = [readList('matchLists', 'left', left), readList('matchLists', 'right', right)];
  const matcher = createMatcher<Left | Right>('matchLists', lists, options);
  const matches = findMatches(matcher, { rightStart: lists[0].items.length, threshold, oneToOne });
  return matches.map((match) => ({ left: match.left, right: match.right, score: match.score }));
}
