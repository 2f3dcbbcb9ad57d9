import { describe, expect, test } from 'vitest';
import { createCorpus } from '../src/corpus.ts';
import { compareDates, readDates } from '../src/fields/dates.ts';
import { CLOSE, DIFFERENT, EQUAL, MISSING, PARTIAL } from '../src/fields/field.ts';
import { defaultColumns, inferKinds } from '../src/fields/infer-kinds.ts';
import { compareNames } from '../src/fields/names.ts';
import { isMissing } from '../src/fields/placeholders.ts';
import { createRecordMatcher } from '../src/fields/record-matcher.ts';

describe('kinds', () => {
  const kindsOf = (headers, ...rows) =>
    inferKinds(headers.map((header, at) => ({ header, cells: rows.map((row) => row[at]) })))
      .map(({ kind }) => kind)
      .join(' ');

  test.each([
    [
      'firstName,LAST_NAME,Middle Initial,E-mail 2,Mobile,Zip Code,DOB,SSN,Notes',
      'name name name email phone address date id text',
    ],
    [
      'Vorname,Nachname,Geburtsdatum,Straße,PLZ,Ort,Telefon,Kundennummer',
      'name name date address address address phone id',
    ],
    [
      'Nom,Prénom,Date de naissance,Adresse,Ville,Courriel,Société',
      'name name date address address email text',
    ],
    ['Empresa,Nombre,Apellidos,Dirección,Teléfono,DNI', 'text name name address phone id'],
    ['Фамилия,Имя,Дата рождения,Город', 'name name date address'],
    ['住所,氏名,電話番号,生年月日', 'address name phone date'],
    ['Category,Company Name,Street Name,Website', 'text name address text'],
    ['Industry,Organisation', 'text name'],
    ['Company,Product Name', 'text name'],
    ['Username,IP Address,Customer', 'text text name'],
    ['Contact Name,Name,Spouse Name', 'text name text'],
    ['Billing First Name,Billing Last Name,Shipping First Name', 'name name text'],
    ['authors,title,company', 'text name text'],
    ['sku,title,brand', 'id name text'],
  ])('of the headers %s', (headers, kinds) => {
    expect(kindsOf(headers.split(','))).toBe(kinds);
  });

  test('of values under unknown headers', () => {
    const row = [
      '17',
      'Ann Lee',
      'ann@mail.example',
      '+44 20 7946 0958',
      '7 March 1984',
      '12 Mill Road',
      '19840307',
      '9.50',
    ];
    expect(kindsOf([...'abcdefgh'], row)).toBe('text name email phone date address text text');
  });

  test('of values that contradict their headers', () => {
    const headers = [
      'name',
      'Email Opt Out',
      'Phone Type',
      'Birthplace',
      'Birth City',
      'Birth Year',
      'Email Address',
    ];
    expect(kindsOf(headers, ['Ann', 'yes', 'home', 'Graz', 'Graz', '1984', 'N/A'])).toBe(
      'name text text text text date email',
    );
  });

  test('two unknown columns of single words are the halves of a name', () => {
    const rows = [
      ['Kovács', 'Anna', 'Pécs'],
      ['Nagy', 'Péter', 'Eger'],
      ['Tóth', 'Éva', 'Győr'],
    ];
    expect(kindsOf([...'abc'], ...rows)).toBe('name name text');
    expect(kindsOf([...'ab'], ...rows.map(([surname]) => [surname, 'yes']))).toBe('name text');
    expect(kindsOf([...'ab'], ...rows.map(([surname, given, city]) => [`${surname} ${given}`, city]))).toBe(
      'name text',
    );
  });

  test('a name whose kind is given can have further parts, but no rival', () => {
    const withName = (name, other) =>
      inferKinds([
        { header: other, cells: [] },
        { header: name, kind: 'name', cells: [] },
      ])[0].kind;
    expect([withName('first', 'surname'), withName('company', 'surname')]).toEqual(['name', 'text']);
  });

  test('the default columns are contact details, if one is a name', () => {
    expect(
      defaultColumns(
        ['id', 'name', 'joined date', 'born', 'job'],
        [['1', 'Ann', '2020-01-06', '1984-03-07']],
      ),
    ).toEqual([
      { position: 1, kind: 'name' },
      { position: 3, kind: 'date' },
    ]);
    expect(defaultColumns(['email', 'title'], [])).toEqual([]);
  });
});

test('placeholders are missing values, and names like them are not', () => {
  const placeholders = [
    '',
    ' ',
    '-',
    '—',
    '?',
    'n/a',
    '#N/A',
    'N.A.',
    'NA',
    'NaN',
    'NULL',
    '\\N',
    '(Unknown)',
    'unbekannt',
    '不明',
  ];
  expect(placeholders.filter((cell) => !isMissing(cell))).toEqual([]);
  expect(['Na', 'Nan', 'Nat', 'Nonesuch', '0', '✓', 'Unknown Pleasures'].filter(isMissing)).toEqual([]);
});

test('a word that is only loosely alike counts as several typos', () => {
  const typosOf = (...names) => compareNames(...createCorpus(names).entries, undefined).typos;
  expect([typosOf('Martin Lee', 'Martn Lee'), typosOf('Martin Lee', 'Marion Lee')]).toEqual([1, 3]);
});

describe('dates', () => {
  test.each([
    '1984-03-07',
    '1984/3/7',
    '19840307',
    '19840307.0',
    '07031984',
    '07.03.1984',
    '7/3/84',
    '7 March 1984',
    'March 7th, 1984',
    '07-MAR-84',
    '1984 Mar 7',
    '7. März 1984',
    '7 de marzo de 1984',
    '7 марта 1984 г.',
    '1984年3月7日',
    '١٩٨٤-٠٣-٠٧',
    '1984-03-07T00:00:00Z',
    '7/3/1984 12:00 AM',
    '30748',
  ])('%s is read', (date) => {
    expect(readDates([date])).toEqual(['19840307']);
  });

  test('the column shows whether the month comes first', () => {
    expect(readDates(['03/07/1984', '01/15/1970'])).toEqual(['19840307', '19700115']);
    expect(readDates(['03/07/1984', '15/01/1970', '01/15/1970'])).toEqual([
      '19840703',
      '19700115',
      '19700115',
    ]);
  });

  test('parts may be left out, and other text stays', () => {
    const cells = [
      '1984',
      'March 1984',
      '1/2/05',
      'mardi 5 juin 1984',
      '0000-00-00',
      '1900-01-01',
      ' Spring ',
    ];
    expect(readDates(cells)).toEqual(['19840000', '19840300', '20050201', '19840605', '', '', 'spring']);
  });

  test.each([
    ['19840703', CLOSE],
    ['20840307', CLOSE],
    ['19840308', CLOSE],
    ['19480307', CLOSE],
    ['19840321', PARTIAL],
    ['19840000', PARTIAL],
    ['19840400', DIFFERENT],
    ['19841121', DIFFERENT],
  ])('%s is compared with 19840307', (date, level) => {
    expect(compareDates('19840307', date)).toBe(level);
  });
});

test.each([
  ['email', 'Ann Lee <ANN@mail.example>', 'ann@mail.example', EQUAL],
  ['email', 'ann@mail.example', 'ann@mial.example', CLOSE],
  ['email', 'ann@mail.example', 'ann@post.example', DIFFERENT],
  ['email', 'ann2@mail.example', 'ann7@mail.example', DIFFERENT],
  ['email', 'none@none.example', 'none@none.example', MISSING],
  ['email', 'declined', 'declined', MISSING],
  ['phone', '+49 (0)30 123456', '030/123456', EQUAL],
  ['phone', '+7 916 123-45-67', '8 (916) 1234567', EQUAL],
  ['phone', '413-555-0142 ext. 12', '555-0142', EQUAL],
  ['phone', '413-555-0142', '413-555-0143', CLOSE],
  ['phone', '413-555-0142', '142', DIFFERENT],
  ['phone', '999-999-9999', '999-999-9999', MISSING],
  ['id', 'ab-12 34', 'AB1234', EQUAL],
  ['id', '001234', '1234.0', EQUAL],
  ['id', '4815162', '4851162', CLOSE],
  ['id', 'a4815162', 'a4815163', DIFFERENT],
  ['id', '481', '491', DIFFERENT],
  ['address', '01850-2231', '1850', EQUAL],
  ['address', 'SW1A 1AA', 'sw1a1aa', EQUAL],
  ['address', '12 Mill Road', '12 Mill Rd', CLOSE],
  ['address', '2450 Broadway', '2450 Broadway between 90th and 91st Streets, New York', CLOSE],
  ['address', 'Road', '12 Mill Road, Leeds', PARTIAL],
  ['address', '12 Mill Road', '97 Mill Road', PARTIAL],
  ['address', '12 Mill Road', '7 High Street', DIFFERENT],
])('the %s %j is compared with %j', (kind, a, b, level) => {
  const fields = [
    { header: 'a', kind: 'name', cells: ['Ann', 'Ann'] },
    { header: 'b', kind, cells: [a, b] },
  ];
  expect(createRecordMatcher(fields, undefined, undefined).compareRows(0, 1).levels).toEqual([level]);
});
