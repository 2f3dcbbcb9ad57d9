import { describeContract, runOnTerminal, scratchFile } from '@wordwright/test-kit';
import { describe, expect, test } from 'vitest';
import { dedupe, success } from './command.ts';

const byName = (input, ...args) => dedupe(input, '--column', 'name', ...args);
const dropped = (count) => expect.stringContaining(`dropped ${count}, of which 0 had a value`);
const failure = (status, message) => ({ status, stdout: '', stderr: expect.stringContaining(message) });
const jsonLines = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

const LIST = 'Lee, Ann\nSmith, John\n\nLEE, ANN\n';
const TABLE = 'id,name\n001,Ann Lee\n002,Bob Lee\n003,"Lee, Ann"\n';

describeContract('dedupe', { sample: 'Émile Zola\nZola Emile\n', live: false, manyFiles: false });

describe('a plain list', () => {
  test('gives a line for each group', async () => {
    expect(await dedupe(LIST)).toEqual(success('Lee, Ann\tLEE, ANN\n'));
    expect(await dedupe('')).toEqual(success(''));
  });

  test('--unique, --threshold and --json', async () => {
    expect(await dedupe(LIST, '--unique')).toEqual(success('Lee, Ann\nSmith, John\n', dropped('1 row')));
    expect(await dedupe('Ann Lee\nAnne Lee\n', '--threshold', '1')).toEqual(success(''));
    expect(jsonLines(await dedupe(LIST, '--json'))).toEqual([
      { indices: [0, 2], lines: [1, 4], items: ['Lee, Ann', 'LEE, ANN'], score: 1 },
    ]);
  });

  test('--against gives a line for each match', async () => {
    expect(await dedupe('John Smith\nEve\n', '--against', scratchFile('other.txt', LIST))).toEqual(
      success('John Smith\tSmith, John\t1.00\n'),
    );
  });

  test('--lines reads what looks like a table', async () => {
    expect(await dedupe('Lee,Ann\nLee\tAnn\n', '--lines')).toEqual(success('Lee,Ann\tLee\\u0009Ann\n'));
  });

  test('--lines --unique gives each line back unchanged', async () => {
    const lines = '\tAnn Lee\t1 \n=Bob \x1b[1mHart\x07\n';
    expect(await dedupe(`${lines}Ann Lee 1\nBob Hart`, '--lines', '--unique')).toEqual(
      success(lines, dropped('2 rows')),
    );
  });

  test('--against says how many lines had a second match that was nearly as good', async () => {
    const other = scratchFile('other.txt', 'John Smith\nJane Smith\nAnn Lee\nAnna Lee\nEve Fox\nEve Fox\n');
    const { stderr } = await dedupe('J. Smith\nAnn Lee\nEve Fox\n', '--against', other);
    expect(stderr).toBe('dedupe: 2 rows had a second match that was nearly as good\n');
  });

  test('--one-to-one uses each line of the other list once', async () => {
    const args = ['--against', scratchFile('other.txt', 'Ann Lee\n'), '--one-to-one'];
    expect(await dedupe('Anne Lee\nLee, Ann\n', ...args)).toEqual(success('Lee, Ann\tAnn Lee\t1.00\n'));
  });

  test('may hold quotes that are not closed', async () => {
    expect(await dedupe('"Ann Lee\nAnn Lee\n')).toEqual(success('"Ann Lee\tAnn Lee\n'));
  });
});

describe('a table', () => {
  test.each([
    ['commas', TABLE, 'id,name,group,score\n001,Ann Lee,1,1.00\n002,Bob Lee,,\n003,"Lee, Ann",1,1.00\n'],
    [
      'semicolons',
      'name;sum\r\nLee, A;1,5\r\nA Lee;2\r\n',
      'name;sum;group;score\r\nLee, A;1,5;1;1.00\r\nA Lee;2;1;1.00\r\n',
    ],
    ['tabs', 'id\tname\n1\ta,b;c\n', 'id\tname\tgroup\tscore\n1\ta,b;c\t\t\n'],
    [
      'mixed line ends',
      'name,n\rAnn,1\r\nBob,2\nEve,3',
      'name,n,group,score\r\nAnn,1,,\r\nBob,2,,\r\nEve,3,,\r\n',
    ],
    [
      'quoted line ends',
      'name,n\n"Ann\nLee",1\nAnn Lee,2\n',
      'name,n,group,score\n"Ann\nLee",1,1,1.00\nAnn Lee,2,1,1.00\n',
    ],
    ['quotes in cells', 'name,n\nAl "B" C,"""x"", y"\n', 'name,n,group,score\n"Al ""B"" C","""x"", y",,\n'],
    ['empty rows', 'name,n\n\n,\n,,,\nAnn,1\n', 'name,n,group,score\n,,,\n,,,\n,,,\nAnn,1,,\n'],
    ['a title', 'Staff, 2024\n\nid;Name ;n\n1;Ann;2\n', 'Staff, 2024\n\nid;Name ;n;group;score\n1;Ann;2;;\n'],
    ['a title that is the name', 'name,\nid,name\n1,Ann\n', 'name,\nid,name,group,score\n1,Ann,,\n'],
    ['a sep= line', 'sep=;\nname;n\nAnn;1\n', 'sep=;\nname;n;group;score\nAnn;1;;\n'],
    ['one column', 'name\nAnn Lee\nAnn Lee\n', 'name,group,score\nAnn Lee,1,1.00\nAnn Lee,1,1.00\n'],
    ['one column with commas', 'name\nLee, Ann\n', 'name;group;score\nLee, Ann;;\n'],
    ['only a header', 'id,name', 'id,name,group,score\n'],
    [
      'its own group and score',
      'name,Group,score\nAnn,a,9\n',
      'name,Group,score,group_2,score_2\nAnn,a,9,,\n',
    ],
    ['other headers that repeat', 'name,n,n,\nAnn,1,2,3\n', 'name,n,n,,group,score\nAnn,1,2,3,,\n'],
    ['accents', 'name,n\nRené,1\n', '\ufeffname,n,group,score\nRené,1,,\n'],
  ])('with %s', async (_, input, output) => {
    expect(await byName(input)).toEqual(success(output));
  });

  test('in UTF-16 or a legacy encoding comes out as UTF-8', async () => {
    const expected = success('\ufeffname\tn\tgroup\tscore\nRené\t1\t\t\n');
    expect(await byName(Buffer.from('\ufeffname\tn\nRené\t1\n', 'utf16le'))).toEqual(expected);
    expect(await byName(Buffer.from('name\tn\nRené\t1\n', 'latin1'), '--encoding', 'latin1')).toEqual(
      expected,
    );
  });

  test('in a legacy encoding keeps its rarer characters', async () => {
    const korean = Buffer.concat([
      Buffer.from('name,n\n'),
      Buffer.from('8c63b9e6', 'hex'),
      Buffer.from(',1\n'),
    ]);
    expect((await byName(korean, '--encoding', 'euc-kr')).stdout).toContain('똠방,1');
  });

  test('compares several columns, given by name or number', async () => {
    const { stdout } = await dedupe(
      'id,first,last\n3,Ann,Lee\n2,Lee,Ann\n1,Ann,Fox\n',
      '-c',
      'first',
      '-c',
      '3',
    );
    expect(stdout).toBe('id,first,last,group,score\n3,Ann,Lee,1,1.00\n2,Lee,Ann,1,1.00\n1,Ann,Fox,,\n');
  });

  test('may have a header whose first cell is empty, as pandas writes it', async () => {
    expect(await dedupe(',name\n0,Ann Lee\n1,Ann Lee\n', '-c', '2')).toEqual(
      success(',name,group,score\n0,Ann Lee,1,1.00\n1,Ann Lee,1,1.00\n'),
    );
  });

  test('that is still a spreadsheet is refused, with the advice to save it as CSV', async () => {
    const zip = Buffer.from('PK\x03\x04[Content_Types].xml');
    expect(await byName('', scratchFile('people.xlsx', zip))).toEqual(failure(1, 'not text; save it as CSV'));
    expect(await byName(zip)).toEqual(failure(1, 'save it as CSV'));
    expect(await byName('', scratchFile('letter.docx', zip))).toEqual(failure(1, 'prose'));
  });

  test('fills short rows, with a notice', async () => {
    expect(await byName('name,n\nAnn\nBob,1\nEve\n')).toEqual({
      status: 0,
      stdout: 'name,n,group,score\nAnn,,,\nBob,1,,\nEve,,,\n',
      stderr: expect.stringContaining('line 2 (and 1 more) has fewer cells'),
    });
  });

  test('says so when a full row stands above the header', async () => {
    expect((await byName('Exported,today\nid,name\n1,Ann\n')).stderr).toContain(
      'line 2 is read as the header',
    );
  });

  test('--unique keeps the first row of each group, and adds no columns', async () => {
    expect(await byName(TABLE, '--unique')).toEqual(
      success('id,name\n001,Ann Lee\n002,Bob Lee\n', dropped('1 row')),
    );
  });

  test('--json gives rows as objects, and loses no repeated column', async () => {
    const rows = [
      { name: 'Ann', n: '1', n_2: '2' },
      { name: 'ann', n: '3', n_2: '=4' },
    ];
    const table = 'name,n,n\nAnn,1,2\nann,3,=4\n';
    expect(jsonLines(await byName(table, '--json'))).toEqual([
      { indices: [0, 1], lines: [2, 3], items: rows, score: 1 },
    ]);
    expect(jsonLines(await byName(table, '--json', '--unique'))).toEqual([rows[0]]);
  });

  test('--against keeps every row and adds the cells of its match', async () => {
    const other = scratchFile('other.csv', 'id;customer\n7;Eve Fox\n8;ANN LEE\n');
    const args = ['--against', other, '--against-column', 'customer'];
    expect(await byName(TABLE, ...args)).toEqual(
      success(
        'id,name,id_2,customer,score\n001,Ann Lee,8,ANN LEE,1.00\n002,Bob Lee,,,\n003,"Lee, Ann",8,ANN LEE,1.00\n',
      ),
    );
    expect(jsonLines(await byName(TABLE, ...args, '--json'))[0]).toEqual({
      left: 0,
      right: 1,
      score: 1,
      items: [
        { id: '001', name: 'Ann Lee' },
        { id: '8', customer: 'ANN LEE' },
      ],
    });
    expect(await byName(TABLE, '--against', other)).toEqual(failure(2, 'other.csv has no column "name"'));
    expect(await byName(TABLE, '--against', 'missing.csv')).toEqual(failure(1, 'missing.csv: no such file'));
  });
});

describe('formulas', () => {
  const FORMULAS = ['=1+1', '+SUM(A1)', '-2+3', '@cmd', ' =A1', '＝A1', '-A1', '-E1', '+1 x1+A1'];
  const HARMLESS = [
    '-12.50',
    '+5',
    '-1e-3',
    '-$5',
    '-5%',
    '-',
    '+44 (0)20 7946-0000',
    '+1 555 0100 ext. 12',
    'a=b',
  ];
  const table = (cells) => `name\t=n\n${cells.map((cell) => `\t${cell}\n`).join('')}`;
  const secondCells = ({ stdout }) =>
    stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split('\t')[1]);

  test('are guarded, with a notice, and numbers and phone numbers are not', async () => {
    const result = await byName(table([...FORMULAS, ...HARMLESS]));
    expect(secondCells(result)).toEqual(["'=n", ...FORMULAS.map((cell) => `'${cell}`), ...HARMLESS]);
    expect(result.stderr).toMatch(/^dedupe: put an apostrophe before 10 cells .* --raw[^\n]*\n$/);
  });

  test('are left alone under --raw, which writes no byte-order mark', async () => {
    const result = await byName(table(FORMULAS), '--raw');
    expect([result.stdout[0], result.stderr, ...secondCells(result)]).toEqual(['n', '', '=n', ...FORMULAS]);
  });

  test('are guarded in the groups and matches of a list too', async () => {
    const list = '=Ann Lee\n"@Ann Lee"\n';
    const notice = expect.stringContaining('put an apostrophe before');
    expect(await dedupe(list)).toEqual(success(`'=Ann Lee\t'"@Ann Lee"\n`, notice));
    expect(await dedupe(list, '--raw')).toEqual(success('=Ann Lee\t"@Ann Lee"\n'));
    expect(await dedupe('Ann Lee\n', '--against', scratchFile('other.txt', '+Ann Lee\n'))).toEqual(
      success("Ann Lee\t'+Ann Lee\t1.00\n", notice),
    );
  });

  test('stay inside their cell for a spreadsheet that expects another delimiter', async () => {
    expect((await byName('name,n\nAnn,a;=1+1\n')).stdout).toContain('Ann,"a;=1+1"');
  });
});

test.each([
  ['id,city\n1,Leeds\n', [], 2, 'is a table with the columns "id", "city"; choose with --column'],
  ['Staff\n\nid;who\n1;Ann\n', [], 2, 'the columns "id", "who"'],
  ['name,n\n12,1\n', [], 2, 'choose with --column'],
  [TABLE, ['-c', 'name:person'], 2, 'unknown kind; the kinds are name, address,'],
  [TABLE, ['-c', 'nmae:name'], 2, 'has no column "nmae"'],
  ['', ['--fill'], 2, '--fill needs --unique'],
  ['', ['--one-to-one'], 2, '--one-to-one needs --against'],
  [TABLE, ['-c', 'nmae'], 2, 'has no column "nmae"; did you mean "name"?'],
  ['Staff\nid;name\n1;Ann\n', ['-c', '3'], 2, 'Its columns are "id", "name"'],
  ['name,name\na,b\n', ['-c', 'name'], 2, 'give its number instead: 1 or 2'],
  ['id,name\n1,"a\r\nb"\n2,Lee, Ann\n', ['-c', 'name'], 1, 'line 4 has 3 cells, but the header has 2'],
  ['sep=,\nid,name\n1,a\n2,"Ann\n3,b\n', ['-c', 'name'], 1, 'line 4 has a quote that is never closed'],
  ['id,name\n1,"Ann\n2,"Bob"\n', ['-c', 'name'], 1, 'line 2 has a quote that is never closed'],
  ['\n', ['-c', 'name'], 1, 'has no header row'],
  ['', ['a.csv', 'b.csv'], 2, 'use --against'],
  ['', ['--threshold', '80'], 2, '--threshold'],
  ['', ['--unique', '--against', 'b.csv'], 2, '--unique cannot be used with --against'],
  ['', ['--lines', '-c', 'name'], 2, '--lines cannot be used with --column'],
  ['', ['--against-column', 'name'], 2, 'needs both'],
  ['', ['--against', '-'], 2, 'only one of the two inputs'],
])('refuses %j with %j', async (input, args, status, message) => {
  const result = await dedupe(input, ...args);
  expect(result).toEqual(failure(status, message));
  expect(result.stderr).toMatch(/^.*\n$/);
});

test.runIf(process.platform === 'linux')('a real terminal gets the review, in colour', () => {
  const { screen } = runOnTerminal('dedupe', [scratchFile('names.txt', 'Jon Smith\nJOHN SMITH\n')]);
  expect(screen).toContain('\x1b[33mJon\x1b[0m Smith');
});
