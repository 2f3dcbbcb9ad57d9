// Reads the lists that a caller gives, and prepares them for comparison.
import { isCollection, wrongType } from '@wordwright/shared/runtime/arguments';
import { readFields } from './fields/read-fields.ts';
import { createRecordMatcher } from './fields/record-matcher.ts';
import type { Matcher } from './matcher.ts';
import type { DedupeOptions } from './options.ts';
import { createValueMatcher } from './value-matcher.ts';

export interface List<Item> {
  /** The name of the argument, for errors. */
  readonly name: string;
  readonly items: readonly Item[];
}

export function readList<Item>(caller: string, name: string, collection: Iterable<Item>): List<Item> {
  if (!isCollection(collection)) throw wrongType(caller, name, 'an array or another iterable', collection);
  return { name, items: Array.from(collection) };
}

/** The text of each item. A missing text counts as empty. */
function readValues<Item>(
  caller: string,
  { name, items }: List<Item>,
  key: DedupeOptions<Item>['key'],
): string[] {
  return items.map((item, index) => {
    const value = (key ? key(item) : item) ?? '';
    if (typeof value === 'string') return value;
    throw key
      ? wrongType(caller, `the key of ${name}[${index}]`, 'a string', value)
      : wrongType(caller, `${name}[${index}]`, 'a string unless the key option is set', value);
  });
}

/** Prepares one list to be compared with itself, or two to be compared with each other. */
export function createMatcher<Item>(
  caller: string,
  lists: readonly List<Item>[],
  { key, fields, onProgress }: DedupeOptions<Item>,
): Matcher {
  const rightStart = lists.length > 1 ? lists[0].items.length : undefined;
  if (fields) return createRecordMatcher(readFields(caller, lists, fields), rightStart, onProgress);
  const values = lists.flatMap((list) => readValues(caller, list, key));
  return createValueMatcher(values, rightStart, onProgress);
}
