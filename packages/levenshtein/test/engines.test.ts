// Every path against the textbook matrix, with the kernels and without.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  around,
  createWriter,
  distanceOptions,
  listAndQuery,
  longPair,
  shortPair,
  textPair,
  writer,
} from './arbitraries.ts';
import { kernelsUsedBy, onBothEngines, testKernel } from './engines.ts';
import { applyOperations, referenceDistance, referenceSearch, referenceSimilarity } from './reference.ts';

// The diagonals have tests of their own. Here they would take the nearly equal pairs away from the strips.
vi.mock('../src/diagonals.ts', () => ({ GAVE_UP: -1, diagonalDistance: () => -1 }));

const holds =
  (numRuns, ...property) =>
  () =>
    fc.assert(fc.property(...property), { numRuns });

const expectResult = (call, expected) => onBothEngines((library) => expect(call(library)).toEqual(expected));

test('short input needs no kernel', () => {
  const used = kernelsUsedBy(() => {
    expectResult(({ distance }) => distance('😀'.repeat(20), 'a'.repeat(40)), 40);
    expectResult(({ createFuzzyIndex }) => createFuzzyIndex(['a', 'b']).search('b').length, 2);
  });
  expect(used).toEqual([]);
});

testKernel(
  'strips',
  'distance, with no options',
  holds(800, shortPair, ([a, b]) => {
    const expected = referenceDistance(a, b);
    expectResult(({ distance }) => distance(a, b), expected);
    expectResult(({ distance }) => distance([...b], [...a]), expected);
  }),
);

test(
  'words, with no option but a limit',
  holds(800, textPair(around(2, 6, 12, 32)), fc.nat(5), ([a, b], maxDistance) => {
    for (const options of [undefined, { maxDistance }]) {
      expectResult(({ distance }) => distance(a, b, options), referenceDistance(a, b, options));
      expectResult(({ similarity }) => similarity(a, b, options), referenceSimilarity(a, b, options));
    }
  }),
);

testKernel(
  'strips',
  'distance and similarity, with every option',
  holds(800, shortPair, distanceOptions, ([a, b], options) => {
    expectResult(({ distance }) => distance(a, b, options), referenceDistance(a, b, options));
    expectResult(({ similarity }) => similarity(b, a, options), referenceSimilarity(b, a, options));
  }),
);

testKernel(
  'strips',
  'a limit on or beside the distance',
  holds(
    400,
    fc.oneof({ arbitrary: shortPair, weight: 4 }, longPair),
    fc.boolean(),
    ([a, b], transpositions) => {
      const expected = referenceDistance(a, b, { transpositions });
      for (const maxDistance of [
        Infinity,
        expected >> 1,
        Math.max(0, expected - 1),
        expected,
        expected + 1,
      ]) {
        const capped = Math.min(expected, maxDistance + 1);
        expectResult(({ distance }) => distance(a, b, { transpositions, maxDistance }), capped);
      }
    },
  ),
);

testKernel('strips', 'a swap across the edge of any block or strip is one edit', () => {
  const middle = createWriter([...'abcdefgh'], 1).text(1100);
  for (let place = 30; place < middle.length; place += place % 32 === 31 ? 30 : 1) {
    const [a, b] = ['xy', 'yx'].map((pair) => middle.slice(0, place) + pair + middle.slice(place));
    for (const maxDistance of [3, 200]) {
      // These put the swap on the band's right edge, and then on its left.
      expectResult(({ distance }) => distance(`${a}>`, `<${b}`, { transpositions: true, maxDistance }), 3);
      expectResult(({ distance }) => distance(`<${a}`, `${b}>`, { transpositions: true, maxDistance }), 3);
    }
  }
});

testKernel('strips', 'input too large for the kept workspace', () => {
  const { text } = createWriter([...'abcdefgh'], 1);
  const [start, end] = [text(70_000), text(70_000)];
  const [a, b] = [`<${start}xyz${end}>`, `[${start}${end}]`];
  expectResult(({ distance }) => distance(a, b), 5);
  expectResult(({ editOperations }) => applyOperations(a, b, editOperations(a, b)), b);
});

testKernel(
  'strips',
  'editOperations turns a into b in `distance` steps',
  holds(300, fc.oneof({ arbitrary: shortPair, weight: 9 }, longPair), (pair) => {
    const expected = referenceDistance(...pair);
    onBothEngines(({ editOperations }) => {
      for (const [a, b] of [pair, pair.map((text) => [...text])]) {
        const operations = editOperations(a, b);
        expect(operations).toHaveLength(expected);
        expect(applyOperations(a, b, operations)).toEqual(b);
      }
    });
  }),
);

testKernel(
  'strips',
  'editOperations lists as many edits as the distance, whatever counts as equal',
  holds(200, shortPair, distanceOptions, ([a, b], { ignoreCase, ignoreAccents, graphemes }) => {
    const options = { ignoreCase, ignoreAccents, graphemes };
    expectResult(
      ({ editOperations }) => editOperations(a, b, options).length,
      referenceDistance(a, b, options),
    );
  }),
);

test(
  'closest equals brute force',
  holds(300, listAndQuery, distanceOptions, ({ list, query }, options) => {
    const few = list.slice(0, 30);
    expectResult(
      ({ closest }) => closest(query, few, options),
      referenceSearch(query, few, options)[0]?.item,
    );
    expectResult(({ closest }) => closest(query, few), referenceSearch(query, few)[0]?.item);
  }),
);

function expectBruteForce(query, list, options) {
  const expected = referenceSearch(query, list, options);
  expectResult(({ createFuzzyIndex }) => createFuzzyIndex(list, options).search(query, options), expected);
}

const searchOptions = fc.record(
  {
    limit: fc.constantFrom(0, 1, 2, 5, 20, Infinity),
    maxDistance: fc.nat(8),
    transpositions: fc.boolean(),
    ignoreCase: fc.boolean(),
    ignoreAccents: fc.boolean(),
  },
  { requiredKeys: [] },
);

testKernel(
  'lcs',
  'search equals brute force',
  holds(400, listAndQuery, searchOptions, ({ list, query }, options) =>
    expectBruteForce(query, list, options),
  ),
);

testKernel(
  'lcs',
  'an index takes every option as a default, and a search can override it',
  holds(120, listAndQuery, distanceOptions, searchOptions, ({ list, query }, options, overrides) => {
    const defaults = { ...options, limit: 3 };
    const expected = [defaults, { ...defaults, ...overrides }].map((all) =>
      referenceSearch(query, list, all),
    );
    expectResult(({ createFuzzyIndex }) => {
      const { search } = createFuzzyIndex(list, defaults);
      return [search(query), search(query, overrides)];
    }, expected);
  }),
);

testKernel(
  'lcs',
  'search equals brute force for long entries',
  holds(25, writer, around(64, 128, 255), searchOptions, ({ draw, text, edit }, length, options) => {
    const stem = text(length);
    const list = Array.from({ length: 70 }, (_, index) => (index % 5 ? text(draw(9)) : edit(stem, draw(5))));
    expectBruteForce(stem, list, options);
  }),
);

testKernel('lcs', 'search finds a swap or a shift at any place, with no edit to spare', () => {
  const query = 'abcdefghijklmnopqrstuvwxyz';
  const list = [...query].flatMap((letter, place) => {
    const [before, after] = [query.slice(0, place), query.slice(place + 1)];
    return [before + after.slice(0, 1) + letter + after.slice(1), before + after, `${before + after}a`];
  });
  for (const maxDistance of [1, 2]) {
    expectBruteForce(query, list, { transpositions: true, maxDistance, limit: Infinity });
  }
});

testKernel('lcs', 'search equals brute force when one length fills several batches', () => {
  const { text } = createWriter([...'abcdefghijklmnopqrstuvwxyz'], 1);
  const list = Array.from({ length: 70_001 }, () => text(5));
  expectBruteForce(list[70_000], list, { limit: 50 });
});

testKernel('lcs', 'search leaves what the kernel cannot measure to other code', () => {
  const list = [...Array.from({ length: 70 }, (_, number) => `word${number}`), 'e\u0301', 'a'.repeat(256)];
  expectBruteForce('a'.repeat(255), list, { limit: 1 });
  expectBruteForce('\u00e9', list, { graphemes: true, maxDistance: 0 });
  expectBruteForce(`${'a'.repeat(300)}word7`, list, { limit: 3 });
});

testKernel('lcs', 'two indexes work side by side', () => {
  const numbered = (prefix) => Array.from({ length: 100 }, (_, number) => `${prefix}${number}`);
  onBothEngines(({ createFuzzyIndex }) => {
    const [latin, cyrillic] = ['word', 'слово'].map((prefix) => createFuzzyIndex(numbered(prefix)));
    for (const index of [7, 42]) {
      expect(latin.search(`wrd${index}`)[0]).toEqual({ item: `word${index}`, index, distance: 1 });
      expect(cyrillic.search(`слво${index}`)[0]).toEqual({ item: `слово${index}`, index, distance: 1 });
    }
  });
});
