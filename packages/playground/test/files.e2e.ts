import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { pdf } from '../../prose/test/documents.ts';
import { drop, open, pick, serveBuild, serveSource, texts } from './page.ts';

const MARKDOWN = 'Rain *fell* on the [café](https://example.org/menu).';
const PROSE = 'Rain fell on the café.';
const pandoc = (format) =>
  execFileSync('pandoc', ['--from=markdown', `--to=${format}`, '--output=-', '--quiet'], { input: MARKDOWN });

const FILES = {
  'a.docx': pandoc('docx'),
  'a.odt': pandoc('odt'),
  'a.pptx': pandoc('pptx'),
  'a.epub': pandoc('epub'),
  'a.html': pandoc('html'),
  'a.xml': pandoc('docbook'),
  'a.md': pandoc('gfm'),
  'a.ipynb': pandoc('ipynb'),
  'a.tex': pandoc('latex'),
  'a.pdf': pdf([[PROSE]], { font: '/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding' }),
  'a.srt': `1\n00:00:01,000 --> 00:00:02,000\n<i>${PROSE}</i>\n`,
  'a.md.gz': gzipSync(MARKDOWN),
  'a.txt': PROSE,
  'utf-16.txt': Buffer.from(`\ufeff${PROSE}`, 'utf16le'),
  'latin-2.html': Buffer.from(`<meta charset="iso-8859-2"><p>${PROSE}`, 'latin1'),
  'no-extension': pandoc('docx'),
};

test.each([
  ['built page', serveBuild],
  ['development server', serveSource],
])('the %s opens every format, and runs every worker', async (_name, serve) => {
  const page = await open({ serve });
  for (const [name, content] of Object.entries(FILES)) {
    await pick(page, name, content);
    expect(await texts(page, '#text-box :is(.note, .problems p)')).toEqual([`Opened ${name}.`]);
    expect((await page.inputValue('#text')).trim(), name).toBe(PROSE);
    expect((await texts(page, '#totals dd'))[0], name).toBe('5');
  }
  await page.fill('#text', 'teh');
  expect(await texts(page, '#unknown-words bdi')).toEqual(['teh']);
  expect(await texts(page, '#duplicates-summary')).toEqual(['3 groups in 8 rows.']);
});

test('the parsers load on first use', async () => {
  const loaded = [];
  const prepare = (page) =>
    page.on('request', (request) => loaded.push(...(request.url().match(/markdown|pdfjs/) ?? [])));
  const page = await open({ prepare });
  expect(loaded).toEqual([]);
  await pick(page, 'a.md', MARKDOWN);
  expect(loaded).toEqual(['markdown']);
  await pick(page, 'a.pdf', FILES['a.pdf']);
  expect(loaded).toEqual(['markdown', 'pdfjs']);
});

test('a file that cannot be read gives an error, and leaves the text as it was', async () => {
  const page = await open();
  const sample = await page.inputValue('#text');
  for (const [name, content, reason] of [
    ['<b>cut.pdf', '%PDF-1.7', 'is damaged or cut short'],
    ['scan.pdf', pdf([[]]), 'is a scan'],
    ['cut.docx', FILES['a.docx'].subarray(0, 2000), 'is damaged or cut short'],
    ['photo.png', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), ''],
  ]) {
    await pick(page, name, content);
    expect(await texts(page, '.error')).toEqual([expect.stringContaining(`${name}: ${reason}`)]);
    expect(await page.inputValue('#text')).toBe(sample);
  }
  await pick(page, 'a.txt', PROSE);
  expect(await texts(page, '.error')).toEqual([]);
});

test('a notice stays until the text changes', async () => {
  const page = await open();
  await drop(page, 'guide.rst', 'Rain\n====');
  expect(await texts(page, '.notice')).toEqual([expect.stringContaining('guide.rst: is read as plain text')]);
  await page.fill('#text', 'Rain');
  expect(await texts(page, '.notice')).toEqual([]);
});

test('a file that is dropped on the list goes into the list', async () => {
  const page = await open();
  await drop(page, 'names.txt', 'Ann Lee\r\nLee, Ann\r\n', '#list');
  expect(await texts(page, '#groups bdi')).toEqual(['Ann Lee', 'Lee, Ann']);
  expect(await page.inputValue('#text')).toMatch(/^The ferry/);
});

test.each([
  ['no header', '1,Ada Byrne,Leeds\n2,Ada Byrne,Leeds\n', ['1 · Ada Byrne · Leeds', '2 · Ada Byrne · Leeds']],
  [
    'a header and semicolons',
    'Name;Street\r\nAda Byrne;4 Mill Lane\r\nTom Frost;4 Mill Lane\r\n"Byrne; Ada";4 Mill Lane\r\n',
    ['Ada Byrne · 4 Mill Lane', 'Byrne; Ada · 4 Mill Lane'],
  ],
])('a CSV file with %s is matched by its fields, wherever it is dropped', async (_what, table, members) => {
  const page = await open();
  await drop(page, 'contacts.csv', table);
  await page.getByText('Opened contacts.csv.').waitFor();
  expect(await texts(page, '#groups bdi')).toEqual(members);
});

test('typing abandons a file that is still being read', async () => {
  // The request for the parser is never answered.
  const page = await open({ prepare: (page) => page.route(/markdown/, () => {}) });
  const request = page.waitForRequest(/markdown/);
  await drop(page, 'slow.md', MARKDOWN);
  await request;
  await page.fill('#text', 'Newer');
  expect(await texts(page, '#reader')).toEqual(['Newer']);
  await drop(page, 'a.txt', PROSE);
  expect(await texts(page, '#reader')).toEqual([PROSE]);
});

test('a worker that does not load gives an error', async () => {
  const page = await open({ prepare: (page) => page.route(/read-file/, (route) => route.abort()) });
  await drop(page, 'a.txt', PROSE);
  expect(await texts(page, '.error')).toEqual([expect.stringContaining('a script did not load')]);
});
