import { once } from 'node:events';
import { normalize } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describeContract, run, runOnTerminal, scratchFolder, start } from '@wordwright/test-kit';
import { expect, test } from 'vitest';

const suggest = (line, input = '', files = {}) =>
  run('suggest', line.split(' '), { input, cwd: scratchFolder(files) });

describeContract('suggest', { fileArgs: (path) => ['--file', path], sample: 'cafée\nnaïv\n' });

test.each([
  ['recieve teh --limit 2', '', 'receive\treceived\nthe\tto\n'],
  ['--limit 1', 'teh\n\n12345\n dont \n', "the\n\n\ndon't\n"],
  ['teh --limit 1 --json', '', '{"word":"teh","known":false,"suggestions":["the"]}\n'],
  ['--limit 0 --json', 'the\n\n', '{"word":"the","known":true,"suggestions":[]}\n'],
  ['--dictionary - cat', 'cart\t1\ncant\t90\n', 'cant\tcart\n'],
  ['--dictionary - abcd', 'ab\x07cd\n', 'ab\\u0007cd\n'],
  ['--allow - --limit 1 zorctl', 'zorpctl\n', 'zorpctl\n'],
])('%j', (line, input, stdout) => {
  expect(suggest(line, input)).toEqual({ status: 0, stdout, stderr: '' });
});

test('--check gives the place of each unknown word, and exits with 1', () => {
  const files = { 'a.txt': 'Fine.\r\n😀 I recieve teh\r\n', 'b.txt': '“Teh”—wrold’s' };
  expect(suggest('--check a.txt b.txt --limit 1', '', files)).toEqual({
    status: 1,
    stdout:
      "a.txt:2:5\trecieve\treceive\na.txt:2:13\tteh\tthe\nb.txt:1:2\tTeh\tThe\nb.txt:1:7\twrold’s\tworld's\n",
    stderr: '',
  });
  expect(suggest('--check --json --limit 1', Buffer.from('\ufeffa teh', 'utf16le')).stdout).toBe(
    '{"file":"-","line":1,"column":3,"word":"teh","suggestions":["the"]}\n',
  );
});

test('--check skips addresses, numbers and abbreviations', () => {
  const text = `See https://exampl.org/qq-zz?x=1, www.exampl.org, (ann@exampl.org), @annq or /usr/xyzq and notes.txt.
    The 3rd mp3 cost $1,000.50, e.g. at 9 a.m. in the U.S.A. from AT&T. The cats' well-known toys aren’t and/or Ann’s.`;
  expect(suggest('--check', text)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(suggest('--check --limit 0', 'www.exampl.org—teh end.Thsi').stdout).toBe(
    '-:1:16\tteh\n-:1:24\tThsi\n',
  );
});

test('--dictionary replaces English, and --allow adds to either', () => {
  const files = { 'de.tsv': 'haus\t9\nmaus\t2\n', 'names.txt': 'Zyx\n' };
  expect(suggest('--check -d de.tsv --allow names.txt --limit 1', 'Haus Hauss Zyx the', files).stdout).toBe(
    '-:1:6\tHauss\tHaus\n-:1:16\tthe\n',
  );
  expect(suggest('--check --allow names.txt', 'the Zyx’s', files).status).toBe(0);
});

test('--check answers a line while the pipe is still open', async () => {
  const { child, finished } = start('suggest', ['--check', '--limit', '1']);
  child.stdin.write('teh end\n');
  const [answer] = await once(child.stdout, 'data');
  child.stdin.end();
  expect([answer, (await finished).status]).toEqual(['-:1:1\tteh\tthe\n', 1]);
});

test.runIf(process.platform === 'linux')('on a terminal, says when a word is already correct', () => {
  expect(runOnTerminal('suggest', ['receive']).screen).toContain('"receive" is in the dictionary');
});

test.each([
  ['-d missing.txt a', 1, 'missing.txt: no such file'],
  ['-d empty.txt a', 1, 'empty.txt: the dictionary has no words'],
  ['-d bad.tsv a', 1, 'bad.tsv: expected a word, or a word, a tab and a count, but got "cat\\tmany"'],
  ['a --input-format md', 2, 'goes with --check'],
  ['a --file bad.tsv', 2, 'not both'],
  ['--check -d -', 2, 'standard input cannot be both'],
])('%j fails in one line', (line, status, message) => {
  expect(suggest(line, '', { 'empty.txt': '\n', 'bad.tsv': 'cat\tmany\n' })).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--check reads a folder, with positions in the sources, and sums up what it skips', () => {
  const files = {
    'docs/line.md': '# Title\r\n\r\n```\r\nteh\r\n```\r\n\r\n`teh` teh\r\n',
    'docs/old/guide.md.gz': gzipSync('[a](teh) teh'),
    'docs/old/notes.txt.gz': gzipSync('\n`teh`'),
    'docs/page.html': Buffer.from('<meta charset=windows-1251>\n<p title="teh \xff">teh', 'latin1'),
    'docs/paper.tex': '% teh\n\\emph{teh}',
    'docs/talk.srt': '1\n00:00:01,000 --> 00:00:02,000\nRun teh\n',
    'docs/README': 'teh',
    'docs/index.rst': 'teh',
    'docs/program': '\x7fELF\0\0\0\x01\x02\0\0\0',
    'docs/app.js': 'teh',
    'docs/node_modules/a.md': 'teh',
  };
  const places = [
    'README:1:1',
    'index.rst:1:1',
    'line.md:7:7',
    'old/guide.md.gz:1:10',
    'old/notes.txt.gz:2:2',
  ];
  places.push('page.html:2:18', 'paper.tex:2:7', 'talk.srt:1:5');
  expect(suggest('--check docs --limit 0', '', files)).toEqual({
    status: 1,
    stdout: places.map((place) => `${normalize(`docs/${place}`)}\tteh\n`).join(''),
    stderr:
      `suggest: docs: skipped 1 file that is not a document (.js); skipped as binary: ${normalize('docs/program')}; ` +
      `read as plain text, markup included: ${normalize('docs/index.rst')}\n`,
  });
});

test('--check names a document once in a message about it, and goes on', () => {
  const files = {
    'a.pdf': '%PDF-1.7',
    'b.md': 'Fine.\n\n```\nfine',
    'c.tex': '\\input{d}',
    'empty/.keep': '',
  };
  const { status, stdout, stderr } = suggest('--check a.pdf b.md c.tex empty', '', files);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^suggest: a\.pdf: is damaged/),
    expect.stringMatching(/^suggest: b\.md: never closes a code block/),
    'suggest: c.tex: includes other files, which are checked only if you name them or their folder',
    'suggest: empty: has no documents',
    '',
  ]);
});

test('--input-format overrides the name', () => {
  expect(suggest('--check --limit 0 --input-format md', '`teh` teh').stdout).toBe('-:1:7\tteh\n');
  expect(suggest('--check a.md --limit 0 --input-format text', '', { 'a.md': '`teh`' }).stdout).toBe(
    'a.md:1:2\tteh\n',
  );
});

test.runIf(process.platform === 'linux')(
  'on a terminal, --check groups by file and ends with the commonest words',
  () => {
    const folder = scratchFolder({
      'a.md': `We *rec*ieve it.\n\n${'Very '.repeat(30)}zorp\x07 ${'good '.repeat(30)}`,
      'b.txt': "\tZorp's zorp-like",
    });
    expect(runOnTerminal('suggest', ['--check', folder, '--limit', '1'], { NO_COLOR: '1' })).toEqual({
      status: 1,
      screen: `${folder}/a.md
  1:5      recieve → receive
           We *rec*ieve it.
  3:151    zorp → Corp
           …Very Very Very Very Very Very zorp\\u0007 good good good good good good…

${folder}/b.txt
  1:2      Zorp's → Corp's
           Zorp's zorp-like
  1:9      zorp-like → Corp-like
           Zorp's zorp-like

4 unknown words (2 distinct) in 2 files.
The commonest follow. Paste those that are correct into a list for --allow.

zorp
recieve
`,
    });
  },
);

test('an ambiguous list gets a notice, and its entries work either way', () => {
  expect(
    run('suggest', ['-d', '-', '--limit', '1', 'iPhoen 15', 'Pixle'], { input: 'iPhone 15\nPixel 8\n' }),
  ).toEqual({
    status: 0,
    stdout: 'iPhone 15\nPixel\n',
    stderr: expect.stringContaining('standard input: read "iPhone 15" as a word and its count'),
  });
});
