import { createReadStream, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { run, scratchFile, scratchFolder } from '@wordwright/test-kit';
import { describe, expect, test } from 'vitest';
import { countWords } from '../src/index.ts';
import { countFile, countStream, InputError } from '../src/node/index.ts';

// pandoc wrote prose.docx and prose.html from prose.md.
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const PROSE = readFileSync(fixture('prose.txt'), 'utf8').trim();

async function expectWords(input, inputFormat, prose) {
  expect((await countStream([input], { inputFormat })).top()).toEqual(countWords(prose).top());
}

test.each(['md', 'html', 'docx'])('the same prose gives the same figures as .%s', async (extension) => {
  const expected = countWords(PROSE).toJSON();
  expect((await countFile(fixture(`prose.${extension}`))).toJSON()).toEqual(expected);
  const shouting = scratchFile(
    `PROSE.${extension.toUpperCase()}`,
    readFileSync(fixture(`prose.${extension}`)),
  );
  expect((await countFile(shouting)).toJSON()).toEqual(expected);
  const trickle = createReadStream(shouting, { highWaterMark: 7 });
  expect((await countStream(trickle, { inputFormat: extension })).toJSON()).toEqual(expected);
});

test('inputFormat overrides the extension', async () => {
  expect((await countFile(scratchFile('a.html', '<p>one'), { inputFormat: 'text' })).wordCount).toBe(2);
});

test('streams may be web streams or strings that split a character', async () => {
  expect((await countStream(Readable.toWeb(createReadStream(fixture('prose.txt'))))).top()).toEqual(
    countWords(PROSE).top(),
  );
  expect((await countStream('é𝒜 b'.split(''))).uniqueWords()).toEqual(['b', 'é𝒜']);
  await expectWords('<meta charset=koi8-r>да', 'html', 'да');
});

test('the content decides the format, whatever the name', async () => {
  const docx = readFileSync(fixture('prose.docx'));
  const expected = countWords(PROSE).toJSON();
  expect((await countStream([docx])).toJSON()).toEqual(expected);
  expect((await countFile(scratchFile('report.txt', docx))).toJSON()).toEqual(expected);
  const packed = scratchFile('book.txt', gzipSync('one two '.repeat(20_000), { level: 0 }));
  expect((await countFile(packed, { jobs: 2 })).wordCount).toBe(40_000);
});

test.each(['1', '2'])('markup with no reader gets a notice, with %s jobs', (jobs) => {
  const path = scratchFile('guide.rst', 'One more word. '.repeat(20_000));
  expect(run('words-counted', ['--count', '--jobs', jobs, path])).toEqual({
    status: 0,
    stdout: '60000\n',
    stderr: `words-counted: ${path}: is read as plain text, markup included, since there is no reader for .rst\n`,
  });
});

test('an input error has a class and a code, and names options', async () => {
  const error = await countStream(['<a>'], { inputFormat: 'xml' }).catch((failure) => failure);
  expect(error).toBeInstanceOf(InputError);
  expect(error.code).toBe('DAMAGED');
  expect(error.message).toMatch(/^the stream: .* the inputFormat option/);
  await expect(countStream([Buffer.from('d6d0cec4', 'hex')])).rejects.toThrow('with the encoding option');
});

test('a folder is walked, without hidden files, node_modules and binaries', async () => {
  const folder = scratchFolder({
    'a.txt': 'one',
    'deep/b.md': '# [two](no)',
    'deep/c.png': Buffer.from('89504e470d0a1a0a', 'hex'),
    '.git/config': 'no',
    '~$lock.docx': 'no',
    'node_modules/x/readme.md': 'no',
  });
  const notices = [];
  expect((await countFile(folder, { onNotice: (notice) => notices.push(notice) })).uniqueWords()).toEqual([
    'one',
    'two',
  ]);
  expect(notices).toEqual([`skipped as binary: ${join(folder, 'deep/c.png')}`]);
});

test.each([
  [() => countFile('missing.txt'), /ENOENT.*missing\.txt/],
  [() => countFile(7), /countFile: path/],
  [() => countFile('a', { inputFormat: 'rtf' }), /inputFormat/],
  [() => countFile('a', { encoding: 'klingon' }), /encoding/],
  [() => countStream('text'), /countStream: stream/],
  [() => countStream([7]), /each chunk/],
])('wrong argument %#', (call, message) => expect(call()).rejects.toThrow(message));

describe('main and followIncludes', () => {
  const page = '<nav>no</nav><article>one two</article>no';
  const files = { 'a.html': page, 'b.html': page, 'main.tex': 'three \\input{part}', 'part.tex': 'four' };

  test('reach each function', async () => {
    const folder = scratchFolder(files);
    expect((await countFile(join(folder, 'a.html'), { main: true })).wordCount).toBe(2);
    expect((await countStream([page], { inputFormat: 'html', main: true })).wordCount).toBe(2);
    expect((await countFile(join(folder, 'main.tex'), { followIncludes: true })).wordCount).toBe(2);
    await expect(countFile(folder, { main: 1 })).rejects.toThrow('countFile: main');
    await expect(countFile(folder, { followIncludes: 1 })).rejects.toThrow('countFile: followIncludes');
  });

  test.each([['--jobs=1'], ['--jobs=2'], ['--totals']])('reach the files of a folder, with %s', (flag) =>
    expect(
      run('words-counted', ['--count', '--main', '--follow-includes', flag, scratchFolder(files)]),
    ).toEqual({
      status: 0,
      stdout: '6\n',
      stderr: '',
    }),
  );
});

// Permissions do not stop the superuser, but Node cannot open a folder whose name is not UTF-8.
test.runIf(process.platform === 'linux')(
  'a folder tells of a subfolder that cannot be opened, and of pages without text',
  async () => {
    const folder = scratchFolder({ 'a.html': '<script></script>', 'b.html': '<img>', 'd/e.txt': 'one' });
    mkdirSync(Buffer.from(`${folder}/c\xff`, 'latin1'));
    const notices = [];
    expect((await countFile(folder, { onNotice: (notice) => notices.push(notice) })).wordCount).toBe(1);
    expect(notices).toEqual([
      expect.stringContaining('c\ufffd: cannot be opened'),
      'skipped as scans or without text: 2 .html files',
    ]);
  },
);
