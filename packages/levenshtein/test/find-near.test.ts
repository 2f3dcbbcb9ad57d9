import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchText } from '../src/find/search.ts';
import { findNear } from '../src/index.ts';
import { resolveOptions } from '../src/options.ts';
import { around, createWriter, writer } from './arbitraries.ts';
import { referenceFind } from './reference.ts';

test('gives offsets and a distance', () => {
  expect(findNear('harry potter', 'the harry poter book')).toEqual([{ start: 4, end: 15, distance: 1 }]);
  expect(findNear('😀abc', '😀 😀abd')).toEqual([{ start: 3, end: 8, distance: 1 }]);
});

test.each([
  ['harry potter', 'harrypotter, har ry pot ter', {}, ['harrypotter', 'har ry pot ter']],
  ['color', 'the colour of', {}, ['colour']],
  ['cat', 'cot cat', {}, ['cat']],
  ['abcd', 'abxd axxd', {}, ['abxd']],
  ['aa', 'aaaaa', {}, ['aa', 'aa']],
  // The nearer match takes a letter that the earlier one needs.
  ['abca', 'axcabca', {}, ['abca']],
  ['abca', 'abcabca', { maxDistance: 1 }, ['abca', 'bca']],
  ['ab', 'xyz', { maxDistance: Infinity }, ['xy', 'z']],
  ['', 'abc', { maxDistance: 1 }, []],
  ['abc', '', { maxDistance: 3 }, []],
  ['οδος', 'ΟΔΟΣ', {}, []],
  ['οδος', 'ΟΔΟΣ', { ignoreCase: true }, ['ΟΔΟΣ']],
  ['ete', 'a\u0301e\u0301te\u0301s', { ignoreAccents: true }, ['e\u0301te\u0301']],
  ['STRASSE', 'die Straße', { ignoreAccents: true, ignoreCase: true, maxDistance: 0 }, ['Straße']],
  ['office', 'the oﬃce', { ignoreAccents: true, maxDistance: 0 }, ['oﬃce']],
  ['s', 'ßs', { ignoreAccents: true }, ['s']],
  ['x', 'ßa', { ignoreAccents: true, maxDistance: 1 }, ['a']],
])('%j in %j, %j', (pattern, text, options, expected) => {
  expect(findNear(pattern, text, options).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

/** A pattern, a text with copies of it that are edited, cut short or run together, and options. */
const searches = (lengths, copies) =>
  fc
    .tuple(writer, lengths, fc.constantFrom(undefined, 0, 0.1, 0.4, 0.7, 1), fc.boolean(), fc.boolean())
    .map(([{ draw, text, edit }, length, share, ignoreCase, ignoreAccents]) => {
      const pattern = `${text(length)}a`;
      const copy = () => edit(pattern, draw(2 + length / 4)).slice(draw(2) * draw(length / 3));
      const pieces = Array.from({ length: copies }, () => text(draw(2) * draw(length + 3)) + copy());
      const maxDistance = share === undefined ? undefined : Math.ceil(share * length);
      return [pattern, pieces.join(''), { maxDistance, ignoreCase, ignoreAccents }];
    });

test.each([
  ['short', searches(around(2, 6), 6), 1500],
  ['long', searches(around(31, 63, 97), 2), 120],
])('equals the reference for %s patterns', (_name, search, numRuns) => {
  fc.assert(
    fc.property(search, (args) => {
      expect(findNear(...args)).toEqual(referenceFind(...args));
    }),
    { numRuns },
  );
});

test.each([
  [100, 25],
  [200, 50],
  [224, 21],
])('the filter keeps a match of %d letters whose %d edits spare any one piece', (length, maxDistance) => {
  const { text: write } = createWriter([...'abcdefghijklmnopqrstuvwxyz'], 1);
  const pieces = length >> 5;
  // Each piece starts and ends inside a character of the text.
  const pattern = Array.from({ length: pieces + 1 }, () => `e${write(30)}a`)
    .join('')
    .slice(0, length);
  for (let spared = 0; spared < pieces; spared++) {
    const letters = [...pattern];
    for (let edit = 0; edit < maxDistance; edit++) {
      letters[32 * ((spared + 1 + edit) % pieces) + 2 + 3 * Math.floor(edit / pieces)] = '-';
    }
    const text = `${'.'.repeat(50)}${letters.join('').replaceAll('ae', 'æ')}.`;
    expect(findNear(pattern, text, { maxDistance, ignoreAccents: true })).toEqual([
      { start: 50, end: text.length - 1, distance: maxDistance },
    ]);
  }
});

test('the filter loses no match at the edge of a stretch', () => {
  const pattern = createWriter([...'abcdefgh😀'], 1).text(100);
  const letters = [...pattern];
  const longest = letters.toSpliced(50, 0, '-'.repeat(25)).join('');
  // The first stretch ends at 2,048.
  for (let start = 1900; start < 2050; start++) {
    const text = `${'.'.repeat(start)}${longest}...`;
    expect(findNear(pattern, text)).toEqual([{ start, end: start + longest.length, distance: 25 }]);
  }
});

test('a text in pieces gives the same matches', () => {
  fc.assert(
    fc.property(searches(around(2, 6, 33), 6), ([pattern, text, options]) => {
      const settings = resolveOptions('findNear', options);
      const found = [];
      let offset = 0;
      let pending = '';
      for (const character of [...text, '']) {
        pending += character;
        const { matches, rest } = searchText(pattern, pending, settings, character !== '');
        found.push(
          ...matches.map((match) => ({ ...match, start: match.start + offset, end: match.end + offset })),
        );
        pending = pending.slice(rest);
        offset += rest;
      }
      expect(found).toEqual(findNear(pattern, text, options));
    }),
    { numRuns: 150 },
  );
});

test('a text with no match is not held for the next piece', () => {
  expect(searchText('abcd', 'x'.repeat(100), resolveOptions('findNear'), true).rest).toBe(95);
});

test('ignores the index that map passes', () => {
  expect(['x', 'ab'].map(findNear.bind(null, 'ab'))).toEqual([[], [{ start: 0, end: 2, distance: 0 }]]);
});

test.each([
  [() => findNear(/a/, 'a'), TypeError, 'findNear: pattern must be a string'],
  [() => findNear('a'), TypeError, 'findNear: text must be a string'],
  [() => findNear('a', 'a', null), TypeError, 'findNear: options must be an object'],
  [
    () => findNear('a', 'a', { maxDistance: 0.5 }),
    RangeError,
    'findNear: maxDistance must be a whole number',
  ],
  [() => findNear('a', 'a', { ignoreCase: 1 }), TypeError, 'findNear: ignoreCase must be a boolean'],
])('wrong arguments %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
