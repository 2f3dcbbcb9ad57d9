import { run, scratchFile } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { plantedTable } from './planted.ts';

const withHeap = (mebibytes, path, ...args) =>
  run('dedupe', [path, ...args], { node: [`--max-old-space-size=${mebibytes}`] });
const asksForMore = {
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(/^(?:.*comparing.*\n)?.*needs a larger heap.*\n$/),
};

test('refuses more rows than the limit', () => {
  const { status, stderr } = run('dedupe', [], { input: 'a\n'.repeat(2 ** 20 + 1) });
  expect([status, stderr]).toEqual([1, expect.stringContaining('limit of 1,048,576 rows')]);
});

test('a table of 107 MB is read and written with a heap of 512 MiB', () => {
  const rows = Array.from(
    { length: 100_000 },
    (_, row) => `Customer ${row % 1000},${'lorem ipsum '.repeat(88)}\n`,
  );
  const { status, stdout } = withHeap(
    512,
    scratchFile('long.csv', `name,notes\n${rows.join('')}`),
    '--unique',
  );
  expect([status, stdout.split('\n').length]).toEqual([0, 1002]);
});

test('asks for a larger heap when the cells do not fit', () => {
  const table = `name${',n'.repeat(99)}\n${`Ann${',123'.repeat(99)}\n`.repeat(30_000)}`;
  expect(withHeap(64, scratchFile('wide.csv', table))).toEqual(asksForMore);
});

test('asks for a larger heap when the comparison does not fit', () => {
  const { fields, rows } = plantedTable(60_000);
  const path = scratchFile('people.csv', [fields, ...rows.map(Object.values)].join('\n'));
  expect(withHeap(64, path)).toEqual(asksForMore);
  expect(withHeap(64, path, '--lines')).toEqual(asksForMore);
});
