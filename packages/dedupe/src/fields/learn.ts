// Learns a model from the table itself, by expectation maximisation: weigh the pairs, count what the likely duplicates
// have in common, and repeat. Every count starts from a few imagined pairs, so a small table keeps the starting values.
import { hasLeftItem, hasRightItem } from '../matcher.ts';
import type { ColumnKind } from './column.ts';
import { EQUAL, MISSING, NO_VALUE } from './field.ts';
import { countFrequencies, UNSEEN_ROWS } from './frequencies.ts';
import {
  type ColumnModel,
  gatherEvidence,
  type Model,
  weigh,
  weighAgainstHousemates,
  weighAgainstStrangers,
} from './model.ts';
import { areClearlyDifferent } from './names.ts';
import { type Comparison, compareRecords, type Table } from './table.ts';

/** The shares of duplicates whose values are equal, close, partly equal and different. */
const AMONG_DUPLICATES: Record<ColumnKind, readonly number[]> = {
  address: [0.6, 0.25, 0.07, 0.08],
  email: [0.8, 0.08, 0, 0.12],
  phone: [0.8, 0.06, 0, 0.14],
  date: [0.89, 0.07, 0.025, 0.015],
  id: [0.905, 0.07, 0, 0.025],
  text: [0.5, 0.15, 0.1, 0.25],
};
/** The same for strangers. The chance of an equal value depends on the value, so the first share is not used. */
const AMONG_STRANGERS = [0, 0.001, 0.02, 0.98];
/** How many duplicates a record has on average, to start with and at the least. */
const STARTING_DUPLICATE_RATE = 0.2;
const LEAST_DUPLICATE_RATE = 0.02;

// How many observations the starting values are worth.
const IMAGINED_DUPLICATES = 30;
const IMAGINED_STRANGERS = 500;
const IMAGINED_ROWS = 100;
const IMAGINED_OWNERS = 4;

/** A larger table has more look-alikes, which must not pass for its only duplicates. */
const IMAGINED_DUPLICATES_PER_RECORD = 0.01;

const SAMPLED_STRANGERS = 10_000;
const ROUNDS = 5;

/** Counts the levels of one column, starting from `imagined` pairs that have the given shares. */
function sharesOf(counts: readonly number[], starting: readonly number[], imagined: number): number[] {
  const total = counts.reduce((sum, count) => sum + count, imagined);
  return counts.map((count, level) => (count + imagined * starting[level]) / total);
}

function emptyCounts({ columns }: Table): number[][] {
  return columns.map(() => [0, 0, 0, 0]);
}

/** The weight of a random pair, if the table has this many pairs of duplicates. */
function priorOf({ records, rightStart }: Table, duplicates?: number): number {
  const sizes = [hasLeftItem, hasRightItem].map(
    (has) => records.filter((rows) => has(rows, rightStart)).length,
  );
  // In one list, a pair gives a duplicate to both of its records.
  const found = (duplicates ?? 0) * (rightStart === undefined ? 2 : 1);
  const seen = duplicates === undefined ? 0 : Math.min(...sizes);
  const rate = (found + STARTING_DUPLICATE_RATE * IMAGINED_ROWS) / (seen + IMAGINED_ROWS);
  return Math.log2(Math.max(rate, LEAST_DUPLICATE_RATE) / (Math.max(...sizes) + UNSEEN_ROWS));
}

/** Counts the levels among pairs that are picked evenly from the whole table, without those that match. */
function countStrangers(model: Model): number[][] {
  const { table } = model;
  const size = table.records.length;
  const counts = emptyCounts(table);
  for (let sample = 0; sample < Math.min(SAMPLED_STRANGERS, (size * (size - 1)) / 2); sample++) {
    // Multiples of two irrational numbers cover a square evenly.
    const first = Math.floor(((sample * Math.SQRT2) % 1) * size);
    const second = Math.floor(((sample * Math.E) % 1) * size);
    const comparison = compareRecords(table, first, second);
    if (first === second || weighAgainstStrangers(model, gatherEvidence(model, comparison)) > 0) continue;
    comparison.levels.forEach((level, column) => {
      if (level !== MISSING) counts[column][level]++;
    });
  }
  return counts;
}

/** Whether an email address or id is more often shared by clearly different names than by similar ones. */
function isSharedColumn(table: Table, column: number, comparisons: readonly Comparison[]): boolean {
  const { kind, isShared } = table.columns[column];
  if (kind !== 'email' && kind !== 'id') return false;
  let balance = -IMAGINED_OWNERS;
  for (const { first, name, levels } of comparisons) {
    if (levels[column] !== EQUAL || name.level === 'missing' || isShared(table.valueIds[column][first]))
      continue;
    balance += areClearlyDifferent(name.level) ? 1 : -1;
  }
  return balance > 0;
}

/** Until groups are known, the records with one name count as one owner. They are next to each other. */
function ownersByName({ nameOf }: Table): Int32Array {
  const owners = Int32Array.from(nameOf.keys());
  for (let record = 1; record < owners.length; record++) {
    if (nameOf[record] !== NO_VALUE && nameOf[record] === nameOf[record - 1])
      owners[record] = owners[record - 1];
  }
  return owners;
}

function startingModel(table: Table): Model {
  return {
    table,
    frequencies: countFrequencies(table, ownersByName(table)),
    prior: priorOf(table),
    columns: table.columns.map(({ kind }) => ({
      amongDuplicates: AMONG_DUPLICATES[kind],
      amongStrangers: AMONG_STRANGERS,
      isShared: false,
    })),
  };
}

/** For each record, the first record that the pairs connect it with. */
function connect(size: number, pairs: readonly Comparison[]): Int32Array {
  const parents = Int32Array.from({ length: size }, (_, record) => record);
  function rootOf(start: number): number {
    let record = start;
    while (parents[record] !== record) {
      parents[record] = parents[parents[record]];
      record = parents[record];
    }
    return record;
  }
  for (const { first, second } of pairs) {
    const [a, b] = [rootOf(first), rootOf(second)];
    parents[Math.max(a, b)] = Math.min(a, b);
  }
  return parents.map(rootOf);
}

function probabilityOf(weight: number): number {
  return 1 / (1 + 2 ** -weight);
}

function improve(model: Model, comparisons: readonly Comparison[]): Model {
  const { table } = model;
  const counts = emptyCounts(table);
  const matches: Comparison[] = [];
  let duplicates = table.records.filter((rows) => rows.length > 1).length;
  for (const comparison of comparisons) {
    const evidence = gatherEvidence(model, comparison);
    const weight = weigh(model, evidence);
    const probability = probabilityOf(weight);
    duplicates += probability;
    if (weight > 0) matches.push(comparison);
    // Pairs that may be housemates get less say, or a few fathers and sons would vouch for each other.
    const say = probability * probabilityOf(weighAgainstHousemates(model, evidence));
    // A field is judged only on pairs that match without it. Otherwise namesakes would teach that it means nothing.
    const againstStrangers = weighAgainstStrangers(model, evidence);
    evidence.cells.forEach((cell, column) => {
      if (cell.level !== MISSING && againstStrangers - cell.weight > 0) counts[column][cell.level] += say;
    });
  }
  const imagined = IMAGINED_DUPLICATES + IMAGINED_DUPLICATES_PER_RECORD * table.records.length;
  const columns = model.columns.map(
    (column, at): ColumnModel => ({
      ...column,
      amongDuplicates: sharesOf(counts[at], AMONG_DUPLICATES[table.columns[at].kind], imagined),
    }),
  );
  const frequencies = countFrequencies(table, connect(table.records.length, matches));
  return { table, frequencies, prior: priorOf(table, duplicates), columns };
}

export function learn(table: Table, comparisons: readonly Comparison[]): Model {
  const start = startingModel(table);
  const strangers = countStrangers(start);
  const columns = start.columns.map((column, at) => ({
    ...column,
    amongStrangers: sharesOf(strangers[at], AMONG_STRANGERS, IMAGINED_STRANGERS),
    isShared: isSharedColumn(table, at, comparisons),
  }));
  let model: Model = { ...start, columns };
  for (let round = 0; round < ROUNDS; round++) model = improve(model, comparisons);
  return model;
}
