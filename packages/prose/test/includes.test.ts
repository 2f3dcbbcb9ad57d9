import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { run, scratchFolder } from '@wordwright/test-kit';
import { messageText } from '@wordwright/text-input';
import { describe, expect, test } from 'vitest';
import { listFolder, proseOfFile } from '../src/node/internal.ts';

const tex = String.raw;
const inDocument = (preamble, body) =>
  tex`\documentclass{book}${preamble}\begin{document}${body}\end{document}`;

async function follow(path, options = {}) {
  const notices = [];
  const onNotice = (notice) => notices.push(messageText(notice));
  let text = '';
  for await (const piece of proseOfFile(path, { followIncludes: true, onNotice, ...options })) text += piece;
  return { text, notices };
}

const followMain = (files, options) => follow(join(scratchFolder(files), 'main.tex'), options);

test.each([
  [
    'files are read in their places, with shared macros',
    {
      'main.tex': inDocument(tex`\input{macros}`, tex`a \input{parts/one} e\include{parts/three.tex}\last`),
      'macros.tex': tex`\newcommand\say[1]{#1}\usepackage{no}no`,
      'parts/one.tex': '\\say{b}\n\\input parts/two d\n',
      'parts/two.tex': 'c % no',
      'parts/three.tex': tex`f\def\last{g}`,
      'draft.tex': 'no',
    },
    'a b c d e\n\nf\n\ng',
  ],
  [
    'imports look in their own folder first',
    {
      'main.tex': tex`\import{a/}{one} \input{two}`,
      'a/one.tex': tex`\input{two} \subimport*{b}{three} \import{c}{four} \input{five}`,
      'a/two.tex': 'one',
      'a/b/three.tex': tex`\input{two}`,
      'a/b/two.tex': 'two',
      'a/c/four.tex': 'no',
      'c/four.tex': 'three',
      'five.tex': 'four',
      'two.tex': 'five',
    },
    'one two three four five',
  ],
  [
    'any other file looks where the one that includes it does',
    {
      'main.tex': tex`\import{a}{one}`,
      'a/one.tex': tex`\input{two}`,
      'two.tex': tex`\input{three}`,
      'a/three.tex': 'one',
      'three.tex': 'no',
    },
    'one',
  ],
  [
    'a whole document gives its body',
    {
      'main.tex': inDocument('', tex`\subfile{a/one} \input{three} four`),
      'a/one.tex': inDocument('no', tex`one \input{two}`),
      'a/two.tex': 'two',
      'three.tex': `\\RequirePackage{no}\n${inDocument('no', 'three')}`,
    },
    'one two three four',
  ],
  [
    'a chapter may show a document, or end the real one',
    {
      'main.tex': tex`\documentclass{no}\begin{document}\input{a}no`,
      'a.tex': tex`a ${inDocument('', 'b')} c\end{document}`,
    },
    'a b c',
  ],
  [
    'the preamble may be a file',
    {
      'main.tex': tex`\input{head}one\end{document}\input{no}`,
      'head.tex': tex`\documentclass{no}no\begin{document}`,
    },
    'one',
  ],
  [
    'macros may name files',
    {
      'main.tex': tex`\def\place{a}\def\load#1{\input{\place/#1}}\load{one}\load{one}\input{"a/b c.txt"}`,
      'a/one.tex': 'one',
      'a/one': 'no',
      'a/b c.txt': 'two',
    },
    'one one two',
  ],
  [
    'what TeX passes over is not followed',
    {
      'main.tex': '% \\input{no}\n\\verb|\\input{no}| \\iffalse\\input{no}\\fi \\input{one} three',
      'one.tex': 'one \\ifx\\a\\b\\endinput\\fi two\n\\endinput\nno',
    },
    '\\input{no} one two three',
  ],
])('%s', async (_title, files, text) => expect(await followMain(files)).toEqual({ text, notices: [] }));

test('a missing file and a cycle get one notice each', async () => {
  const files = {
    'main.tex': tex`a \input{gone}\input{gone}\input{c}\input{b} d`,
    'b.tex': tex`b \input{./main}`,
    'c/d.tex': 'no',
  };
  expect(await followMain(files)).toEqual({
    text: 'a b d',
    notices: [/gone, which is missing/, /c, which is missing/, /main, which includes itself/].map((each) =>
      expect.stringMatching(each),
    ),
  });
});

test('very many missing files get a few notices', async () => {
  const main = Array.from({ length: 100 }, (_, index) => tex`\input{${index}}`).join('');
  expect((await followMain({ 'main.tex': main })).notices).toHaveLength(21);
});

test('messages about an included file name it, and the encoding applies to it', async () => {
  const main = { 'main.tex': tex`\input{a}` };
  const western = { ...main, 'a.tex': Buffer.from('caf\xe9', 'latin1') };
  expect((await followMain(western)).notices).toEqual([
    expect.stringMatching(/^includes a\.tex, which is not valid UTF-8/),
  ]);
  expect(await followMain(western, { encoding: 'windows-1251' })).toEqual({ text: 'cafй', notices: [] });
  await expect(followMain({ ...main, 'a.tex': '%PDF-1.7' })).rejects.toThrow(
    /^includes a\.tex, which is a PDF/,
  );
});

test('files that include one another many times over are refused', async () => {
  const files = Array.from({ length: 30 }, (_, index) => [
    `${index || 'main'}.tex`,
    tex`\input{${index + 1}}`.repeat(2),
  ]);
  await expect(followMain(Object.fromEntries(files))).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

describe("only files in or below the main file's folder are opened", () => {
  const outside = { text: 'one', notices: [expect.stringContaining('outside')] };

  function project(latex) {
    const folder = scratchFolder({
      'book/main.tex': `one ${latex}`,
      'book/..b.tex': 'two',
      'secret.tex': 'no',
      'book2/a.tex': 'no',
    });
    return { folder, main: join(folder, 'book/main.tex') };
  }

  test.each([
    tex`\input{../secret}`,
    tex`\input{../absent}`,
    tex`\include{a/../../secret}`,
    tex`\import{../}{secret}`,
    tex`\subfile{../book2/a}`,
  ])('%s', async (latex) => expect(await follow(project(latex).main)).toEqual(outside));

  test('an absolute path', async () => {
    const secret = join(project('').folder, 'secret.tex').replaceAll('\\', '/');
    expect(await follow(project(tex`\input{${secret}}`).main)).toEqual(outside);
  });

  test.each([tex`\input{../book/..b}`, tex`\input{..b}`])('%s stays inside', async (latex) =>
    expect(await follow(project(latex).main)).toEqual({ text: 'one two', notices: [] }),
  );

  test.skipIf(process.platform === 'win32').each([
    ['a.tex', '../secret.tex', tex`\input{a}`, outside],
    ['up', '..', tex`\input{up/secret}`, outside],
    ['a.tex', '..b.tex', tex`\input{a}`, { text: 'one two', notices: [] }],
    ['a.tex', 'main.tex', tex`\input{a}`, { text: 'one', notices: [expect.stringContaining('itself')] }],
  ])('a link from %s to %s', async (link, target, latex, expected) => {
    const { folder, main } = project(latex);
    symlinkSync(target, join(folder, 'book', link));
    expect(await follow(main)).toEqual(expected);
    symlinkSync('book', join(folder, 'alias'));
    expect(await follow(join(folder, 'alias/main.tex'))).toEqual(expected);
  });
});

test('in a folder, the drafts of a project are skipped with a notice', () => {
  const cwd = scratchFolder({
    'book/main.tex': inDocument('', tex`\input{parts/one}`),
    'book/parts/one.tex': 'one',
    'book/parts/old.tex': 'no',
    'book/poster.tex': inDocument('', 'two'),
    'book/readme.txt': 'three',
    'book2/main.tex': inDocument('', 'four'),
    'book2/notes.tex': 'five',
  });
  const { status, stdout, stderr } = run('prose', ['--follow-includes', '.'], { cwd });
  expect([status, stdout.match(/\w+/g).join(' ')]).toEqual([0, 'one two three four five']);
  expect(stderr).toMatch(/^prose: .*skipped as LaTeX that no document includes: book.parts.old\.tex\n$/);
});

test('in a folder, a file that another includes is not read again', async () => {
  const folder = scratchFolder({
    'a.tex': tex`\input{b}`,
    'b.tex': 'b',
    'c.tex': tex`\input{d}\input{c}`,
    'd.tex': tex`\input{c}`,
    'draft.tex': 'draft',
    'main.tex': tex`\input{a}\input{e/f}\input{z.txt}`,
    'e/f.tex': tex`\input{g}`,
    'e/g.tex': 'TeX would not find this, so it stands alone',
    'z.txt': 'z',
  });
  const names = async (options) =>
    (await listFolder(folder, options)).files.map((path) => relative(folder, path));
  expect(await names({ followIncludes: true })).toEqual([
    'c.tex',
    'draft.tex',
    join('e', 'g.tex'),
    'main.tex',
  ]);
  expect(await names({})).toHaveLength(9);
});

test('the command follows includes with its flag, and names the flag without it', () => {
  const cwd = scratchFolder({ 'main.tex': tex`one \input{a}\include{a}`, 'a.tex': 'two' });
  expect(run('prose', ['--follow-includes', 'main.tex'], { cwd })).toEqual({
    status: 0,
    stdout: 'one two\n\ntwo\n',
    stderr: '',
  });
  expect(run('prose', ['main.tex'], { cwd }).stderr).toBe(
    'prose: main.tex: includes other files with \\input, which are not read; for a local file, --follow-includes reads them\n',
  );
});
