import { scratchFile } from '@wordwright/test-kit';
import { describe, expect, test } from 'vitest';
import { dedupe, screenOf } from './command.ts';

const CONTACTS = `No,First Name,Last Name,Company,Email,Phone,Street,Birthday,Joined
1,Maria,Okafor,Brightwell Ltd,N/A,,14 Alder Close,,2020-01-06
2,Maria,Okafor,Brightwell,maria@mail.example,(413) 555-0142,14 Alder Cl,1984-03-07,2023-04-01
3,Daniel,Okafor,Brightwell Ltd,dan@mail.example,(413) 555-0142,14 Alder Close,1982-11-21,2020-01-06
4,Bill,Hartmann,Norvik,bh@norvik.example,,220 Quay St,1970-01-15,
5,William,Hartmann,Norvik,BH@norvik.example,-,220 Quay St,01/15/1970,
6,,,Norvik,billing@norvik.example,,220 Quay St,,
`;
const groupsIn = ({ stdout }) =>
  stdout.match(/(?<="indices":)\[.*?\]/g)?.map((list) => JSON.parse(list)) ?? [];

test('a table without --column has its contact details compared, and one notice says as what', async () => {
  const result = await dedupe(CONTACTS, '--json');
  expect(groupsIn(result)).toEqual([
    [0, 1],
    [3, 4],
  ]);
  expect(result.stderr).toBe(
    'dedupe: comparing "First Name", "Last Name" as name; "Email" as email; "Phone" as phone; "Street" as address; "Birthday" as date\n',
  );
});

test('two or more columns are fields', async () => {
  const result = await dedupe(CONTACTS, '--json', '-c', '2', '-c', '3', '-c', 'company', '-c', 'street');
  expect(groupsIn(result)).toEqual([[0, 1]]);
  expect(result.stderr).toContain(
    '"First Name", "Last Name" as name; "Company" as text; "Street" as address',
  );
});

test('a kind follows a colon, unless a header has exactly that name', async () => {
  const table = 'Staff,2024\nwho,when\nAnn,19840307\nBob,7 March 1984\n';
  expect(groupsIn(await dedupe(table, '--json', '-c', 'when:date'))).toEqual([[0, 1]]);
  expect(groupsIn(await dedupe(table, '--json', '-c', '2:date', '-c', 'who'))).toEqual([]);
  expect(groupsIn(await dedupe('a,a:date\nAnn,Eve\nBob,Eve\n', '--json', '-c', 'a:date'))).toEqual([[0, 1]]);
});

describe('--unique', () => {
  test('says how many rows it dropped, and how many had more than the kept row', async () => {
    const { stdout, stderr } = await dedupe(CONTACTS, '--unique');
    expect(stdout).toBe(CONTACTS.replace(/^[25],.*\n/gm, ''));
    expect(stderr).toContain('dropped 2 rows, of which 1 had a value that the kept row lacks; --fill');
  });

  test('--fill gives empty cells and placeholders a value, and changes no other cell', async () => {
    const lines = (await dedupe(CONTACTS, '--unique', '--fill')).stdout.split('\n');
    expect([lines[1], lines[3]]).toEqual([
      '1,Maria,Okafor,Brightwell Ltd,maria@mail.example,(413) 555-0142,14 Alder Close,1984-03-07,2020-01-06',
      '4,Bill,Hartmann,Norvik,bh@norvik.example,,220 Quay St,1970-01-15,',
    ]);
  });
});

describe('--against', () => {
  const matchesIn = ({ stdout }) =>
    stdout.match(/(?<="left":)\d+,"right":\d+/g).map((text) => text.replace(',"right":', '→'));
  const other = () =>
    scratchFile(
      'other.csv',
      'E-Mail;Kunde;Adresse\n;Okafor, Daniel;14 Alder Close\nbh@norvik.example;W. Hartmann;\n',
    );

  test('pairs the columns that it recognises in both tables', async () => {
    const result = await dedupe(CONTACTS, '--json', '--against', other());
    expect(matchesIn(result)).toEqual(['2→0', '3→1', '4→1']);
    expect(result.stderr).toContain(
      '"First Name + Last Name" as name; "Email" as email; "Street" as address\n',
    );
    expect(matchesIn(await dedupe(CONTACTS, '--json', '--against', other(), '--one-to-one'))).toEqual([
      '2→0',
      '4→1',
    ]);
  });

  test('pairs columns of one kind by their headers, in any order', async () => {
    const swapped = scratchFile('other.csv', 'fax,last,first,phone\n555 0111 222,Lee,Ann,555 0333 444\n');
    const result = await dedupe(
      'first,last,phone,fax\nAnn,Lee,555 0333 444,555 0111 222\n',
      '--against',
      swapped,
    );
    expect(result.stderr).toContain('"first", "last" as name; "phone", "fax" as phone');
    expect(result.stdout).toMatch(/,1\.00\n$/);
  });

  test('joins the parts of an address that two tables split differently', async () => {
    const whole = scratchFile(
      'other.csv',
      'name,address,fax,phone\nAnn Lee,"12 Mill Road, Leeds",555 0111,555 0333\n',
    );
    const result = await dedupe(
      'name,street,city,phone\nAnn Lee,12 Mill Road,Leeds,555 0333\n',
      '--against',
      whole,
    );
    expect(result.stdout).toMatch(/,1\.00\n$/);
  });

  test('joins unequal numbers of columns into one text', async () => {
    const args = ['-c', '2', '-c', '3', '--against', other(), '--against-column', 'Kunde'];
    expect(matchesIn(await dedupe(CONTACTS, '--json', ...args))).toEqual(['2→0', '4→1']);
  });

  test('refuses to compare a table with a list', async () => {
    const { status, stderr } = await dedupe('Ann Lee\n', '--against', other());
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('other.csv is a table, but standard input is a list'),
    ]);
  });
});

describe('the review on a terminal', () => {
  const withoutScores = (screen) => screen.replace(/score 0\.\d\d/g, 'score 0.xx').split('\n');

  test('shows records field by field, with their other columns', async () => {
    const table = `name,email,phone,street,fax,notes
Bill Hartmann,bh@norvik.example,617.555.0188,220 Quay St,,${'名'.repeat(20)}
William Hartmann,BH@norvik.example,,220 Quay Street,,paid
`;
    expect(withoutScores(await screenOf(table))).toEqual([
      'Group 1, score 0.xx',
      '                   line 2                         line 3',
      '  name    differs  [Bill] Hartmann                [William] Hartmann',
      '  email   same     bh@norvik.example              BH@norvik.example',
      '  phone   empty    617.555.0188',
      '  street  similar  220 Quay [St]                  220 Quay [Street]',
      `  notes            ${'名'.repeat(14)}…  paid`,
      '',
      '1 group, with 2 of 2 rows. To save the result, redirect the output to a file.',
      '--threshold 0.9 would give 0 groups, and 0.7 would give 1 group.',
      '',
    ]);
  });

  test('keeps a large group within the width, and shows only some of its rows', async () => {
    const rows = Array.from({ length: 9 }, (_, row) => `Ann Lee,ann.lee.of.leeds@mail.example,555 010${row}`);
    const screen = await screenOf(`name,email,phone\n${rows.join('\n')}`);
    expect(screen.match(/line \d+|and \d more/g)).toEqual(
      [2, 3, 4, 5, 6, 7].map((line) => `line ${line}`).concat('and 3 more'),
    );
    expect(Math.max(...screen.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
  });

  test('shows the least certain values first, with their differences marked', async () => {
    const table = 'name,n\nAnn Lee,1\nJon Smith,2\n"Lee, Ann\x07",3\nJOHN SMITH,\n';
    expect(withoutScores(await screenOf(table, '-c', 'name', '-t', '0.9'))).toEqual([
      'Group 2, score 0.xx',
      '  line 3  [Jon] Smith   2',
      '  line 5  [JOHN] SMITH',
      '',
      'Group 1, score 1.00',
      '  line 2  Ann Lee         1',
      '  line 4  Lee, Ann\\u0007  3',
      '',
      '2 groups, with 4 of 4 rows. To save the result, redirect the output to a file.',
      '--threshold 1 would give 1 group, and 0.8 would give 2 groups.',
      '',
    ]);
  });

  test('marks an email address as one word', async () => {
    const list = 'Ann Marie Louise Lee ann@mail.example\nAnn Marie Louise Lee ann@post.example\n';
    expect(await screenOf(list, '-t', '0.5')).toContain('Lee [ann@mail.example]');
  });

  test('shows matches, and which of them are uncertain', async () => {
    const other = scratchFile('other.txt', 'Bob Lee\nAnn Lee\nAnn Lee\n');
    const screen = await screenOf('Lee, Ann\nEve\n', '--against', other, '-t', '1');
    expect(screen).toMatch(
      /^Match 1 \(a second is nearly as good\), score 1\.00\n.*Lee, Ann\n.*other\.txt line 2 {2}Ann Lee\n/,
    );
    expect(screen).toMatch(/1 match for 2 rows\..*\n--threshold 0\.9 would give 1 match\.\n$/);
  });

  test('spells out the controls in rows that it keeps', async () => {
    expect(await screenOf('name,n\nAnn,\x1b[2J\n', '--unique')).toBe('name,n\nAnn,\\u001b[2J\n');
    expect(await screenOf('Ann\t\x1b[2J\n', '--lines', '--unique')).toBe('Ann\\u0009\\u001b[2J\n');
  });
});
