import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { wordScore } from '../src/word-score.ts';
import { referenceScore } from './reference.ts';

const { jaroWinkler } = library;

test('exports', () => {
  expect(Object.keys(library)).toEqual(['jaroWinkler']);
});

test.each([
  ['MARTHA', 'MARHTA', undefined, 0.961],
  ['DIXON', 'DICKSONX', undefined, 0.813],
  ['DWAYNE', 'DUANE', undefined, 0.84],
  ['MARTHA', 'MARHTA', { prefixWeight: 0 }, 0.944],
  ['MARTHA', 'MARHTA', { prefixWeight: 0.25 }, 0.986],
  ['', '', undefined, 1],
  ['', 'a', undefined, 0],
  ['a', 'a', undefined, 1],
  ['ab', 'ba', undefined, 0],
  // Three characters are out of order, which counts as one transposition.
  ['cab', 'abcaab', undefined, 0.722],
  // The prefix does not raise a low score, and counts four characters at most.
  ['abcdef', 'abwxyz', undefined, 0.556],
  ['abcdefgh', 'abcdefgx', undefined, 0.95],
  ['😀😁', '😀😂', undefined, 0.667],
  ['𝒜𝒷𝒸d', '𝒜𝒷𝒸e', undefined, 0.883],
  ['Martha', 'MARTHA', undefined, 0.444],
  ['ΟΔΟΣ', 'οδος', { ignoreCase: true }, 1],
  ['Łódź Straße', 'Lodz Strasse', { ignoreAccents: true }, 1],
  ['É', 'e', { ignoreAccents: true }, 0],
  ['É', 'e', { ignoreCase: true }, 0],
  ['É', 'e\u0301', { ignoreCase: true, ignoreAccents: true }, 1],
])('%j, %j, %j: %d', (a, b, options, expected) => {
  expect(jaroWinkler(a, b, options)).toBeCloseTo(expected, 3);
  expect(jaroWinkler(b, a, options)).toBeCloseTo(expected, 3);
});

const pairsOf = (alphabets, lengths) =>
  fc.constantFrom(...alphabets).chain((letters) => {
    const text = fc
      .constantFrom(...lengths)
      .chain((length) =>
        fc.string({ unit: fc.constantFrom(...letters), minLength: length, maxLength: length }),
      );
    return fc.tuple(text, text);
  });

const PLAIN = [[...'ab'], [...'abcdefgh'], [...'aжЖ猫한\0']];

test('the bit sets give the score of the reference for every short pair', () => {
  fc.assert(
    fc.property(pairsOf(PLAIN, [0, 1, 2, 3, 5, 8, 15, 31, 32]), ([a, b]) => {
      expect(wordScore(a, b, 0.1)).toBe(referenceScore(a, b));
    }),
    { numRuns: 1500 },
  );
});

test('jaroWinkler equals the reference', () => {
  const alphabets = [...PLAIN, [...'ab😀😁'], ['a', '\ud800', '\udc00', '\uffff']];
  const prefixWeight = fc.constantFrom(undefined, 0, 0.25);
  fc.assert(
    fc.property(pairsOf(alphabets, [0, 1, 3, 6, 32, 33, 70]), prefixWeight, ([a, b], prefixWeight) => {
      expect(jaroWinkler(a, b, { prefixWeight })).toBe(referenceScore(a, b, prefixWeight));
    }),
    { numRuns: 1500 },
  );
});

test('a word leaves no trace, however many calls later', () => {
  jaroWinkler('', 'xyz');
  // The stamp of that call comes round again after 65,535 others.
  for (let call = 1; call < 0xffff; call++) jaroWinkler('', '');
  expect(jaroWinkler('xyz', 'abc')).toBe(0);
  expect(jaroWinkler('abc', 'abc')).toBe(1);
});

test('takes long texts', () => {
  expect(jaroWinkler('a'.repeat(300_000), 'ba'.repeat(150_000))).toBeCloseTo(2 / 3, 10);
});

test('ignores the index that map passes', () => {
  expect(['ab', 'xy'].map(jaroWinkler.bind(null, 'ab'))).toEqual([1, 0]);
});

test.each([
  [() => jaroWinkler(1, 'a'), TypeError, 'jaroWinkler: a must be a string'],
  [() => jaroWinkler('a'), TypeError, 'jaroWinkler: b must be a string'],
  [() => jaroWinkler('a', 'b', null), TypeError, 'options must be an object'],
  [() => jaroWinkler('a', 'b', { prefixWeight: '0' }), TypeError, 'prefixWeight must be a number'],
  [() => jaroWinkler('a', 'b', { prefixWeight: 0.3 }), RangeError, 'prefixWeight must be from 0 to 0.25'],
  [() => jaroWinkler('a', 'b', { prefixWeight: -0.1 }), RangeError, 'prefixWeight must be from'],
  [() => jaroWinkler('a', 'b', { prefixWeight: NaN }), RangeError, 'prefixWeight must be from'],
  [() => jaroWinkler('a', 'b', { ignoreCase: 1 }), TypeError, 'ignoreCase must be a boolean'],
  [() => jaroWinkler('a', 'b', { ignoreAccents: 1 }), TypeError, 'ignoreAccents must be a boolean'],
])('wrong arguments %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
