import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WordIndex } from '../src/count/word-index.ts';

test.each([50, 3000, 40_000])('an index of up to %i words answers as a Map does', (distinct) => {
  const words = [];
  const index = new WordIndex(words);
  const plain = new Map();
  const numbers = fc.sample(fc.noBias(fc.nat(distinct * 3 - 1)), distinct * 4);
  const wrong = numbers.filter((number) => {
    const word = `é${Math.floor(number / 3)}`;
    const add = number % 3 > 0;
    if (add && !plain.has(word)) plain.set(word, plain.size);
    const position = index.find(word, add);
    if (position === words.length) words.push(word);
    return position !== (plain.get(word) ?? -1);
  });
  expect(wrong).toEqual([]);
});
