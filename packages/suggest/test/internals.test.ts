import { doubleMetaphone } from '@wordwright/double-metaphone';
import { distance } from '@wordwright/levenshtein';
import { plainForm } from '@wordwright/shared/spelling/forms';
import { slipCost } from '@wordwright/shared/spelling/slips';
import { spellingCost } from '@wordwright/shared/spelling/spelling-cost';
import { SLIP_WEIGHTS, WORD_WEIGHTS } from '@wordwright/shared/spelling/weights';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHunspell } from '../dictionary/hunspell.ts';
import { englishLexicon } from '../src/english/lexicon.ts';
import { packLexicon } from '../src/english/packing.ts';
import { createSuggester } from '../src/index.ts';
import { findPlainForm, plainFormAt } from '../src/lexicon.ts';
import { createQuery } from '../src/query.ts';
import { costOf } from '../src/ranking.ts';
import { forEachNearSound, forEachSameSound } from '../src/sounds.ts';
import { toLexicon } from '../src/word-list.ts';
import { referenceEdits } from './reference.ts';

const wordOf = (letters, minLength = 1) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength: 7 });

test('with equal weights, the cost of the slips is the number of edits', () => {
  const ones = { ...Object.fromEntries(Object.keys(SLIP_WEIGHTS).map((name) => [name, 1])), distantSwap: 2 };
  fc.assert(
    fc.property(wordOf('abeж', 0), wordOf('abeж', 0), (a, b) => {
      expect(slipCost(a, b, ones)).toBe(referenceEdits(a, b));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['occured', 'occurred', 'missingDouble'],
  ['diffrent', 'different', 'missingVowel'],
  ['goverment', 'government', 'missingSoft'],
  ['exept', 'except', 'missingOther'],
  ['untill', 'until', 'extraDouble'],
  ['arguement', 'argument', 'extraE'],
  ['similiar', 'similar', 'extraVowel'],
  ['tradgedy', 'tragedy', 'extraOther'],
  ['seperate', 'separate', 'vowelForVowel'],
  ['sence', 'sense', 'sameSound'],
  ['inportant', 'important', 'similarSound'],
  ['wprd', 'word', 'nearbyKey'],
  ['wmrd', 'word', 'otherLetter'],
  ['recieve', 'receive', 'swap'],
  ['revelant', 'relevant', 'distantSwap'],
])('%s for %s is the slip %s', (typed, meant, name) => {
  const weights = Object.fromEntries(
    Object.keys(SLIP_WEIGHTS).map((other) => [other, other === name ? 1 : 9]),
  );
  expect(slipCost(typed, meant, weights)).toBe(1);
});

test('a letter outside ASCII has the general cost, whatever pairs came before', () => {
  const costs = [
    ['b', 'v'],
    ['a', 'ö'],
    ['ö', 'a'],
  ].map(([typed, meant]) => slipCost(typed, meant, SLIP_WEIGHTS));
  expect(costs).toEqual([SLIP_WEIGHTS.similarSound, SLIP_WEIGHTS.otherLetter, SLIP_WEIGHTS.otherLetter]);
});

test.each([
  ['unsharedLetter', 'abbc', 'abd', 3],
  ['unsharedLetter', 'cba', 'abc', 0],
  ['strayLetter', 'abbc', 'abd', 1],
  ['earlySlip', 'axcd', 'abcd', 2],
  ['earlySlip', 'abcx', 'abcd', 0],
  ['firstLetter', 'bat', 'cat', 1],
  ['firstLetter', 'eat', 'oat', 0],
  ['firstLetter', 'eat', 'cat', 1],
  ['lastLetter', 'cab', 'cat', 1],
  ['lastLetter', 'bat', 'cat', 0],
])('%s counts for %s as %s: %i', (name, typed, meant, expected) => {
  const weights = Object.fromEntries(
    Object.keys(SLIP_WEIGHTS).map((other) => [other, Number(other === name)]),
  );
  expect(spellingCost(typed, meant, weights)).toBe(expected);
});

test.each([
  ['kat', 0],
  ['cap', 1],
  ['mop', 11],
])('the sound of %s, as an attempt at "cat", costs %i', (typed, expected) => {
  const none = (weights) => Object.fromEntries(Object.keys(weights).map((name) => [name, 0]));
  const weights = { ...none(WORD_WEIGHTS), otherSound: 1, distantSound: 10 };
  expect(
    costOf(createQuery(typed), toLexicon('test', 'words', ['cat']), 0, none(SLIP_WEIGHTS), weights),
  ).toBe(expected);
});

test('packing stores in full only the words that a capital does not explain', () => {
  const { irregular } = packLexicon(toLexicon('test', 'words', ['cat', 'Paris', 'iPhone']));
  expect(Object.values(irregular)).toEqual(['iPhone']);
});

test('the searches by sound equal brute force', () => {
  const word = wordOf('aktsnhж');
  fc.assert(
    fc.property(fc.array(word, { minLength: 150, maxLength: 150 }), wordOf('aktsn'), (words, query) => {
      const lexicon = toLexicon('test', 'words', words);
      const [key] = doubleMetaphone(query);
      const found = new Set();
      for (const search of [forEachSameSound, forEachNearSound]) {
        search(lexicon, key, (index) => found.add(lexicon.wordAt(index)));
      }
      const isNear = ([other]) => other[0] === key[0] && distance(key, other) <= 1;
      expect(found).toEqual(new Set(words.filter((other) => isNear(doubleMetaphone(other)))));
    }),
  );
});

test('with no limit, a suggester finds every word that is one edit away', () => {
  const word = wordOf('abkж', 2);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(word, fc.constantFrom(1, 1e6)), { minLength: 100, maxLength: 200 }),
      word,
      (list, query) => {
        const { has, suggest } = createSuggester(list);
        const words = list.map(([listed]) => listed);
        expect(has(query)).toBe(words.includes(query));
        const near = words.filter((listed) => referenceEdits(query, listed) === 1);
        expect(suggest(query, { limit: Infinity })).toEqual(expect.arrayContaining(near));
      },
    ),
  );
});

test('every English word survives packing, and is where the binary search looks for it', () => {
  const lexicon = englishLexicon();
  const lost = Array.from({ length: lexicon.size }, (_, index) => index).filter((index) => {
    const plain = plainForm(lexicon.wordAt(index));
    return plain !== plainFormAt(lexicon, index) || !findPlainForm(lexicon, plain).includes(index);
  });
  expect(lexicon.size).toBeGreaterThan(90_000);
  expect(lost).toEqual([]);
});

test('a Hunspell dictionary is expanded by its affix rules', () => {
  const aff =
    'NOSUGGEST !\nPFX A Y 1\nPFX A 0 re .\nSFX D Y 2\nSFX D y ied [^e]y\nSFX D 0 ed [^y]\nSFX V N 1\nSFX V 0 ive .\n';
  const dic = '3\ntry/AD\nact/AV\ndarn/D!\n';
  expect(readHunspell({ aff: Buffer.from(aff), dic: Buffer.from(dic) })).toEqual([
    { stem: 'try', forms: ['try', 'retry', 'tried', 'retried'], noSuggest: false },
    { stem: 'act', forms: ['act', 'react', 'active'], noSuggest: false },
    { stem: 'darn', forms: ['darn', 'darned'], noSuggest: true },
  ]);
});
