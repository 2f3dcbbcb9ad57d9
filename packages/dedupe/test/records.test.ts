import { describe, expect, test } from 'vitest';
import { findDuplicates, matchLists } from '../src/index.ts';

const fieldsOf = (rows) => [...new Set(rows.flatMap(Object.keys))];
const groupsOf = (rows, options = {}) =>
  findDuplicates(rows, { fields: fieldsOf(rows), ...options }).map(({ indices }) => indices);

const HOME = {
  street: '14 Alder Close',
  city: 'Springfield',
  state: 'MA',
  postcode: '01103',
  country: 'USA',
};
const AWAY = { street: '220 Quay Street', city: 'Portland', state: 'OR', postcode: '97201', country: 'USA' };
const PHONE = { phone: '413 555 0142' };
const BORN = { born: '1984-03-07' };
const ANN = { name: 'Ann Lee' };
const person = (first_name, surname) => ({ first_name, surname });
const named = (...names) => names.map((name) => ({ name }));

// Each case has a title, what differs between two records, and what they have in common.
const DIFFERENT = [
  ['strangers at one address', named('Priya Raman', 'Tomas Lindqvist'), HOME],
  ['a couple', named('Maria Okafor', 'Daniel Okafor'), { ...HOME, ...PHONE }],
  ['siblings with two surnames', named('Maria de la Cruz Lopez', 'Jose de la Cruz Lopez'), HOME],
  ['Chinese siblings', named('张伟明', '张伟亮'), HOME],
  ['names that are two letters apart', named('Martin Lee', 'Marion Lee'), HOME],
  ['Sr. and Jr.', named('Walter Pruitt Sr.', 'Walter Pruitt Jr.'), HOME],
  ['Senior and Junior', named('Walter Pruitt Senior', 'Walter Pruitt Junior'), HOME],
  ['II and III', named('Walter Pruitt II', 'Walter Pruitt III'), HOME],
  ['Mr and Mrs', named('Mr Walter Pruitt', 'Mrs Walter Pruitt'), HOME],
  ['a surname alone', named('Okafor', 'Maria Okafor'), HOME],
  ['no name and a name', named('', 'Ann Lee'), { ...HOME, ...PHONE, team: 'night shift' }],
  ['no names at one address', named('', ''), HOME],
  ['twins', [person('Maria', 'Okafor'), person('Daniel', 'Okafor')], { ...HOME, ...PHONE, ...BORN }],
  ['twin sisters', named('Maria Okafor', 'Ines Okafor'), { ...BORN, gender: 'female' }],
  ['twins at one employer', named('Maria Okafor', 'Daniel Okafor'), { ...BORN, employer: 'Norvik' }],
  [
    'relatives with the same job',
    named('Maria Okafor', 'Daniel Okafor'),
    { job: 'head chef', team: 'night shift' },
  ],
  [
    'colleagues with the same dates',
    named('Priya Raman', 'Tom Hart'),
    { hired: '2020-01-06', left: '2021-05-04' },
  ],
  [
    'colleagues with an office email address',
    named('Priya Raman', 'Tom Hart'),
    { email: 'info@norvik.example' },
  ],
  [
    'a couple with one email address and two birth dates',
    [
      { name: 'Maria Okafor', ...BORN },
      { name: 'Daniel Okafor', born: '1982-11-21' },
    ],
    { email: 'okafors@mail.example' },
  ],
  ['a father and son with one name', [BORN, { born: '1951-11-21' }], { ...ANN, ...HOME, ...PHONE }],
  [
    'placeholders',
    [
      { name: 'Unknown', email: 'lead1@web.example' },
      { name: 'N/A', email: 'lead2@web.example' },
    ],
    { city: 'N/A' },
  ],
  [
    'namesakes',
    [
      { ...HOME, ...BORN, email: 'ann@mail.example' },
      { ...AWAY, born: '1951-11-21', email: 'lee@web.example' },
    ],
    ANN,
  ],
  ['namesakes in one city', [HOME, { ...HOME, street: '9 High Street', postcode: '' }], ANN],
  [
    'two products with one name',
    [{ sku: 'W-100' }, { sku: 'W-200' }],
    { product: 'USB cable', brand: 'Norvik' },
  ],
  [
    'two papers by one author',
    [{ title: 'Sorting in parallel' }, { title: 'A history of hashing' }],
    { author: 'Ann Lee' },
  ],
  ['unknown people at one address', named('Unknown Unknown', 'Unknown Unknown'), HOME],
  [
    'long names with two numbers',
    named('Large oak wall shelf with six brass hooks 40', 'Large oak wall shelf with six brass hooks 75'),
    { finish: 'oiled' },
  ],
  ['namesakes at two addresses', [HOME, AWAY], ANN],
  ['namesakes with two birth dates', [BORN, { born: '21 November 1951' }], ANN],
  [
    'namesakes with similar email addresses',
    [
      { ...HOME, email: 'ann.lee@mail.example' },
      { ...AWAY, email: 'ann_lee@mail.example' },
    ],
    ANN,
  ],
  ['a given name alone', [person('Ann', ''), person('Ann', '')], { city: '' }],
  ['two email addresses at one phone', [{ email: 'ann@mail.example' }, { email: 'bob@web.example' }], PHONE],
  [
    'two sizes of a product',
    [{ title: 'Oak shelf 120 cm' }, { title: 'Oak shelf 180 cm' }],
    { brand: 'Norvik' },
  ],
  [
    'two companies in one building',
    [{ company: 'Delta Holdings Ltd' }, { company: 'Omega Holdings Ltd' }],
    HOME,
  ],
];

const SAME = [
  [
    'a nickname and an email address',
    named('Bill Hartmann', 'William Hartmann'),
    { email: 'bh@norvik.example' },
  ],
  ['an acronym and an id', named('IBM', 'International Business Machines'), { vat: 'GB 107 3280 00' }],
  ['no name and an email address', named('', 'Ann Lee'), { email: 'ann@mail.example' }],
  [
    'a nickname and several details',
    named('Bill Hartmann', 'William Hartmann'),
    { ...BORN, birthplace: 'Graz' },
  ],
  [
    'a new surname and a birth date',
    [person('Chloé', 'Dubois'), person('Chloe', 'Marsh')],
    { ...BORN, ...PHONE },
  ],
  ['two spellings of a date', [BORN, { born: '7 March 1984' }], ANN],
  ['a Date and a text', [{ born: new Date(1984, 2, 7) }, { born: '7 March 1984' }], ANN],
  ['two spellings of a phone number', [{ phone: '+44 20 7946 0958' }, { phone: '020 7946 0958' }], ANN],
  ['a number and a text', [{ phone: 2079460958 }, { phone: '020 7946 0958' }], ANN],
  ['swapped columns', [person('Ann', 'Lee'), person('Lee', 'Ann')], BORN],
  ['an empty cell', [HOME, { street: null }], ANN],
  [
    'a placeholder',
    [
      { ...PHONE, city: 'Leeds' },
      { phone: '-', city: '(unknown)' },
    ],
    ANN,
  ],
  ['a name of one word with a typo', named('Matsuhisa', 'Matsuhsia'), { city: 'Leeds' }],
  ['a name of one word', [{ city: 'Leeds' }, { city: '' }], { name: 'Katsu' }],
  ['an initial', named('M. Okafor', 'Maria Okafor'), HOME],
  ['a title and a middle name', named('Dr Maria Okafor', 'Maria Ada Okafor'), HOME],
  ['the start of a name', named('Norvik', 'Norvik Software'), HOME],
  ['a given name without its surname', [person('Maria', ''), person('Maria', 'Okafor')], HOME],
  ['Mr and an initial', named('Mr Walter Pruitt', 'Walter A. Pruitt'), HOME],
  ['a typo', named('Maira Okafor', 'Maria Okafor'), HOME],
  [
    'a long name with another word',
    named('Oak wall shelf with brass hooks, boxed', 'New oak wall shelf with brass hooks'),
    { sku: 'A7' },
  ],
  ['a move', [HOME, AWAY], { ...ANN, ...BORN }],
  [
    'other notes',
    [
      { note: 'call', tag: 'red', via: 'fair' },
      { note: 'paid', tag: 'new', via: 'web' },
    ],
    { ...ANN, ...HOME },
  ],
  [
    'an address, in a table of addresses',
    [{ street: '14 Alder Cl' }, { street: '14 Alder Close' }],
    { postcode: '01103' },
  ],
  ['a phone number, in a table of them', [{ tel: '(413) 555-0142' }, { tel: '+1 413 555 0142' }], {}],
];

describe.each([
  ['are two people or things', DIFFERENT, []],
  ['are one', SAME, [[0, 1]]],
])('records that %s', (_, cases, groups) => {
  test.each(cases)('%s', (_, differences, common) => {
    const rows = differences.map((row) => ({ ...row, ...common }));
    expect(groupsOf(rows)).toEqual(groups);
    expect(matchLists([rows[0]], [rows[1]], { fields: fieldsOf(rows) })).toHaveLength(groups.length);
  });
});

test('ids that number the rows say nothing, and other ids do', () => {
  const withIds = (...ids) => groupsOf(ids.map((id) => ({ id, ...ANN })));
  expect([withIds(1, 2), withIds(17, 40)]).toEqual([[[0, 1]], []]);
});

describe('scores', () => {
  const scoreOf = (...rows) => findDuplicates(rows, { fields: fieldsOf(rows), threshold: 0 })[0].score;

  test('an initial says less than a misspelt word, wherever it stands', () => {
    const others = [...'bcdefghijk'].map((letter) => ({ name: `${letter.repeat(5)} Quill` }));
    const scoreWith = (name) =>
      matchLists([{ name }], [{ name: 'Ottilie Quill' }, ...others], {
        fields: ['name', 'city'],
        threshold: 0,
      })[0].score;
    expect(scoreWith('Quill, O.')).toBe(scoreWith('O. Quill'));
    expect(scoreWith('Quill, O.')).toBeLessThan(scoreWith('Otilie Quill'));
  });

  test('the parts of an address count little more than one', () => {
    const ofStreet = scoreOf({ ...ANN, street: HOME.street }, { ...ANN, street: AWAY.street });
    const ofAll = scoreOf({ ...ANN, ...HOME }, { ...ANN, ...AWAY });
    expect(ofStreet - ofAll).toBeGreaterThan(0.1);
    expect(ofStreet - ofAll).toBeLessThan(0.25);
  });

  test('a phone number is strong evidence in a table of places, and weak in a table of people', () => {
    expect(scoreOf({ ...PHONE, street: HOME.street }, PHONE)).toBeGreaterThan(0.9);
    expect(scoreOf({ ...PHONE, email: 'ann@mail.example' }, PHONE)).toBeLessThan(0.85);
  });
});

test('the kinds can be given', () => {
  const rows = [
    { a: 'Ann Lee', b: '07031984', c: '2079460958' },
    { a: 'Lee, Ann', b: '1984-03-07', c: '+44 20 7946 0958' },
  ];
  expect(groupsOf(rows, { fields: { a: 'name', b: 'date', c: 'phone' } })).toEqual([[0, 1]]);
  expect(groupsOf(rows, { fields: { a: 'name', b: 'id', c: 'id' } })).toEqual([]);
});

test('name fields alone are scored as one value, without placeholders', () => {
  const rows = [person('Jon', 'Smith'), person('Smith', 'John'), person('N/A', 'N/A'), person('N/A', 'N/A')];
  const [{ score }] = findDuplicates(['Jon Smith', 'Smith John']);
  expect(findDuplicates(rows, { fields: fieldsOf(rows) })).toEqual([
    { indices: [0, 1], items: rows.slice(0, 2), score },
  ]);
});

test('equal rows score 1, unless they hold too little', () => {
  const rows = [{ ...ANN, ...HOME }, { city: 'Leeds' }, null, {}].flatMap((row) => [row, row]);
  expect(findDuplicates(rows, { fields: ['name', 'city'] })).toMatchObject([{ indices: [0, 1], score: 1 }]);
  expect(findDuplicates([ANN, ANN], { fields: ['name', 'city'] })).toMatchObject([{ score: 1 }]);
  expect(findDuplicates([], { fields: ['name', 'city'] })).toEqual([]);
});

describe('a row that matches two people does not join them', () => {
  test.each([
    [
      'an initial',
      named('John Smith', 'Jane Smith', 'J. Smith', 'Smith, J.').map((row) => ({ ...row, ...HOME })),
    ],
    [
      'both names',
      named('John Smith', 'Jane Smith', 'John and Jane Smith').map((row) => ({ ...row, ...HOME })),
    ],
    [
      'no suffix',
      named('Walter Pruitt Sr', 'Walter Pruitt Jr', 'Walter Pruitt').map((row) => ({ ...row, ...HOME })),
    ],
    ['empty cells', [{ ...ANN, ...HOME, ...BORN }, { ...ANN, ...AWAY, born: '1951-11-21' }, ANN]],
  ])('with %s', (_, rows) => {
    const groups = groupsOf(rows);
    expect(groups.flat()).toContain(2);
    expect(groups.filter((group) => group.includes(0) && group.includes(1))).toEqual([]);
  });
});

test('an email address that three people have is not a rare identifier', () => {
  const rows = named('Maria Okafor', 'Daniel Okafor', 'Ines Okafor').map((row) => ({
    ...row,
    email: 'okafors@mail.example',
  }));
  expect(groupsOf(rows)).toEqual([]);
});

test('an email address stays rare when one person has many rows', () => {
  const names = ['Bill Hartmann', 'Bill Hartman', 'Hartmann, Bill', 'William Hartmann', 'Wiliam Hartmann'];
  expect(groupsOf(names.map((name) => ({ name, email: 'bh@norvik.example' })))).toEqual([[0, 1, 2, 3, 4]]);
});

describe('oneToOne', () => {
  const pairsOf = (...args) => matchLists(...args).map(({ left, right }) => [left, right]);

  test('gives the best pair its match, and the other item its next best', () => {
    const lists = [
      ['Jon Smith', 'John Smith', 'Smith, John'],
      ['John Smith', 'John Smyth'],
    ];
    expect(pairsOf(...lists)).toEqual([
      [0, 0],
      [1, 0],
      [2, 0],
    ]);
    expect(pairsOf(...lists, { oneToOne: true })).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });

  test('pairs equal items in their order', () => {
    const row = { ...ANN, ...BORN };
    const options = { fields: ['name', 'born'], oneToOne: true };
    expect(pairsOf([row, row, row], [{ name: 'Bob Hart' }, row, row], options)).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });
});

test.each([
  [[], { fields: ['name'], key: String }, TypeError, 'fields cannot be combined with key'],
  [[], { fields: 'name' }, TypeError, 'fields must be an array or an object'],
  [[], { fields: new Set(['name']) }, TypeError, 'fields must be an array or an object'],
  [[], { fields: [] }, RangeError, 'fields must name at least one property'],
  [[], { fields: ['name', 2] }, TypeError, 'fields[1] must be a string'],
  [[], { fields: { born: 'day' } }, RangeError, 'fields.born must be one of name, address,'],
  [['Ann'], { fields: ['name'] }, TypeError, 'left[0] must be an object when fields is set'],
  [
    [{ name: ['Ann'] }],
    { fields: ['name'] },
    TypeError,
    'left[0].name must be a string, a number, a Date or missing',
  ],
  [[{ Name: 'Ann' }], { fields: ['name'] }, RangeError, 'fields names no property that an item of left has'],
  [[], { oneToOne: 1 }, TypeError, 'oneToOne must be a boolean'],
])('names a wrong argument: %#', (items, options, kind, message) => {
  expect(() => matchLists(items, [], options)).toThrow(kind);
  expect(() => matchLists(items, [], options)).toThrow(message);
});
