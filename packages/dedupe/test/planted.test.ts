// Accuracy on planted duplicates, and the rules that show only in a longer table.
import { describe, expect, test } from 'vitest';
import { findCandidates } from '../src/fields/candidates.ts';
import { createTable } from '../src/fields/table.ts';
import { findDuplicates, matchLists } from '../src/index.ts';
import { accuracyOf } from './accuracy.ts';
import { plantedList, plantedTable } from './planted.ts';

const TABLE = plantedTable(1200);
const { fields } = TABLE;
const groupsOf = (rows, chosen = Object.keys(rows[0])) => findDuplicates(rows, { fields: chosen });

/** Whether two rows that are added to a table form a group. */
const joins = (pair, rows) =>
  groupsOf([...pair, ...rows]).some(({ indices }) => indices[0] === 0 && indices[1] === 1);
const people = plantedTable(300, { duplicateShare: 0 }).rows.map((row) => ({
  name: `${row.first_name} ${row.surname}`,
  address: row.address,
  born: row.born,
}));

describe('accuracy floors', () => {
  test.each([
    ['names', {}, 96, 95],
    ['names with addresses', { addresses: true }, 99.5, 98.5],
  ])('%s', (_, options, precision, recall) => {
    const list = plantedList(1500, options);
    const accuracy = accuracyOf(list, findDuplicates(list.values));
    expect(accuracy.precision).toBeGreaterThan(precision);
    expect(accuracy.recall).toBeGreaterThan(recall);
  });

  test.each([
    [fields, 96],
    [['first_name', 'surname', 'address'], 85],
    [['first_name', 'surname', 'born'], 92],
  ])('records with the fields %j', (chosen, recall) => {
    const accuracy = accuracyOf(TABLE, groupsOf(TABLE.rows, chosen));
    expect(accuracy.precision).toBeGreaterThan(99);
    expect(accuracy.recall).toBeGreaterThan(recall);
  });

  test('records without a duplicate', () => {
    expect(groupsOf(plantedTable(1200, { duplicateShare: 0 }).rows)).toEqual([]);
  });

  test('records in two lists', () => {
    const isFirst = (_, row) => TABLE.entities.indexOf(TABLE.entities[row]) === row;
    const copies = [...TABLE.rows.keys()].filter((row) => !isFirst(undefined, row));
    const matches = matchLists(
      copies.map((row) => TABLE.rows[row]),
      TABLE.rows.filter(isFirst),
      { fields },
    );
    expect(matches.filter(({ left, right }) => TABLE.entities[copies[left]] !== String(right))).toEqual([]);
    expect(matches.length / copies.length).toBeGreaterThan(0.96);
  });
});

test('the groups of records and their scores do not depend on the order of the rows', () => {
  const described = (rows) =>
    groupsOf(rows)
      .map(({ items, score }) => `${items.map(JSON.stringify).sort()} ${score}`)
      .sort();
  const rows = TABLE.rows.slice(0, 600);
  expect(described(rows.map((_, at) => rows[(at * 389 + 7) % rows.length]))).toEqual(described(rows));
});

test('the progress of records rises to 1', () => {
  const fractions = [];
  findDuplicates(TABLE.rows.slice(0, 300), { fields, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0], fractions.at(-1), fractions.length > 2]).toEqual([0, 1, true]);
});

describe('candidates', () => {
  const person = {
    first_name: 'Ottilie',
    surname: 'Quillfeather',
    born: '1931-02-03',
    email: 'oq@web.example',
    address: '5 Zephyr Walk',
  };
  const others = TABLE.rows.slice(0, 100);

  test.each(fields)('are found when %s is empty', (field) => {
    expect(joins([person, { ...person, [field]: '' }], others)).toBe(true);
  });

  test('are found by an email address alone, and by misspelt names alone', () => {
    expect(joins([person, { email: person.email }], others)).toBe(true);
    const misspelt = {
      first_name: 'Otilie',
      surname: 'Quilfeather',
      born: '1931-02-08',
      address: '5 Zefyr Wlk',
    };
    expect(joins([person, misspelt], others)).toBe(true);
  });

  test('are each listed once', () => {
    const cells = [...Array.from({ length: 50 }, (_, row) => `x${row}`), 'Ottilie Quill', 'Quill Ottilie'];
    expect(findCandidates(createTable([{ header: 'name', kind: 'name', cells }], undefined))).toHaveLength(1);
  });

  test('are found when all that two rows share is common', () => {
    // Every pair of 14 values occurs once, so no one value is rare. The last row repeats the first, without its name.
    const cellsOf = (valueAt) => [...Array.from({ length: 196 }, (_, row) => `v${valueAt(row)}`), 'v0'];
    const table = createTable(
      [
        { header: 'name', kind: 'name', cells: cellsOf((row) => row).with(196, '') },
        { header: 'a', kind: 'id', cells: cellsOf((row) => row % 14) },
        { header: 'b', kind: 'id', cells: cellsOf((row) => Math.floor(row / 14)) },
      ],
      undefined,
    );
    expect([...findCandidates(table)]).toEqual([table.recordOfRow[196] * 197 + table.recordOfRow[0]]);
  });
});

describe('what a table teaches', () => {
  const scoreOf = (pair, rows) =>
    findDuplicates([...pair, ...rows], { fields: Object.keys(pair[0]), threshold: 0.3 })[0].score;

  test('a rare value says more than a common one', () => {
    const rows = people.map(({ name }) => ({ name, city: 'Leeds' }));
    const pairIn = (city) => [
      { name: 'O. Smith', city },
      { name: 'Ottilie Smith', city },
    ];
    expect([joins(pairIn('Zennor'), rows), joins(pairIn('Leeds'), rows)]).toEqual([true, false]);
  });

  test('a rare name says more than a common one', () => {
    const rows = people.map((row, at) => ({
      ...row,
      name: at % 2 ? row.name.replace(/^\w+/, 'John') : row.name.replace(/\w+$/, 'Smith'),
    }));
    const pairOf = (name) => [{ name, address: '5 Zephyr Walk', born: '' }, { name }];
    expect([joins(pairOf('Ottilie Quill'), rows), joins(pairOf('John Smith'), rows)]).toEqual([true, false]);
    // Rows that are equal in every cell match all the same, since nothing could tell them apart.
    const copy = { name: 'John Smith', city: 'Leeds' };
    expect(
      joins(
        [copy, copy],
        rows.map(({ name }) => ({ ...copy, name })),
      ),
    ).toBe(true);
  });

  test('the branches of a chain are not one shop', () => {
    const name = 'Zephyr Quill Coffee House';
    const rows = people.map((row, at) => ({
      name: at < 30 ? name : row.name,
      address: row.address,
      born: '',
    }));
    const pairWith = (other) => [
      { name, address: '', born: '1984' },
      { name: other, born: '1984' },
    ];
    expect([joins(pairWith(`${name}s`), rows), joins(pairWith(`${name}s`), rows.slice(30))]).toEqual([
      false,
      true,
    ]);
  });

  test('a field in which duplicates often differ counts for little against a match', () => {
    const pair = [
      { name: 'Ottilie Quill', address: '5 Zephyr Walk', born: '' },
      { name: 'Ottilie Quill', address: '90 Harbour Rise' },
    ];
    const copies = people.slice(0, 100);
    const moved = copies.map((row, at) => ({ ...row, address: people[at + 100].address }));
    const stayed = copies.map((row) => ({ ...row, name: `${row.name}e` }));
    expect([joins(pair, [...copies, ...moved]), joins(pair, [...copies, ...stayed])]).toEqual([true, false]);
  });

  test('a match is likelier in a table that has many', () => {
    const pair = [{ name: 'O. Quill', address: '', born: '' }, { name: 'Ottilie Quill' }];
    const copies = people.slice(0, 150).map((row) => ({ ...row, name: `${row.name}e` }));
    expect(scoreOf(pair, [...people.slice(0, 150), ...copies])).toBeGreaterThan(scoreOf(pair, people) + 0.05);
  });

  test('a name is rarer in a long list, but so is a match, and the two cancel out', () => {
    function scoreAgainst(count) {
      const right = ['O. Quill', ...Array.from({ length: count }, (_, id) => `x${id}`)].map((name) => ({
        name,
      }));
      return matchLists([{ name: 'Ottilie Quill' }], right, { fields: ['name', 'id'], threshold: 0 })[0]
        .score;
    }
    expect(scoreAgainst(2000)).toBeCloseTo(scoreAgainst(50), 2);
  });

  test('a few fathers and sons in a long table do not teach that dates of birth mean nothing', () => {
    const sons = people.slice(0, 5).map((row) => ({ ...row, born: '2031-12-25' }));
    const others = Array.from({ length: 3000 }, (_, at) => ({ name: `x${at}` }));
    expect(groupsOf([...people, ...sons, ...others])).toEqual([]);
  });

  test('an id that couples share is no identifier', () => {
    const couples = people.slice(0, 20).map(({ name }, at) => ({ name, id: `H${at >> 1}` }));
    expect(groupsOf(couples)).toEqual([]);
  });

  test('a column of short forms such as N.V. holds companies, so they count for little', () => {
    const companies = people.slice(0, 30).map(({ name }) => `${name} B.V.`);
    const joinsIn = (values) => findDuplicates(['Norvik N.V.', 'Norvik S.A.', ...values])[0]?.indices;
    expect([joinsIn(companies), joinsIn([])]).toEqual([[0, 1], undefined]);
  });
});
