import { checkCount, checkOptional, checkOptions, checkString } from '@wordwright/shared/runtime/arguments';
import { keysOf, listCandidates } from '@wordwright/shared/search/candidates';
import { type DistanceOptions, resolveOptions } from '../options.ts';
import { indexKeys } from './key-index.ts';

const DEFAULT_LIMIT = 5;

/** The options of one search. Any that is left out has the value that the index was given. */
export interface SearchOptions extends DistanceOptions {
  /** How many matches to return at most. The default is 5. */
  limit?: number;
}

/** How items are compared, and the defaults for every search. */
export interface FuzzyIndexOptions<Item> extends SearchOptions {
  /** The text by which an item is found. Needed unless the items are strings. */
  key?: (item: Item) => string;
}

/** A candidate that a search found. */
export interface FuzzyMatch<Item> {
  /** The candidate, as it was given. */
  item: Item;
  /** The item's index among the candidates. */
  index: number;
  /** The edit distance from the query to the item. */
  distance: number;
}

/** A list that is prepared for many searches. */
export interface FuzzyIndex<Item> {
  /** The nearest candidates, nearest first. Those that are equally near keep the order of the list. */
  search(query: string, options?: SearchOptions): FuzzyMatch<Item>[];
}

/**
 * Prepares a list of strings for many searches. Later changes to the list do not affect the index.
 *
 * @example
 * const index = createFuzzyIndex(['Paris', 'Perth'], { ignoreCase: true, maxDistance: 2 });
 * index.search('pari'); // [{ item: 'Paris', index: 0, distance: 1 }]
 */
export function createFuzzyIndex<Item extends string>(
  candidates: Iterable<Item>,
  options?: FuzzyIndexOptions<Item>,
): FuzzyIndex<Item>;
/** Prepares a list of any items for many searches by their `key`. */
export function createFuzzyIndex<Item>(
  candidates: Iterable<Item>,
  options: FuzzyIndexOptions<Item> & { key: (item: Item) => string },
): FuzzyIndex<Item>;
export function createFuzzyIndex<Item>(
  candidates: Iterable<Item>,
  options: FuzzyIndexOptions<Item> = {},
): FuzzyIndex<Item> {
  const caller = 'createFuzzyIndex';
  const items = [...listCandidates(caller, candidates)];
  const defaults = resolveOptions(caller, options);
  const { key, limit: defaultLimit = DEFAULT_LIMIT } = options;
  checkOptional(caller, 'key', key, 'function');
  checkCount(caller, 'limit', defaultLimit);
  // Even costs of 1 allow a fractional maxDistance, so they are kept as an option.
  const defaultCosts = options.costs && { ...options.costs };
  const findNearest = indexKeys(keysOf(caller, items, key), defaults);

  function search(query: string, overrides: SearchOptions = {}): FuzzyMatch<Item>[] {
    checkString('search', 'query', query);
    checkOptions('search', overrides);
    const {
      limit = defaultLimit,
      maxDistance = defaults.maxDistance,
      transpositions = defaults.transpositions,
      costs = defaultCosts,
      ignoreCase = defaults.ignoreCase,
      ignoreAccents = defaults.ignoreAccents,
      graphemes = defaults.graphemes,
    } = overrides;
    checkCount('search', 'limit', limit);
    const merged = { maxDistance, transpositions, costs, ignoreCase, ignoreAccents, graphemes };
    const settings = resolveOptions('search', merged);
    return findNearest(query, settings, limit).map(({ index, distance }) => ({
      item: items[index],
      index,
      distance,
    }));
  }

  return { search };
}
