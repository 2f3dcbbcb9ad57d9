import { dictionary } from '@zxcvbn-ts/language-en';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sortKey } from '../src/blocking/postings.ts';
import { findSimilarWords } from '../src/blocking/similar-words.ts';
import { createCorpus } from '../src/corpus.ts';
import * as library from '../src/index.ts';
import { createValueMatcher } from '../src/value-matcher.ts';
import { findByScoringEveryPair } from './reference.ts';

const { findDuplicates, matchLists, nameSimilarity } = library;

const GIVEN_NAMES = dictionary['firstnames-en'].filter((_, index) => index % 40 === 0);
const SURNAMES = dictionary['lastnames-en'].slice(0, 300);

const groupsOf = (values, options?) => findDuplicates(values, options).map(({ items }) => items);

const name = fc.tuple(fc.constantFrom(...GIVEN_NAMES), fc.constantFrom(...SURNAMES));
const address = fc.tuple(fc.integer({ min: 1, max: 300 }), fc.constantFrom(...SURNAMES), fc.constant('Road'));

/** A value, and up to two copies of it in which a character is deleted, inserted or replaced. */
const withCopies = (words) =>
  fc
    .tuple(
      words,
      fc.array(fc.tuple(fc.nat(99), fc.nat(1), fc.constantFrom('', 'e', 'k', ' ')), { maxLength: 2 }),
    )
    .map(([parts, edits]) => {
      const value = parts.flat().join(' ');
      const copies = edits.map(([place, removed, added]) => {
        const at = place % value.length;
        return value.slice(0, at) + added + value.slice(at + removed);
      });
      return [value, ...copies];
    });

const sampleList = (words, numRuns) => fc.sample(fc.noBias(withCopies(words)), numRuns).flat();

const pairsOf = (groups) =>
  new Set(
    groups.flatMap(({ indices }) =>
      indices.flatMap((a, at) => indices.slice(at + 1).map((b) => `${a} ${b}`)),
    ),
  );

test('exports three functions', () => {
  expect(Object.keys(library).sort()).toEqual(['findDuplicates', 'matchLists', 'nameSimilarity']);
});

describe('findDuplicates', () => {
  const GROUPS = [
    ['Jon Smith', 'Smith, John', 'JOHN SMYTH'],
    ['René Müller', 'Rene Mueller'],
    ['Иван Петров', 'Петров Иван'],
  ];

  test.each(GROUPS)('%s is in one group, even in a tiny list', (...group) => {
    expect(groupsOf(group)).toEqual([group]);
  });

  test('finds the same groups among other names', () => {
    expect(groupsOf([...GROUPS.flat(), 'Ann Lee', 'Bob Lee'])).toEqual(GROUPS);
    const crowd = SURNAMES.slice(1, 80).flatMap((surname) => [
      `Jon ${surname}`,
      `John ${surname}`,
      `${surname} Smith`,
    ]);
    expect(groupsOf([...GROUPS.flat(), ...crowd]).slice(0, 3)).toEqual(GROUPS);
  });

  test('gives the indices, the items themselves and a score', () => {
    const people = [{ name: 'Ann Lee' }, { name: null }, { name: 'Lee, Ann' }, {}];
    const groups = findDuplicates(new Set(people), { key: (person) => person.name });
    expect(groups).toEqual([{ indices: [0, 2], items: [people[0], people[2]], score: 1 }]);
    expect(groups[0].items[0]).toBe(people[0]);
  });

  test('empty values match nothing', () => {
    expect(findDuplicates(['', '', ' ', '-', '-', null, undefined], { threshold: 0 })).toEqual([]);
    expect(findDuplicates([])).toEqual([]);
  });

  test('the threshold decides', () => {
    const values = ['Ann Lee', 'LEE, ANN', 'Anne Lee', 'Bob Lee'];
    expect([1, 0.8, 0.3].map((threshold) => groupsOf(values, { threshold })[0].length)).toEqual([2, 3, 4]);
  });

  test('a value that matches two people does not join them', () => {
    const values = ['John Smith', 'Jane Smith', 'Smith, J.', 'J. A. Smith', ...Array(50).fill('J. Smith')];
    const groups = groupsOf(values);
    expect(groups.flat()).toContain('J. Smith');
    expect(groups.filter((group) => group.includes('John Smith') && group.includes('Jane Smith'))).toEqual(
      [],
    );
  });

  test('nor does it when their surname is rare and their given names are common', () => {
    const crowd = SURNAMES.slice(0, 100).flatMap((surname) => [`John ${surname}`, `Jane ${surname}`]);
    const [group] = groupsOf(['J. Quillfeather', 'John Quillfeather', 'Jane Quillfeather', ...crowd]);
    expect(group).toEqual(['J. Quillfeather', expect.stringContaining('Quillfeather')]);
  });

  test('a chain of typos does not join its ends', () => {
    const chain = Array.from({ length: 11 }, (_, at) => 'bcdfghjklm'.slice(0, at) + 'npqrstvwxz'.slice(at));
    expect(nameSimilarity(chain[4], chain[5])).toBeGreaterThan(0.8);
    expect(Math.max(...groupsOf(chain).map((group) => group.length))).toBeLessThan(6);
  });

  test('the score of a group is that of its weakest match', () => {
    const [{ items, score }] = findDuplicates(['Ann Lee', 'Lee, Ann', 'Anne Lee']);
    expect([items.length, score.toFixed(2)]).toEqual([3, nameSimilarity('Ann Lee', 'Anne Lee').toFixed(2)]);
  });

  test('a value joins a group only if it matches its members on average', () => {
    // In sorted order. The last scores about 0.7 with the others, which no single pair would be refused for.
    const values = ['Ann Hart 12 Mill Road Leeds', 'Ann Lee 12 Mill Road Leeds', 'Ann Lee 14 Mill Lane York'];
    const { belongTogether } = createValueMatcher(values, undefined, undefined);
    expect([0.78, 0.85].map((threshold) => belongTogether([2], [0, 1], threshold))).toEqual([true, false]);
  });

  test('two members of a group may fall short by an amount that the shorter one sets', () => {
    const values = ['Ann Lee', 'Ann Lee 12 Mill Road Leeds'];
    const { belongTogether } = createValueMatcher(values, undefined, undefined);
    const allows = (shortfall) => belongTogether([0], [1], nameSimilarity(...values) + shortfall);
    expect([allows(0.07), allows(0.09)]).toEqual([true, false]);
  });

  test('finds a name in a long list by its sound alone', () => {
    const values = ['Kathrine Filipson', 'Catherine Phillipson', ...SURNAMES.slice(0, 60)];
    expect(groupsOf(values)[0]).toEqual(values.slice(0, 2));
  });

  test('a rare word counts for more than a common one', () => {
    const schools = SURNAMES.slice(0, 200).map((surname) => `${surname} Public School`);
    const scoreOf = (a, b) =>
      matchLists([a], [b, ...schools.map((school) => `${school} x y z`)], { threshold: 0 })[0].score;
    expect(scoreOf('Zephyr Quill Public School', 'Zephyr Quill')).toBeGreaterThan(
      nameSimilarity('Zephyr Quill Public School', 'Zephyr Quill') + 0.03,
    );
  });

  test('two common names are not taken for typos of each other', () => {
    const values = SURNAMES.slice(0, 30).flatMap((surname) => [`Mark ${surname}`, `Mary ${surname}`]);
    expect(groupsOf(values).filter((group) => /Mark.*Mary/.test(group.join()))).toEqual([]);
  });

  test('copes with thousands of identical rows, and thousands that share a word', () => {
    const numbered = Array.from({ length: 5000 }, (_, number) => `Customer ${number}`);
    const groups = findDuplicates([...numbered, ...Array(5000).fill('Ann Lee'), 'Custommer 4321']);
    expect(groups.map(({ indices }) => [indices[0], indices.length])).toEqual([
      [4321, 2],
      [5000, 5000],
    ]);
  });

  test('the groups and their scores do not depend on the order of the items', () => {
    const described = (values) =>
      findDuplicates(values)
        .map(({ items, score }) => `${items.sort().join('|')} ${score}`)
        .sort();
    const fewNames = fc.tuple(
      fc.constantFrom('J', 'Jon', 'John', 'Joan', 'Jane'),
      fc.constantFrom(...SURNAMES.slice(0, 9)),
    );
    const lists = fc
      .array(withCopies(fewNames), { maxLength: 80, size: 'max' })
      .map((lists) => lists.flat())
      .chain((list) => fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })));
    fc.assert(
      fc.property(lists, ([list, shuffled]) => {
        expect(described(shuffled)).toEqual(described(list));
      }),
    );
  });

  test.each([
    ['names', name],
    ['addresses', fc.tuple(name, address)],
  ])('blocking finds nearly the same pairs of %s as scoring every pair', (_, words) => {
    const values = sampleList(words, 500);
    const expected = pairsOf(findByScoringEveryPair(values));
    const found = pairsOf(findDuplicates(values));
    const shared = [...found].filter((pair) => expected.has(pair)).length;
    expect(expected.size).toBeGreaterThan(400);
    expect((2 * shared) / (found.size + expected.size)).toBeGreaterThan(0.98);
  });

  test('the postings of a word are sorted by the next word of each value, or by its first after its last', () => {
    const { entries, vocabulary } = createCorpus(['mid ann zoe', 'mid bob', 'mid cy yves']);
    const keyOf = (entry) => sortKey(entry, vocabulary.get('mid'));
    expect(entries.toSorted((a, b) => keyOf(a) - keyOf(b)).map(({ indices }) => indices[0])).toEqual([
      1, 2, 0,
    ]);
    const [first, second] = createCorpus(['zed bob', 'zed cy ann']).entries.map((entry) =>
      sortKey(entry, entry.words[0]),
    );
    expect(first).toBeGreaterThan(second);
  });

  test('the other spellings of a word are each listed once, commonest first', () => {
    const { words, vocabulary } = createCorpus(['smith', 'smithe', 'smyth', 'ann smyth', 'lee']);
    const spellings = findSimilarWords(words)[vocabulary.get('smith').id];
    expect(spellings.map(({ text }) => text)).toEqual(['smith', 'smyth', 'smithe']);
  });

  test('a long word is found by its start', () => {
    const { words, vocabulary } = createCorpus(['christopher', 'chris', 'chri']);
    expect(findSimilarWords(words)[vocabulary.get('chri').id]).toContain(vocabulary.get('christopher'));
  });

  test('reports progress that rises to 1', () => {
    const fractions = [];
    findDuplicates(sampleList(name, 2000), { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1), new Set(fractions).size > 6]).toEqual([0, 1, true]);
  });
});

describe('matchLists', () => {
  test('gives the best right for each left that has one, and the earlier of equals', () => {
    const left = ['Ann Lee', 'Smith, John', '', 'john smith'];
    const right = ['Jon Smith', 'Bob Lee', '', 'Smith John', 'John Smith'];
    expect(matchLists(left, right)).toEqual([
      { left: 1, right: 3, score: 1 },
      { left: 3, right: 3, score: 1 },
    ]);
  });

  test('takes a key, a threshold and empty lists', () => {
    const options = { key: ({ name }) => name, threshold: 0.3 };
    expect(matchLists([{ name: 'Ann Lee' }], [{ name: 'Bob Lee' }], options)).toMatchObject([
      { left: 0, right: 0 },
    ]);
    expect([matchLists([], ['Ann']), matchLists(['Ann'], [])]).toEqual([[], []]);
  });

  test('finds the originals of misspelt names in a long list', () => {
    const people = fc.sample(fc.noBias(withCopies(name)), 3000).filter((copies) => copies.length > 1);
    const originals = people.map(([original]) => original);
    const matches = matchLists(
      people.map(([, copy]) => copy),
      originals,
    );
    const correct = matches.filter(({ left, right }) => originals[left] === originals[right]);
    expect(correct.length / people.length).toBeGreaterThan(0.95);
  });
});

test.each([
  [() => findDuplicates('Ann'), TypeError, 'findDuplicates: items must be an array'],
  [() => findDuplicates(['Ann', {}]), TypeError, 'items[1] must be a string unless the key option is set'],
  [() => findDuplicates([1], { key: (item) => item }), TypeError, 'the key of items[0] must be a string'],
  [() => findDuplicates([], { key: 'name' }), TypeError, 'key must be a function'],
  [() => findDuplicates([], null), TypeError, 'options must be an object'],
  [() => findDuplicates([], { threshold: '1' }), TypeError, 'threshold must be a number'],
  [() => findDuplicates([], { threshold: 80 }), RangeError, 'threshold must be from 0 to 1'],
  [() => matchLists([], [], { threshold: Number.NaN }), RangeError, 'matchLists: threshold'],
  [() => matchLists([], 7), TypeError, 'matchLists: right'],
  [() => nameSimilarity('Ann'), TypeError, 'nameSimilarity: b must be a string'],
])('names a wrong argument: %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
