// What grouping and joining need to know about the input, whether its items are single values or records with fields.

/** Two units, by their ids, and their score. A unit that is paired with itself stands for its copies. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly score: number;
}

export interface Matcher {
  /**
   * Items that are equal in all that is compared form one unit. This has the positions of each unit's items, in
   * ascending order. The units are sorted by their content, so no result depends on the order of the items.
   */
  readonly units: readonly (readonly number[])[];
  /** The pairs that reach a threshold. For two lists, `first` has an item in the left and `second` in the right. */
  findPairs(threshold: number): Pair[];
  /** Whether two groups of units, which one pair links, also match as wholes. */
  belongTogether(firsts: readonly number[], seconds: readonly number[], threshold: number): boolean;
}

/** Two lists are compared as one, in which the right list starts at this position. One list has no such position. */
export type RightStart = number | undefined;

export function hasLeftItem(indices: readonly number[], rightStart: RightStart): boolean {
  return rightStart === undefined || indices[0] < rightStart;
}

export function hasRightItem(indices: readonly number[], rightStart: RightStart): boolean {
  return rightStart === undefined || indices[indices.length - 1] >= rightStart;
}
