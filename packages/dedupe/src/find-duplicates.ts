import { findGroups } from './cluster.ts';
import { checkDedupeOptions, DEFAULT_THRESHOLD, type DedupeOptions } from './options.ts';
import { createMatcher, readList } from './read-items.ts';

/** Two or more items that seem to name the same thing. */
export interface DuplicateGroup<Item> {
  /** The positions of the items in the input, in ascending order. */
  indices: number[];
  /** The items, in the same order. */
  items: Item[];
  /** How certain the weakest part of the group is, from the threshold to 1. */
  score: number;
}

/**
 * Finds the items that seem to name the same thing, despite word order, case, accents, punctuation, typos and
 * initials. Groups come in the order of their first items. An empty value matches nothing.
 *
 * @example
 * findDuplicates(['Jon Smith', 'Ann Lee', 'Smith, John']).map((group) => group.indices); // => [[0, 2]]
 * findDuplicates(customers, { fields: ['name', 'email', 'street'] });
 */
export function findDuplicates<Item>(
  items: Iterable<Item>,
  options: DedupeOptions<Item> = {},
): DuplicateGroup<Item>[] {
  checkDedupeOptions('findDuplicates', options);
  const list = readList('findDuplicates', 'items', items);
  const groups = findGroups(
    createMatcher('findDuplicates', [list], options),
    options.threshold ?? DEFAULT_THRESHOLD,
  );
  return groups.map(({ indices, score }) => ({
    indices,
    items: indices.map((index) => list.items[index]),
    score,
  }));
}
