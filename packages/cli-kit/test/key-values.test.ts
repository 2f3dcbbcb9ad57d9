import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LINE_END, valuesOfText } from '../src/key-values.ts';

const MEBIBYTE = 1024 * 1024;

async function valuesOf(chunks, wholeLines) {
  const values = [];
  for await (const batch of valuesOfText(chunks, wholeLines)) values.push(...batch);
  return values;
}

function reference(text, wholeLines) {
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines.flatMap((line) => [...(wholeLines ? [line.trim()] : (line.match(/\S+/g) ?? [])), LINE_END]);
}

test('any chunking gives the same values', async () => {
  const chunk = fc.string({ unit: fc.constantFrom(...'ab é\t\r\n\u00a0'), maxLength: 6 });
  const property = fc.asyncProperty(fc.array(chunk), fc.boolean(), async (chunks, wholeLines) => {
    expect(await valuesOf(chunks, wholeLines)).toEqual(reference(chunks.join(''), wholeLines));
  });
  await fc.assert(property, { numRuns: 2000 });
});

test('words are given before their line ends', async () => {
  const batches = valuesOfText(['one two th', 'ree'], false)[Symbol.asyncIterator]();
  expect((await batches.next()).value).toEqual(['one', 'two']);
});

test.each([false, true])('a value may take 1 MiB and no more (whole lines: %s)', async (wholeLines) => {
  const half = 'é'.repeat(MEBIBYTE / 4);
  expect(await valuesOf([half, half], wholeLines)).toHaveLength(2);
  await expect(valuesOf([half, half, 'a\n'], wholeLines)).rejects.toThrow('1 MiB');
});
