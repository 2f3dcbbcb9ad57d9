import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { findDuplicates } from '@wordwright/dedupe';
import { ratio as defaultScorer, dedupe as fuzzballDedupe } from 'fuzzball';
import { measureMemory, writeCopies } from '../processes.ts';
import { race, verdict } from '../race.ts';
import {
  accuracyOf,
  formatAccuracy,
  type LabelledList,
  type LabelledTable,
  plantedList,
  plantedTable,
} from '../records/labelled.ts';

const ROWS = 100_000;
const SAMPLE_ROWS = 1000;
// fuzzball's default cutoff of 70 joins different people. This one suits the planted lists, and is no slower.
const FUZZBALL_CUTOFF = 85;
// Among so many bare names, different people are often a letter apart.
const LEAST_PRECISION_OF_NAMES = 65;
const LEAST_PRECISION = 99;

type Groups = { indices: number[] }[];

/** fuzzball gives overlapping sets of matches. Each row goes to the first set that holds it. */
function groupsOfFuzzball(values: string[]): Groups {
  const taken = new Set<number>();
  const results = fuzzballDedupe(values, {
    scorer: defaultScorer,
    cutoff: FUZZBALL_CUTOFF,
    keepmap: true,
    returnObjects: true,
  });
  return results.map(({ matches }) => ({
    indices: matches.map(({ key }) => key).filter((index) => !taken.has(index) && taken.add(index)),
  }));
}

/** Times one run, prints its accuracy, and throws if it misses too many duplicates or joins too many strangers. */
function timeRun(title: string, list: LabelledList | LabelledTable, leastPrecision: number): number {
  globalThis.gc?.();
  const start = performance.now();
  const groups: Groups =
    'fields' in list ? findDuplicates(list.rows, { fields: list.fields }) : findDuplicates(list.values);
  const milliseconds = performance.now() - start;
  const labelledGroups = groups.filter(({ indices }) => indices[0] < list.entities.length);
  const accuracy = accuracyOf(list, labelledGroups);
  assert(accuracy.recall > 90, `${title}: the recall is ${accuracy.recall}`);
  assert(accuracy.precision > leastPrecision, `${title}: the precision is ${accuracy.precision}`);
  console.log(`  ${title.padEnd(14)} ${milliseconds.toFixed(0).padStart(6)} ms  ${formatAccuracy(accuracy)}`);
  return milliseconds;
}

/** Compares a tenth of the rows with all of them, and returns the time for all. */
function measureGrowth(
  title: string,
  listOf: (rows: number) => LabelledList | LabelledTable,
  leastPrecision = LEAST_PRECISION_OF_NAMES,
): number {
  console.log(`\n${title}`);
  const small = timeRun('10,000 rows', listOf(ROWS / 10), leastPrecision);
  const large = timeRun('100,000 rows', listOf(ROWS), leastPrecision);
  console.log(`  ${(large / small).toFixed(1)}× as long${verdict('at most 20×', large / small <= 20)}`);
  return large;
}

function withCommonWord(rows: number): LabelledList {
  const { entities, values } = plantedList(rows);
  return { entities, values: values.map((value) => `${value} Limited`) };
}

/** The copies have no labels, because their pairs would outnumber all others in the accuracy. */
function withIdenticalRows(rows: number): LabelledList {
  const { entities, values } = plantedList(rows / 2);
  const copies = values.map(() => 'Unknown Customer');
  return { entities, values: values.concat(copies) };
}

const sample = plantedList(SAMPLE_ROWS);
const sampleAccuracy: string[] = [];
const sampleTimes = race<Groups>({
  title: '1,000 names',
  runners: { ours: () => findDuplicates(sample.values), fuzzball: () => groupsOfFuzzball(sample.values) },
  check(answers) {
    for (const [name, groups] of Object.entries(answers)) {
      const accuracy = accuracyOf(sample, groups);
      assert(accuracy.f1 > 70, `${name} has an F1 of ${accuracy.f1}`);
      sampleAccuracy.push(`  ${name}: ${formatAccuracy(accuracy)}`);
    }
  },
  rounds: 3,
});
console.log(sampleAccuracy.join('\n'));

const ourTime = measureGrowth('Names', plantedList);
// fuzzball compares every pair, so its time grows with the square of the rows.
const fuzzballTime = sampleTimes.fuzzball * (ROWS / SAMPLE_ROWS) ** 2;
const ratio = fuzzballTime / ourTime;
console.log(
  `  fuzzball, extrapolated to 100,000 rows: ${(fuzzballTime / 3.6e6).toFixed(1)} hours;` +
    ` ours is ${ratio.toFixed(0)}× as fast${verdict('500×', ratio >= 500)}`,
);
measureGrowth('Names with addresses', (rows) => plantedList(rows, { addresses: true }), LEAST_PRECISION);
measureGrowth('Names that all share a word', withCommonWord);
measureGrowth('Names, of which half are identical', withIdenticalRows);

const recordTime = measureGrowth('Records of five fields', plantedTable, LEAST_PRECISION);
console.log(`  ${(recordTime / 1000).toFixed(1)} s${verdict('under 15 s', recordTime < 15_000)}`);

const distinct = plantedTable(ROWS / 4, { duplicateShare: 0 });
const wrongGroups = findDuplicates(distinct.rows, { fields: distinct.fields }).length;
console.log(`\n25,000 records without a duplicate\n  ${wrongGroups} wrong groups`);
assert(wrongGroups < 25, 'too many strangers are joined');

/** Runs the command on a table with a header, and checks that it writes every row and groups enough of them. */
function measureCommand(title: string, rows: readonly string[][], args: string[], megabytes: number): void {
  const table = writeCopies('people.csv', rows.map((cells) => `"${cells.join('","')}"\n`).join(''), 1);
  const output = readFileSync(
    measureMemory(`The command, on ${title}`, 'dedupe', [table, ...args], megabytes),
    'utf8',
  );
  assert.equal(output.match(/\n/g)?.length, rows.length);
  assert((output.match(/,\d\.\d\d\n/g)?.length ?? 0) > rows.length / 4, 'too few rows are in groups');
}

const names = plantedList(ROWS).values.map((value, index) => [String(index), value]);
measureCommand('a table of 100,000 names', [['id', 'name'], ...names], ['--column', 'name'], 500);
const { fields, rows } = plantedTable(ROWS);
measureCommand('100,000 records of five fields', [fields, ...rows.map(Object.values)], [], 600);
