// The checks that need megabytes of text.
import { cut, trickyText } from '@wordwright/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTokeniser, tokenise } from '../src/index.ts';
import { createSharedWords } from '../src/words/plain-words.ts';
import { referenceTokenise } from './reference.ts';

function streamed(chunks, options) {
  const tokeniser = createTokeniser(options);
  return [...chunks.flatMap((chunk) => tokeniser.write(chunk)), ...tokeniser.end()];
}

test('the scanner equals the reference on a text long enough to share its words', () => {
  const filler = fc.sample(fc.stringMatching(/^[a-fA-C]{1,6}$/), 60_000);
  const text = [...filler, ...fc.sample(trickyText, 300)].join(' ').padEnd(1_500_000);
  expect(createSharedWords(text.length)).not.toEqual([]);
  for (const preserveCase of [false, true]) {
    expect(tokenise(text, { preserveCase })).toEqual(referenceTokenise(text, { preserveCase }));
  }
});

test.each([{ pattern: /^\w|(?<=b )\w+/ }, { separator: / +/ }, { separator: / /, perLine: true }])(
  '%o settles text beyond the lookahead',
  (options) => {
    const text = `${'a'.repeat(90)}b ${'c'.repeat(70)}  `.repeat(22_000);
    const chunks = cut(text, [65_521]);
    const tokeniser = createTokeniser(options);
    const early = chunks.flatMap((chunk) => tokeniser.write(chunk));
    expect(early.length).toBeGreaterThan(0);
    expect([...early, ...tokeniser.end()]).toEqual(tokenise(text, options));
  },
);

test('a token may take 1 MiB and no more', () => {
  const word = 'é'.repeat(2 ** 19);
  expect(streamed(cut(word, [7]))).toEqual([word]);
  for (const size of [7, 2 ** 21]) expect(() => streamed(cut(`${word}e `, [size]))).toThrow(/1 MiB/);
  expect(() => createTokeniser().write('e'.repeat(2 ** 21))).toThrow(/1 MiB/);
});
