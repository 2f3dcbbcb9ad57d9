import { run } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { expectRefusal, nestedForms } from './documents.ts';

const manyCharacters = (count) =>
  nestedForms(2, `BT /F 0.01 Tf 50 700 Td (${'a'.repeat(count / 100)}) Tj ET`);

test('a page of too many characters is refused', () =>
  expectRefusal(manyCharacters(2_100_000), {}, 'TOO_LARGE', /2 million characters/));

test('a page of too many operations is refused', () =>
  expectRefusal(nestedForms(9, 'BT ET '.repeat(10_000)), {}, 'TOO_LARGE', /4 million drawing/));

test('a command says so if a PDF does not fit in its heap', () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  expect(run('prose', [], { input: manyCharacters(1_900_000), env })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^[^\n]*needs a larger heap[^\n]*\n$/),
  });
});
