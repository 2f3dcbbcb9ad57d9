// Blocking for records: picks the pairs that are worth comparing, with a bounded amount of work for each record.
//
// Each field gives a record some keys. Records that share a rare key are candidates, and so are records that share two
// common keys. Any field can supply these, so a cell that is empty or wrong hides no match.
//
//   ann   lee   1984-03-07   leeds      rare: 1984-03-07      common: ann+lee, ann+leeds, lee+leeds
import { needHeap } from '@wordwright/shared/runtime/heap';
import { NumberList } from '../blocking/number-list.ts';
import { findSimilarWords } from '../blocking/similar-words.ts';
import { BYTES_PER_ITEM } from '../heap-costs.ts';
import { hasLeftItem, hasRightItem } from '../matcher.ts';
import { NO_VALUE } from './field.ts';
import type { Table } from './table.ts';

/** A key that no more records have is rare. In a larger block, a record meets this many on either side of it. */
const BLOCK_SIZE = 12;
const WINDOW = 6;
const MAX_NAME_KEYS = 6;
/** Only this many of a record's common keys are combined, the rarest first. */
const MAX_COMMON_KEYS = 8;
/** A table of this size is cheaper to compare in full. */
const SMALL_TABLE = 40;

/** For each name: its rarest words, and the commonest spelling of each. */
function keysOfNames({ names }: Table): number[][] {
  const similarWords = findSimilarWords(names.words);
  return names.entries.map(({ words }) => {
    needHeap(BYTES_PER_ITEM);
    const telling = words.filter(({ isFiller }) => !isFiller).sort((a, b) => b.weight - a.weight);
    const keys = telling.flatMap((word) => {
      const [, commonest = word] = similarWords[word.id];
      return commonest.count > word.count || (commonest.count === word.count && commonest.id < word.id)
        ? [word.id, commonest.id]
        : word.id;
    });
    return [...new Set(keys)].slice(0, MAX_NAME_KEYS);
  });
}

/** Numbers the keys of all fields, and returns a function that gives those of a record. */
function createKeys(table: Table): { keyCount: number; keysOf(record: number): number[] } {
  let keyCount = table.names.words.length;
  const keysOfValues = table.columns.map(({ valueCount, keysOf }) => {
    needHeap(valueCount * BYTES_PER_ITEM);
    const ids = new Map<string, number>();
    const idOf = (key: string): number => ids.get(key) ?? (ids.set(key, keyCount++).get(key) as number);
    return Array.from({ length: valueCount }, (_, value) => keysOf(value).map(idOf));
  });
  const fields = [keysOfNames(table), ...keysOfValues];
  const valueIds = [table.nameOf, ...table.valueIds];
  function keysOf(record: number): number[] {
    const keys: number[] = [];
    fields.forEach((keysOfValue, field) => {
      if (valueIds[field][record] !== NO_VALUE) keys.push(...keysOfValue[valueIds[field][record]]);
    });
    return keys;
  }
  return { keyCount, keysOf };
}

/** A hash of two keys, in 31 bits. */
function blockOf(key: number, otherKey: number): number {
  const mixed = Math.imul(Math.min(key, otherKey) + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15) ^ Math.max(key, otherKey), 0x85ebca6b) >>> 1;
}

/** Calls `visit` with the records of each block, in ascending order. */
function forEachBlock(table: Table, visit: (records: readonly number[]) => void): void {
  const recordCount = table.records.length;
  const { keyCount, keysOf } = createKeys(table);
  const counts = new Int32Array(keyCount);
  for (let record = 0; record < recordCount; record++) for (const key of keysOf(record)) counts[key]++;

  // A block and a record are packed into one double, so that sorting brings the records of a block together.
  const memberships = new NumberList();
  const blockCount = Math.floor(Number.MAX_SAFE_INTEGER / recordCount);
  for (let record = 0; record < recordCount; record++) {
    const join = (key: number, otherKey: number): void =>
      memberships.add((blockOf(key, otherKey) % blockCount) * recordCount + record);
    const keys = keysOf(record);
    for (const key of keys) if (counts[key] > 1 && counts[key] <= BLOCK_SIZE) join(key, key);
    const common = keys.filter((key) => counts[key] > BLOCK_SIZE).sort((a, b) => counts[a] - counts[b]);
    for (let at = 1; at < Math.min(common.length, MAX_COMMON_KEYS); at++) {
      for (let earlier = 0; earlier < at; earlier++) join(common[at], common[earlier]);
    }
  }

  let block: number[] = [];
  let blockEnd = 0;
  for (const membership of memberships.sorted()) {
    const record = membership % recordCount;
    if (membership >= blockEnd) {
      if (block.length > 1) visit(block);
      block = [];
      blockEnd = membership - record + recordCount;
    }
    block.push(record);
  }
  visit(block);
}

/** The pairs of different records to compare, each once, as `lower * records.length + higher`. */
export function findCandidates(table: Table): Float64Array {
  const { records, rightStart } = table;
  const isLeft = records.map((rows) => hasLeftItem(rows, rightStart));
  const isRight = records.map((rows) => hasRightItem(rows, rightStart));
  const pairs = new NumberList();

  function addPairs(
    block: readonly number[],
    window = block.length <= BLOCK_SIZE ? BLOCK_SIZE : WINDOW,
  ): void {
    const rights = block.filter((record) => isRight[record]);
    let place = 0;
    for (const record of block) {
      while (rights[place] <= record) place++;
      if (!isLeft[record]) continue;
      // In one list, the earlier records have met this one already.
      const start = rightStart === undefined ? place : Math.max(0, place - window);
      for (let at = start; at < Math.min(rights.length, place + window); at++) {
        const other = rights[at];
        if (other !== record) pairs.add(Math.min(record, other) * records.length + Math.max(record, other));
      }
    }
  }

  if (records.length <= SMALL_TABLE) addPairs([...records.keys()], SMALL_TABLE);
  else forEachBlock(table, addPairs);
  return pairs.sortedWithoutRepeats();
}
