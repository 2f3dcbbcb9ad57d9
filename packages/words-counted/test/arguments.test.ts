import { scratchFile } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { countWords, mergeStats, textTotals } from '../src/index.ts';
import { countFile, countStream } from '../src/node/index.ts';

const TEXTS = ['One two.', 'Three.'];
const wordCounts = (results) => results.map((stats) => stats.wordCount);

test('every function of one value survives list.map', async () => {
  const paths = TEXTS.map((text, index) => scratchFile(`${index}.txt`, text));
  expect(wordCounts(TEXTS.map(countWords))).toEqual([2, 1]);
  expect(TEXTS.map(textTotals).map(({ words }) => words)).toEqual([2, 1]);
  expect(wordCounts([TEXTS.map(countWords), []].map(mergeStats))).toEqual([3, 0]);
  expect(wordCounts(await Promise.all(paths.map(countFile)))).toEqual([2, 1]);
  expect(wordCounts(await Promise.all([TEXTS, []].map(countStream)))).toEqual([3, 0]);
});

test.each(['de', null, [], true])('%j in the place of the options is refused', async (options) => {
  expect(() => countWords('a', options)).toThrow('countWords: options must be an object');
  await expect(countStream(['a'], options)).rejects.toThrow('countStream: options must be an object');
});

test.each([
  [[Buffer.from('ab '), 'cd'], 'ab cd'],
  [['ab ', Buffer.from('cd'), ' é'], 'ab cd é'],
  [['a\ud835', Buffer.from('b'), '\udc9c'], 'a\ufffdb\ufffd'],
  [['a\ud835', Buffer.alloc(0), '\udc9c', 'b\ud835'], 'a𝒜b\ufffd'],
])('a stream may mix bytes and strings: %#', async (chunks, text) => {
  expect((await countStream(chunks)).toJSON()).toEqual(countWords(text).toJSON());
});

test('strings are not decoded again in the encoding that they declare', async () => {
  const page = [Buffer.alloc(0), '<meta charset="koi8-r"><p>café'];
  expect((await countStream(page, { inputFormat: 'html' })).uniqueWords()).toEqual(['café']);
});
