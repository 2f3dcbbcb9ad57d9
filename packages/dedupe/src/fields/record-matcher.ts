// Matches records field by field.
//
//   fields → table.ts → candidates.ts → comparisons → learn.ts → model.ts → scores
import { needHeap } from '@wordwright/shared/runtime/heap';
import { BYTES_PER_COMPARISON, BYTES_PER_PAIR } from '../heap-costs.ts';
import { hasLeftItem, hasRightItem, type Matcher, type Pair, type RightStart } from '../matcher.ts';
import { COMPARING, forEachWithProgress, type OnProgress } from '../progress.ts';
import { createValueMatcher } from '../value-matcher.ts';
import { findCandidates } from './candidates.ts';
import { CLOSE, DIFFERENT, EQUAL, type Field, type Level, MISSING, NO_VALUE, PARTIAL } from './field.ts';
import { evidenceOfGroups } from './group-evidence.ts';
import { learn } from './learn.ts';
import { gatherEvidence, type Model, scoreOf, weigh } from './model.ts';
import { areClearlyDifferent, type NameLevel } from './names.ts';
import { isMissing } from './placeholders.ts';
import {
  type Comparison,
  compareNamesOf,
  compareRecords,
  createTable,
  joinCells,
  type Table,
} from './table.ts';

/** How well two rows agree: in their names, and in each other field. */
export interface Agreement {
  readonly name: Level;
  readonly levels: readonly Level[];
}

export interface RecordMatcher extends Matcher {
  /** Missing if the fields are compared as one value. Each of the two rows must hold a value. */
  readonly compareRows?: (a: number, b: number) => Agreement;
}

const NAME_AGREEMENT: Readonly<Record<NameLevel, Level>> = {
  equal: EQUAL,
  close: CLOSE,
  longer: CLOSE,
  doubtful: PARTIAL,
  otherSurname: DIFFERENT,
  conflicting: DIFFERENT,
  unrelated: DIFFERENT,
  missing: MISSING,
};

/** Whether the names are so different that nothing else in the two records could outweigh them. */
function isVetoed({ columns, valueIds }: Table, level: NameLevel, first: number, second: number): boolean {
  if (!areClearlyDifferent(level)) return false;
  return !columns.some(({ kind }, column) => {
    const mayOutweigh = kind === 'email' || kind === 'id' || (kind === 'date' && level !== 'unrelated');
    return (
      mayOutweigh &&
      valueIds[column][first] !== NO_VALUE &&
      valueIds[column][first] === valueIds[column][second]
    );
  });
}

function compareCandidates(table: Table, onProgress: OnProgress): Comparison[] {
  const size = table.records.length;
  const comparisons: Comparison[] = [];
  forEachWithProgress(findCandidates(table), COMPARING, onProgress, (pair) => {
    const first = Math.floor(pair / size);
    const second = pair % size;
    const name = compareNamesOf(table, first, second);
    if (isVetoed(table, name.level, first, second)) return;
    needHeap(BYTES_PER_COMPARISON);
    comparisons.push(compareRecords(table, first, second, name));
  });
  return comparisons;
}

/** The score of rows that are equal. It is 1, unless they hold too little to be sure of, such as only a city. */
function scoreOfCopies(model: Model, record: number): number {
  const evidence = gatherEvidence(model, compareRecords(model.table, record, record));
  const hasName = evidence.nameLevel !== 'missing' || model.table.nameFieldCount === 0;
  const weight = weigh(model, evidence);
  return weight > 0 || (hasName && evidence.cells.every(({ level }) => level !== MISSING))
    ? 1
    : scoreOf(weight);
}

function scorePairs(model: Model, comparisons: readonly Comparison[]): Pair[] {
  const { records, rightStart } = model.table;
  const pairs: Pair[] = [];
  const spansLists = (left: number, right: number): boolean =>
    hasLeftItem(records[left], rightStart) && hasRightItem(records[right], rightStart);
  records.forEach((rows, record) => {
    if (rows.length > 1 && spansLists(record, record))
      pairs.push({ first: record, second: record, score: scoreOfCopies(model, record) });
  });
  for (const comparison of comparisons) {
    const { first, second } = comparison;
    needHeap(BYTES_PER_PAIR);
    const score = scoreOf(weigh(model, gatherEvidence(model, comparison)));
    if (spansLists(first, second)) pairs.push({ first, second, score });
    if (rightStart !== undefined && spansLists(second, first))
      pairs.push({ first: second, second: first, score });
  }
  return pairs;
}

function withoutPlaceholders(field: Field): Field {
  return { ...field, cells: field.cells.map((cell) => (isMissing(cell) ? '' : cell)) };
}

/** Whether the fields are just the parts of one value: a name, or an address. */
function isSingleValue(fields: readonly Field[]): boolean {
  return fields.every(({ kind }) => kind === 'name') || fields.every(({ kind }) => kind === 'address');
}

export function createRecordMatcher(
  given: readonly Field[],
  rightStart: RightStart,
  onProgress: OnProgress,
): RecordMatcher {
  const fields = given.map(withoutPlaceholders);
  if (isSingleValue(fields))
    return createValueMatcher(joinCells(fields, fields[0].cells.length), rightStart, onProgress);

  onProgress?.(0);
  const table = createTable(fields, rightStart);
  const comparisons = compareCandidates(table, onProgress);
  const model = learn(table, comparisons);
  const pairs = scorePairs(model, comparisons);
  onProgress?.(1);
  return {
    units: table.records,
    compareRows(a, b) {
      const { name, levels } = compareRecords(table, table.recordOfRow[a], table.recordOfRow[b]);
      return { name: NAME_AGREEMENT[name.level], levels };
    },
    findPairs: (threshold) => pairs.filter(({ score }) => score >= threshold),
    belongTogether: (firsts, seconds, threshold) =>
      scoreOf(weigh(model, evidenceOfGroups(model, firsts, seconds))) >= threshold,
  };
}
