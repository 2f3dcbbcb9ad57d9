import { expect, test } from 'vitest';
import * as library from '../src/index.ts';

const { createSuggester } = library;

test('exports', () => {
  expect(Object.keys(library).sort()).toEqual(['createSuggester', 'didYouMean']);
});

test('counts decide between equally likely slips, and those of repeats add up', () => {
  expect(
    createSuggester([
      ['cart', 90],
      ['cant', 1],
    ]).suggest('cat'),
  ).toEqual(['cart', 'cant']);
  expect(
    createSuggester([
      ['cart', 1],
      ['cant', 90],
    ]).suggest('cat'),
  ).toEqual(['cant', 'cart']);
  expect(createSuggester([['cart', 2], 'cant', 'cant', 'cant']).suggest('cat')).toEqual(['cant', 'cart']);
  expect(
    createSuggester([
      ['cart', 0],
      ['cant', 0.5],
    ]).suggest('cat'),
  ).toEqual(['cant', 'cart']);
});

test.each([
  ['малако', ['молоко', 'малина', 'яблоко'], 'молоко'],
  ['Ежик', ['ёжик', 'ужик'], 'Ёжик'],
  ['καλημερα', ['καλησπέρα', 'καλημέρα'], 'καλημέρα'],
  ['Strasse', ['Straße', 'Trasse'], 'Straße'],
  ['ecole', ['colle', 'école'], 'école'],
  ['北京大字', ['北京大学', '南京大学'], '北京大学'],
  ['𐐨𐐩𐐪𐐫', ['𐐨𐐩𐐪𐐬', 'abcd'], '𐐨𐐩𐐪𐐬'],
  ['nefew', ['nephew', 'knife'], 'nephew'],
  ['new yrok', ['New York', 'Newark'], 'New York'],
  ['__prot__', ['__proto__', 'constructor'], '__proto__'],
])('%s is taken for the right word in any alphabet', (query, words, expected) => {
  expect(createSuggester(words).suggest(query)[0]).toBe(expected);
});

test.each([
  ['cat Cat CAT Paris PARIS iPhone IPHONE café cafe\u0301 l’eau ﬁn cat-fin İzmir', true],
  ["cAt paris Iphone cafe leau cat's cat- cat-dog - constructor", false],
])('has %s: %s', (words, expected) => {
  const { has } = createSuggester(['cat', 'Paris', 'iPhone', 'café', "l'eau", 'fin', 'izmir', '']);
  expect(words.split(' ').filter((word) => has(word) !== expected)).toEqual([]);
  expect(has('')).toBe(false);
});

test('limit, and use with map', () => {
  const { suggest } = createSuggester([...'bcfhmprsv'].map((letter) => `${letter}at`));
  expect([0, 1, undefined, Infinity].map((limit) => suggest('zat', { limit }).length)).toEqual([0, 1, 5, 9]);
  expect(['zat', 'zat'].map(suggest)).toEqual([suggest('zat'), suggest('zat')]);
});

test('an empty list knows and suggests nothing', () => {
  const { has, suggest } = createSuggester([]);
  expect([has('cat'), suggest('cat')]).toEqual([false, []]);
});

test.each([
  [() => createSuggester('cat dog'), TypeError, 'createSuggester: words must be an array'],
  [() => createSuggester(['a', 1]), TypeError, 'words[1] must be a string or a [word, count] pair'],
  [() => createSuggester([[1, 1]]), TypeError, 'the word of words[0] must be a string'],
  [() => createSuggester([['a', '1']]), TypeError, 'the count of words[0] must be'],
  [() => createSuggester([['a', -1]]), RangeError, 'the count of words[0] must be'],
  [() => createSuggester([['a', NaN]]), RangeError, 'the count of words[0] must be'],
  [() => createSuggester([]).has(), TypeError, 'has: word must be a string'],
  [() => createSuggester([]).suggest(1), TypeError, 'suggest: word must be a string'],
  [() => createSuggester([]).suggest('a', null), TypeError, 'suggest: options must be an object'],
  [() => createSuggester([]).suggest('a', { limit: -1 }), RangeError, 'suggest: limit must be'],
])('wrong arguments %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test.each([
  ["d'un D'un l’ami qu'il lorsqu'il Qu'est-ce l'Europe dell'acqua Dell'acqua l'homme", true],
  ["d'amii z'un d'chat l'europe d' nell'acqua", false],
])('elisions, %s: %s', (words, expected) => {
  const { has } = createSuggester('un ami il est ce Europe della acqua homme chat'.split(' '));
  expect(words.split(' ').filter((word) => has(word) !== expected)).toEqual([]);
});

test('a suggestion keeps an elision', () => {
  expect(createSuggester(['un', 'ami']).suggest("l'amii")[0]).toBe("l'ami");
});

test('a word with a capital ranks lower for a query without one', () => {
  const { suggest } = createSuggester([['Cart', 3], 'cant']);
  expect([suggest('cat'), suggest('Cat')]).toEqual([
    ['cant', 'Cart'],
    ['Cart', 'Cant'],
  ]);
});

test('a rare word that is many edits away is found by the same sound, or by nearly the same', () => {
  const { suggest } = createSuggester([['the', 1e9], 'phonetics']);
  expect(['fonetix', 'fonetik', 'fonet'].map((word) => suggest(word))).toEqual([
    ['phonetics'],
    ['phonetics'],
    [],
  ]);
});
