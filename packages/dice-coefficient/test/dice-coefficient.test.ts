import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { tableScore } from '../src/table-score.ts';
import { referenceMatches, referenceScore } from './reference.ts';

const { bestMatches, diceCoefficient } = library;

test('exports', () => {
  expect(Object.keys(library).sort()).toEqual(['bestMatches', 'diceCoefficient']);
});

test.each([
  ['FRANCE', 'french', 0.4],
  ['Healed', 'Sealed', 0.8],
  ['Healed', 'Healthy', 6 / 11],
  ['Healed', 'Heard', 4 / 9],
  ['Healed', 'Herded', 0.4],
  ['Healed', 'Help', 0.25],
  ['Healed', 'Sold', 0],
  ['ggggg', 'gg', 0.4],
  ['web database', 'Database\u00a0\tWeb', 1],
  ['', '', 1],
  ['a', 'A', 1],
  ['a', 'b', 0],
  ['a', 'ab', 0],
  ['a b', 'b a', 0],
  ['😀', '😁', 0],
  ['😀😁', '😀😂', 0],
  ['café', 'CAFE\u0301', 1],
  ['한국', '한국'.normalize('NFD'), 1],
  // NFC replaces the first Han character, and puts the two marks in order.
  ['a\uf900', 'a\u8c48', 1],
  ['a\ua66f\ua92b', 'a\ua92b\ua66f', 1],
  ['ΟΔΟΣ', 'οδος', 1],
])('%j and %j: %d', (a, b, expected) => {
  expect(diceCoefficient(a, b)).toBe(expected);
  expect(diceCoefficient(b, a)).toBe(expected);
});

const alphabet = fc.constantFrom(
  [...'ab'],
  [...'abAB '],
  [...'abcdefgh-\0\t'],
  [...'жЖяЯｘＸ\u3000'],
  [...'猫犬aA '],
  ['a', '😀', '\ud83d', '\ude00', '\uffff'],
  ['e', 'é', 'É', '\u0301', '\u212b', 'å', '\u1112', '\u1161', '하', ' '],
);

const textsOf = (lengths, count) =>
  alphabet.chain((letters) => {
    const unit = fc.constantFrom(...letters);
    const text = fc
      .constantFrom(...lengths)
      .chain((length) => fc.string({ unit, minLength: length, maxLength: length }));
    return fc.array(text, { minLength: count, maxLength: count });
  });

test('diceCoefficient equals the reference', () => {
  fc.assert(
    fc.property(textsOf([0, 1, 2, 5, 9, 70], 2), ([a, b]) => {
      expect(diceCoefficient(a, b)).toBe(referenceScore(a, b));
    }),
    { numRuns: 3000 },
  );
});

test('the table stays right when its floor starts again', () => {
  // The emoji ends each comparison at once, but the floor rises by the whole length.
  const long = `abc😀${' '.repeat(2 ** 24)}`;
  for (let round = 0; round < 300; round++) {
    expect(tableScore(long, '')).toBeNaN();
    expect(tableScore('xyz', 'abcxy')).toBe(1 / 3);
  }
});

test('scores stay right when the letter codes run out', () => {
  for (let unit = 0x4e00; unit < 0x5e00; unit++) {
    const [a, b] = [String.fromCharCode(unit, unit + 1, unit), String.fromCharCode(unit, unit + 1, unit + 2)];
    expect(diceCoefficient(a, b)).toBe(referenceScore(a, b));
  }
});

test('bestMatches equals brute force', () => {
  const options = fc.record(
    { limit: fc.constantFrom(0, 1, 3, 16), minScore: fc.constantFrom(0, 0.4, 1) },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(textsOf([1, 2, 3, 4, 40], 40), options, ([query, ...list], options) => {
      expect(bestMatches(query, list, options)).toEqual(referenceMatches(query, list, options));
    }),
  );
});

test('ignoreAccents', () => {
  const options = { ignoreAccents: true };
  expect(diceCoefficient('Łódź Straße', 'lodz strasse', options)).toBe(1);
  expect(diceCoefficient('e\u0301', 'e', options)).toBe(1);
  expect(diceCoefficient('été', 'ete', { ignoreAccents: false })).toBe(0);
  expect(bestMatches('été', ['eye', 'ete', 'Été', 'été'], options)).toEqual([
    { item: 'été', index: 3, score: 1 },
    { item: 'Été', index: 2, score: 1 },
    { item: 'ete', index: 1, score: 1 },
    { item: 'eye', index: 0, score: 0 },
  ]);
});

test('diceCoefficient ignores the index that map passes', () => {
  expect(['Sealed', 'Help'].map(diceCoefficient.bind(null, 'Healed'))).toEqual([0.8, 0.25]);
});

test('an exact match wins a tie', () => {
  const found = bestMatches('new york', ['york new', 'New York', 'new york']);
  expect(found.map(({ index, score }) => [index, score])).toEqual([
    [2, 1],
    [1, 1],
    [0, 1],
  ]);
});

test('bestMatches finds items by key, in any iterable', () => {
  const [sold, sealed] = [{ name: 'Sold' }, { name: 'Sealed' }];
  expect(bestMatches('Healed', new Set([sold, sealed]), { key: ({ name }) => name, limit: 1 })).toEqual([
    { item: sealed, index: 1, score: 0.8 },
  ]);
});

test.each([
  [() => diceCoefficient(1, 'a'), TypeError, 'diceCoefficient: a must be a string'],
  [() => diceCoefficient('a'), TypeError, 'diceCoefficient: b must be a string'],
  [() => diceCoefficient('a', 'b', true), TypeError, 'options must be an object'],
  [() => bestMatches('a', [], { ignoreAccents: 1 }), TypeError, 'ignoreAccents must be a boolean'],
  [() => bestMatches(null, []), TypeError, 'bestMatches: query must be a string'],
  [() => bestMatches('a', 'abc'), TypeError, 'candidates must be an array'],
  [() => bestMatches('a', ['a', {}]), TypeError, 'candidates[1] must be a string'],
  [() => bestMatches('a', [], { key: 'name' }), TypeError, 'key must be a function'],
  [() => bestMatches('a', [], { limit: -1 }), RangeError, 'limit must be'],
  [() => bestMatches('a', [], { minScore: '1' }), TypeError, 'minScore must be a number'],
  [() => bestMatches('a', [], { minScore: 80 }), RangeError, 'minScore must be from 0 to 1'],
  [() => bestMatches('a', [], { minScore: -1 }), RangeError, 'minScore must be from 0 to 1'],
])('wrong arguments %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
