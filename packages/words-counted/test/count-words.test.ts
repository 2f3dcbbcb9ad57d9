import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { stemmer } from '@wordwright/stemmer';
import { chunkSizes, cut, trickyText } from '@wordwright/test-kit';
import { sentences, tokenise } from '@wordwright/tokeniser';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as api from '../src/index.ts';
import * as nodeApi from '../src/node/index.ts';
import { useKernel } from './engines.ts';
import { referenceOccurrences } from './reference.ts';

const { countWords, createCounter, mergeStats } = api;
const GUTTER = 'We are all in the gutter, but some of us are looking at the stars.';

test('the exported names', () => {
  expect(Object.keys(api).sort()).toEqual(['countWords', 'createCounter', 'mergeStats', 'textTotals']);
  expect(Object.keys(nodeApi).sort()).toEqual(['InputError', 'countFile', 'countStream', 'countUrl']);
});

describe('the gutter and the stars', () => {
  const stats = countWords(GUTTER);
  const once = 'all at but gutter in looking of some stars us we'.split(' ');
  const occurrences = [['are', 2], ['the', 2], ...once.map((word) => [word, 1])];

  test('figures and JSON', () => {
    const figures = {
      wordCount: 15,
      uniqueWordCount: 13,
      charCount: 50,
      textLength: 66,
      averageCharsPerWord: 50 / 15,
      sentenceCount: 1,
      paragraphCount: 1,
      averageWordsPerSentence: 15,
      averageCharsPerSentence: 50,
    };
    expect(stats).toMatchObject(figures);
    expect(JSON.parse(JSON.stringify(stats))).toEqual({ formatVersion: 1, ...figures, occurrences });
  });

  test('lists', () => {
    expect([...stats.wordOccurrences()]).toEqual(occurrences);
    expect([...stats.wordLengths()].slice(0, 2).flat()).toEqual(['looking', 7, 'gutter', 6]);
    expect(stats.mostOccurringWords()).toEqual(occurrences.slice(0, 2));
    expect(stats.longestWords()).toEqual([['looking', 7]]);
    expect(stats.wordDensity().slice(0, 3).flat()).toEqual(['are', 13.33, 'the', 13.33, 'all', 6.67]);
    expect(stats.wordDensity({ precision: 0 })[0]).toEqual(['are', 13]);
    expect(stats.top(3)).toEqual(occurrences.slice(0, 3));
    expect(stats.top(0)).toEqual([]);
    expect([stats.occurrencesOf('The'), stats.occurrencesOf('moon')]).toEqual([2, 0]);
    expect(stats.uniqueWords()).toEqual(['are', 'the', ...once]);
    expect(stats.words()).toEqual(GUTTER.match(/\w+/g));
  });

  test('excluded words count in no word statistic', () => {
    const rest = countWords(GUTTER, { exclude: ['looking', (word) => word.length < 5] });
    expect(rest).toMatchObject({ wordCount: 2, charCount: 11, averageWordsPerSentence: 2, textLength: 66 });
    expect(rest.words()).toEqual(['gutter', 'stars']);
    expect(rest.longestWords()).toEqual([['gutter', 6]]);
  });
});

test.each(['', []])('%j gives zeros and empty lists', (input) => {
  const stats = countWords(input);
  expect(Object.values(stats)).toEqual(Array(9).fill(0));
  for (const list of ['top', 'mostOccurringWords', 'longestWords', 'wordDensity', 'uniqueWords', 'words']) {
    expect(stats[list]()).toEqual([]);
  }
});

test('names of Object members are ordinary tokens', () => {
  const stats = countWords('constructor __proto__ constructor', { pattern: /\S+/ });
  expect(
    mergeStats([JSON.parse(JSON.stringify(stats))])
      .top()
      .flat(),
  ).toEqual(['constructor', 2, '__proto__', 1]);
});

test('ties go by code point, and lengths count code points after NFC', () => {
  expect(countWords('𝒜 ﬡ é z').uniqueWords()).toEqual(['z', 'é', 'ﬡ', '𝒜']);
  expect(countWords('𝒜é 한'.normalize('NFD'))).toMatchObject({ charCount: 3, textLength: 4 });
});

test('tokens already made may come from a generator', () => {
  const stats = countWords(['New York', 'the', ...Array(20).fill('new york')].values(), { exclude: 'the' });
  expect(stats.top()).toEqual([['new york', 21]]);
  expect(stats.words().slice(0, 2)).toEqual(['New York', 'new york']);
  expect(countWords(['a', 'b', 'a', 'b'], { ngram: 2 }).top().flat()).toEqual(['a b', 2, 'b a', 1]);
});

test('a word is looked up under the rules it was counted by', () => {
  expect(countWords('runs running', { transform: stemmer }).occurrencesOf('Running')).toBe(2);
  expect(countWords('the the', { preserveCase: true }).occurrencesOf('The')).toBe(0);
  expect(mergeStats([countWords('the the')]).occurrencesOf('The')).toBe(2);
});

test('a word is stemmed before it is looked up, also after merging', () => {
  const stats = countWords('experiment experiment experiment experimental running', { transform: stemmer });
  for (const each of [
    stats,
    mergeStats([stats]),
    mergeStats([countWords('other').toJSON(), mergeStats([stats])]),
  ]) {
    expect(
      ['experiment', 'experimental', 'experi', 'Running'].map((word) => each.occurrencesOf(word)),
    ).toEqual([3, 1, 3, 1]);
  }
  expect(countWords('dogs running', { transform: stemmer, ngram: 2 }).occurrencesOf('Dogs runs')).toBe(1);
  expect(mergeStats([countWords('ırmak', { language: 'tr' })]).occurrencesOf('IRMAK')).toBe(1);
});

test('deep equality compares the words', () => {
  expect(isDeepStrictEqual(countWords('cat dog'), countWords('owl hen'))).toBe(false);
  expect(isDeepStrictEqual(countWords('cat dog'), countWords('dog cat'))).toBe(true);
  expect(countWords('cat dog')).not.toEqual(countWords('owl hen'));
});

test('a counter stays failed after a callback throws', () => {
  const error = new Error('no');
  const transform = vi.fn(stemmer).mockImplementationOnce(() => {
    throw error;
  });
  const counter = createCounter({ transform });
  counter.write('one two');
  expect(() => counter.end()).toThrow(error);
  expect(() => counter.end()).toThrow(error);
  expect(() => counter.write('three')).toThrow(error);
});

describe('while the kernel is lent', () => {
  useKernel();

  test('a callback may count another text', () => {
    const text = 'one two three. '.repeat(5000);
    const transform = (word) => word + countWords(text).wordCount;
    expect(countWords(text, { transform, ngram: 3 }).top()).toEqual([['one15000 two15000 three15000', 5000]]);
  });
});

test('bytes may come from another realm', () => {
  expect(countChunks(runInNewContext('Uint8Array.of(0x61)')).end().top()).toEqual([['a', 1]]);
});

test('the top of a list is the start of the whole list', () => {
  fc.assert(
    fc.property(trickyText, fc.nat(12), (text, n) => {
      expect(countWords(text).top(n)).toEqual(countWords(text).top().slice(0, n));
    }),
  );
});

test.each([1, 2])('filters and transform run once per distinct word (ngram %i)', (ngram) => {
  const exclude = vi.fn(() => false);
  const transform = vi.fn(stemmer);
  countWords('Cats, “cats” and CATS. '.repeat(5000), { exclude, transform, ngram });
  expect(exclude.mock.calls.flat().sort()).toEqual(['and', 'cats']);
  expect(transform).toHaveBeenCalledTimes(2);
});

test('phrases are those of each sentence, whatever the chunks', () => {
  expect(countWords('a b. a b c', { ngram: 2 }).top().flat()).toEqual(['a b', 2, 'b c', 1]);
  fc.assert(
    fc.property(trickyText, chunkSizes(), fc.integer({ min: 2, max: 3 }), (text, sizes, ngram) => {
      const phrases = sentences(text)
        .map((sentence) => tokenise(sentence, { exclude: 'the' }))
        .flatMap((words) =>
          words.slice(ngram - 1).map((_, index) => words.slice(index, index + ngram).join(' ')),
        );
      const counter = createCounter({ ngram, exclude: 'the' });
      for (const chunk of cut(text, sizes)) counter.write(chunk);
      expect(counter.end().top()).toEqual(referenceOccurrences(phrases));
    }),
  );
});

test('merged counts are those of the joined texts', () => {
  fc.assert(
    fc.property(fc.array(trickyText, { maxLength: 4 }), (pieces) => {
      const texts = pieces.map((piece) => ` ${piece}\n\n`);
      const parts = texts.map((text, index) =>
        index % 2 ? countWords(text) : JSON.parse(JSON.stringify(countWords(text))),
      );
      expect(mergeStats(parts).toJSON()).toEqual(countWords(texts.join('')).toJSON());
    }),
  );
});

test('only a stream limits the length of a token', () => {
  const word = 'a'.repeat(2 ** 21);
  expect(countWords(word).charCount).toBe(2 ** 21);
  expect(() => createCounter().write(word)).toThrow(/1 MiB/);
});

function countChunks(...chunks) {
  const counter = createCounter();
  for (const chunk of chunks) counter.write(chunk);
  counter.end();
  return counter;
}
const saved = (changes) => mergeStats([{ ...countWords('a').toJSON(), ...changes }]);

test.each([
  [() => countWords(7), TypeError, 'countWords: input must be'],
  [() => countWords([7]), TypeError, 'each token'],
  [() => countWords('a', { ngram: 0 }), RangeError, 'countWords: ngram'],
  [() => countWords('a').top(-1), RangeError, 'top: n'],
  [() => countWords('a').wordDensity({ precision: 101 }), RangeError, 'precision'],
  [() => countChunks(7), TypeError, 'chunk must be'],
  [() => countChunks().write('a'), TypeError, 'has ended'],
  [() => countChunks(Uint8Array.of(0x61, 0xe9, 0x61, 0x20)), TypeError, 'valid UTF-8'],
  [() => countChunks(Uint8Array.of(0x61, 0xc3)), TypeError, 'valid UTF-8'],
  [() => countChunks(Buffer.from('a caf\xff b '.repeat(9999), 'latin1')), TypeError, 'valid UTF-8'],
  [() => mergeStats([null]), TypeError, 'mergeStats', 'textTotals'],
  [() => saved({ formatVersion: 2 }), RangeError, 'formatVersion'],
  [() => saved({ occurrences: [['a', -1]] }), TypeError, 'each occurrence'],
  [() => saved({ occurrences: [] }), RangeError, 'the sum of the occurrences'],
  [() => saved({ sentenceCount: '1' }), TypeError, 'sentenceCount'],
])('wrong argument %#', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('a custom pattern may match across any distance, in words and in phrases', () => {
  const text = `${'a b,'.repeat(12_000)}c`;
  expect(countWords(text, { separator: /,/ }).top().flat()).toEqual(['a b', 12_000, 'c', 1]);
  expect(countWords(text, { separator: /,/, ngram: 2 }).top().flat()).toEqual([
    'a b a b',
    11_999,
    'a b c',
    1,
  ]);
  for (const ngram of [1, 2])
    expect(countWords('\u00ad \u00ad', { pattern: /\S+/, ngram }).wordCount).toBe(0);
});

test('a long list is cut where it is asked to be, and ties go by code point', () => {
  const words = Array.from({ length: 150 }, (_, index) => `w${1000 + index}`);
  const stats = countWords(['𝒜', 'ﬡ', 'z', 'z', ...words.toReversed()]);
  expect(stats.uniqueWords()).toEqual(['z', ...words, 'ﬡ', '𝒜']);
  expect(stats.top(101)).toEqual(stats.top().slice(0, 101));
  expect(countWords('𝒜 ﬡ').top(1)).toEqual([['ﬡ', 1]]);
});

test('phrases are found again after their table has grown', () => {
  const words = Array.from({ length: 5000 }, (_, index) => `w${index}`);
  const stats = countWords([...words, ...words], { ngram: 2 });
  expect([stats.uniqueWordCount, stats.mostOccurringWords().length]).toEqual([5000, 4999]);
});

test('half a character before bytes is counted once', () => {
  expect(countChunks('a\ud835', Buffer.from('b'), Buffer.from('c')).end().textLength).toBe(4);
});
