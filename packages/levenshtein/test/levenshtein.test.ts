import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitGraphemes } from '../src/graphemes.ts';
import * as library from '../src/index.ts';
import { createWriter, writer } from './arbitraries.ts';

const { closest, createFuzzyIndex, distance, editOperations, similarity } = library;

test('exports', () => {
  expect(Object.keys(library).sort()).toEqual([
    'closest',
    'createFuzzyIndex',
    'distance',
    'editOperations',
    'findNear',
    'similarity',
  ]);
});

describe('distance', () => {
  test.each([
    ['kitten', 'sitting', undefined, 3],
    ['snail', 'snail', undefined, 0],
    ['HOUSEBOAT', 'houseboat', undefined, 9],
    [[...'jogging'], [...'logger'], undefined, 4],
    ['😀', 'a', undefined, 1],
    ['😀', '😁', undefined, 1],
    ['хлеб', 'пиво', undefined, 4],
    ['', '', undefined, 0],
    ['form', 'from', undefined, 2],
    ['form', 'from', { transpositions: true }, 1],
    ['ca', 'abc', { transpositions: true }, 3],
    ['é', 'e\u0301', undefined, 2],
    ['é', 'e\u0301', { graphemes: true }, 0],
    ['👩‍👩‍👧', '🇫🇷', { graphemes: true }, 1],
    ['a\r\n', 'a', { graphemes: true }, 1],
    ['aba', 'bab', { transpositions: true }, 2],
    ['kitten', 'sitting', { maxDistance: 1 }, 2],
    ['form', 'from', { maxDistance: 3, transpositions: true }, 1],
    ['a', 'b', { maxDistance: 3, costs: { replace: 2 } }, 2],
    ['A', 'a', { maxDistance: 3, ignoreCase: true }, 0],
    ['é', 'e', { maxDistance: 3, ignoreAccents: true }, 0],
    ['é', 'e\u0301', { maxDistance: 3, graphemes: true }, 0],
    ['kitten', 'sitting', { maxDistance: Infinity }, 3],
    ['kitten', 'sitting', { costs: { replace: 2 } }, 5],
    ['ab', 'abcd', { costs: { insert: 0.25, delete: 9 } }, 0.5],
    ['ab', 'abcd', { costs: { insert: 0.25 }, maxDistance: 0.25 }, 1.25],
    ['ab', 'abcd', { costs: {}, maxDistance: 1.5 }, 2.5],
    ['HOUSEBOAT', 'houseboat', { ignoreCase: true }, 0],
    ['ΟΔΟΣ', 'οδος', { ignoreCase: true }, 0],
    ['İẞ𐐀', 'iß𐐨', { ignoreCase: true }, 0],
    ['ı', 'i', { ignoreCase: true }, 1],
    ['J\u030c', 'ǰ', { ignoreCase: true, graphemes: true }, 0],
    ['Łódź', 'Lodz', { ignoreAccents: true }, 0],
    ['Été', 'e\u0301te', { ignoreAccents: true }, 1],
    ['STRAẞE', 'straße', { ignoreAccents: true, ignoreCase: true }, 0],
    ['한', '국', { ignoreAccents: true }, 1],
    [['café', 1], ['cafe', 1], { ignoreAccents: true }, 0],
    [['The', 'end'], ['the', 'END'], { ignoreCase: true }, 0],
    [[1, NaN, undefined, '__proto__'], ['1', NaN, undefined, '__proto__'], undefined, 1],
  ])('%j, %j, %j: %d', (a, b, options, expected) => {
    expect(distance(a, b, options)).toBe(expected);
  });

  test('a word leaves no trace, however many calls later', () => {
    distance('xyz', '');
    const wrong = Array.from({ length: 140_000 }, (_, call) => {
      // Only at this call does the stamp of the first come round again.
      return call === 0xfffe ? distance('abc', 'xyz') : distance('abc', 'def');
    }).filter((found) => found !== 3);
    expect(wrong).toEqual([]);
  });

  test('graphemes are the same in pieces as in one go', () => {
    const segmenter = new Intl.Segmenter('en');
    fc.assert(
      fc.property(writer, fc.nat(600), ({ text }, marks) => {
        const whole = text(400) + '\u0301'.repeat(marks) + text(400);
        expect(splitGraphemes(whole)).toEqual(Array.from(segmenter.segment(whole), ({ segment }) => segment));
      }),
      { numRuns: 60 },
    );
  });
});

test('similarity', () => {
  expect(similarity('kitten', 'sitting')).toBe(1 - 3 / 7);
  expect(similarity('😀a', '😀b')).toBe(0.5);
  expect(similarity('', '')).toBe(1);
  expect(similarity('a', 'b', { costs: { replace: 5 } })).toBe(0);
});

test('editOperations gives UTF-16 offsets for strings and indices for arrays', () => {
  expect(editOperations('kitten', 'sitting')).toEqual([
    { type: 'replace', from: 0, to: 0 },
    { type: 'replace', from: 4, to: 4 },
    { type: 'insert', from: 6, to: 6 },
  ]);
  expect(editOperations('😀a', '😀')).toEqual([{ type: 'delete', from: 2, to: 2 }]);
  expect(editOperations([...'😀a'], [...'😀'])).toEqual([{ type: 'delete', from: 1, to: 1 }]);
});

test.each([
  ['Cat', 'cats', { ignoreCase: true }, [['insert', 3, 3]]],
  ['e\u0301te\u0301s', 'été', { ignoreAccents: true }, [['delete', 5, 3]]],
  ['Maße', 'Massa', { ignoreAccents: true }, [['replace', 3, 4]]],
  ['Cæsar', 'Casar', { ignoreAccents: true }, [['delete', 1, 2]]],
  ['🇫🇷a', '🇫🇷b', { graphemes: true }, [['replace', 4, 4]]],
  ['🇫🇷', '🇫🇮', { graphemes: true }, [['replace', 0, 0]]],
  ['e\u0301🇫🇷a', 'e🇫🇷', { graphemes: true, ignoreAccents: true }, [['delete', 6, 5]]],
  [['The', 'end'], ['the'], { ignoreCase: true }, [['delete', 1, 1]]],
  ['a', 'b', 7, [['replace', 0, 0]]],
])('editOperations(%j, %j, %j) points into the originals', (a, b, options, expected) => {
  expect(editOperations(a, b, options)).toEqual(expected.map(([type, from, to]) => ({ type, from, to })));
});

test('closest can ignore accents', () => {
  expect(closest('ete', ['eye', 'été'])).toBe('eye');
  expect(closest('ete', ['eye', 'été'], { ignoreAccents: true })).toBe('été');
});

test('closest compares a query of several code points as one grapheme', () => {
  expect(closest('e\u0301', ['\u00e9'], { graphemes: true, maxDistance: 0 })).toBe('\u00e9');
});

test('closest takes the first of equals, from any iterable', () => {
  expect(closest('cat', ['dog', 'bat', 'cot'])).toBe('bat');
  expect(closest('cat', new Set(['dog', 'cot', 'bat']))).toBe('cot');
  expect(closest('cat', ['dog'], { maxDistance: 2 })).toBeUndefined();
  expect(closest('cat', [])).toBeUndefined();
  expect(closest('abc', ['abcdef', 'abc😀😀'])).toBe('abc😀😀');
});

describe('createFuzzyIndex', () => {
  const numbered = (prefix) => Array.from({ length: 100 }, (_, number) => `${prefix}${number}`);

  test('finds items by key', () => {
    const cities = [{ name: 'Paris' }, { name: 'Perth' }];
    const { search } = createFuzzyIndex(cities, { key: ({ name }) => name, ignoreCase: true });
    expect(search('PERHT', { limit: 1 })).toEqual([{ item: cities[1], index: 1, distance: 2 }]);
  });

  test('keeps to its maxDistance unless a search gives another', () => {
    const { search } = createFuzzyIndex(['cat', 'horse'], { maxDistance: 1 });
    expect(search('cot', { maxDistance: undefined })).toHaveLength(1);
    expect(search('cot', { maxDistance: Infinity })).toHaveLength(2);
  });

  test('keeps the list and the costs as they were', () => {
    const list = numbered('word');
    const costs = { replace: 0.5 };
    const index = createFuzzyIndex(list, { costs });
    list.fill('other');
    costs.replace = 1;
    expect(index.search('ward7')[0]).toEqual({ item: 'word7', index: 7, distance: 0.5 });
  });
});

describe('texts with over 10^11 cells', () => {
  const { text } = createWriter([...'abcdefgh'], 1);
  const parts = Array.from({ length: 10 }, () => text(32_000));
  const [a, b] = [`<${parts.join('x')}>`, `[${parts.join('')}]`];
  const unrelated = 'z'.repeat(640_000);

  test('are compared if they are nearly equal', () => {
    expect(distance(a, b)).toBe(11);
    expect(similarity(a, b)).toBe(1 - 11 / a.length);
    expect(distance(a, b, { costs: { delete: 0.5, replace: 0.25 } })).toBe(5);
    expect(editOperations(a, b)).toHaveLength(11);
  });

  test('are compared if they differ by little more than one long insertion', () => {
    expect(distance(a, `${b}${unrelated}`)).toBe(640_011);
  });

  test('are refused if they need that many', () => {
    expect(() => distance(a, unrelated)).toThrow(
      expect.objectContaining({
        name: 'RangeError',
        message: 'distance: comparing 320011 by 640000 is over the limit of 10^11 cells; set maxDistance',
      }),
    );
    expect(() => editOperations(a, unrelated)).toThrow('compare arrays of lines or words');
    // Free deletions leave no bound on the band.
    expect(() => similarity(a, b, { costs: { delete: 0 } })).toThrow('set maxDistance');
  });

  test('are never refused under maxDistance', () => {
    expect(distance(a, unrelated, { maxDistance: 315_000 })).toBe(315_001);
  });
});

test.each([
  [() => distance(1, 'a'), TypeError, 'distance: a must be a string or an array'],
  [() => distance('a'), TypeError, 'distance: b must be a string'],
  [() => similarity(['a'], 'a'), TypeError, 'similarity: b must be an array'],
  [() => editOperations(null, 'a'), TypeError, 'editOperations: a must be'],
  [() => similarity('a', 'b', null), TypeError, 'options must be an object'],
  [() => distance('a', 'b', true), TypeError, 'options must be an object'],
  [() => distance('a', 'b', { maxDistance: -1 }), RangeError, 'maxDistance must be'],
  [() => distance('a', 'b', { maxDistance: 1.5 }), RangeError, 'maxDistance must be a whole number'],
  [() => distance('a', 'b', { maxDistance: -1, costs: {} }), RangeError, 'maxDistance must be'],
  [() => distance('a', 'b', { costs: { insert: -1 } }), RangeError, 'costs.insert must be'],
  [() => distance('a', 'b', { costs: { delete: NaN } }), RangeError, 'costs.delete must be'],
  [() => distance('a', 'b', { costs: { replace: '2' } }), TypeError, 'costs.replace must be a number'],
  [() => distance('a', 'b', { costs: [1, 1, 2] }), TypeError, 'costs must be an object'],
  [() => distance('a', 'b', { transpositions: 1 }), TypeError, 'transpositions must be a boolean'],
  [() => distance('a', 'b', { ignoreAccents: 1 }), TypeError, 'ignoreAccents must be a boolean'],
  [() => createFuzzyIndex([], { maxDistance: -1 }), RangeError, 'createFuzzyIndex: maxDistance must be'],
  [() => createFuzzyIndex([], { limit: -1 }), RangeError, 'createFuzzyIndex: limit must be'],
  [() => closest(['a'], []), TypeError, 'closest: query must be a string'],
  [() => closest('a', 'abc'), TypeError, 'closest: candidates must be an array'],
  [() => closest('a', ['a', 2]), TypeError, 'closest: candidates[1] must be a string'],
  [() => createFuzzyIndex([{}]), TypeError, 'createFuzzyIndex: candidates[0] must be a string'],
  [() => createFuzzyIndex([{}], { key: 'name' }), TypeError, 'key must be a function'],
  [() => createFuzzyIndex([{}], { key: ({ name }) => name }), TypeError, 'the key of candidates[0] must be'],
  [() => createFuzzyIndex([]).search(), TypeError, 'search: query must be a string'],
  [() => createFuzzyIndex([]).search('a', { limit: -1 }), RangeError, 'search: limit must be'],
  [() => createFuzzyIndex([]).search('a', { maxDistance: -1 }), RangeError, 'search: maxDistance must be'],
])('wrong arguments %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test('one object of options can be passed to every function', () => {
  const options = { ignoreCase: true, transpositions: true, maxDistance: 1, key: String };
  expect(editOperations('Ab', 'ba', options)).toEqual(editOperations('ab', 'ba'));
  expect(closest('Ab', ['xy', 'ba'], options)).toBe('ba');
  expect(createFuzzyIndex(['xy', 'ba']).search('Ab', options)).toEqual([
    { item: 'ba', index: 1, distance: 1 },
  ]);
});
