import { checkOptional, checkOptions, outOfRange, wrongType } from '@wordwright/shared/runtime/arguments';
import { checkFields, type Fields } from './fields/read-fields.ts';

/** The options of `findDuplicates` and `matchLists`. */
export interface DedupeOptions<Item> {
  /** Gives the text to compare for an item. It is needed unless the items are strings. */
  key?: ((item: Item) => string | null | undefined) | undefined;
  /**
   * The properties to compare, each with the same property of the other item: a list of their names, or an object
   * that gives the kind of each. It cannot be combined with `key`.
   */
  fields?: Fields | undefined;
  /** The lowest score that counts as a match, from 0 to 1. The default is 0.8. A higher one finds fewer matches. */
  threshold?: number | undefined;
  /** Is called now and then with the share of the work that is done, from 0 to 1. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** The options of `matchLists`. */
export interface MatchListsOptions<Item> extends DedupeOptions<Item> {
  /** Uses each item of the right list at most once. The best matches are made first. */
  oneToOne?: boolean | undefined;
}

export const DEFAULT_THRESHOLD = 0.8;

export function checkDedupeOptions<Item>(caller: string, options: DedupeOptions<Item>): void {
  checkOptions(caller, options);
  const { key, fields, onProgress, threshold = DEFAULT_THRESHOLD } = options;
  checkOptional(caller, 'key', key, 'function');
  if (fields !== undefined) checkFields(caller, fields);
  if (key && fields) throw new TypeError(`${caller}: fields cannot be combined with key`);
  checkOptional(caller, 'onProgress', onProgress, 'function');
  if (typeof threshold !== 'number') throw wrongType(caller, 'threshold', 'a number', threshold);
  if (!(threshold >= 0 && threshold <= 1)) throw outOfRange(caller, 'threshold', 'from 0 to 1', threshold);
}
