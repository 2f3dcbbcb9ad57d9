import { mkdirSync, truncateSync } from 'node:fs';
import { describeContract, run, runOnTerminal, scratchFile, scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { docx, pdf, run as wordRun } from './documents.ts';

describeContract('prose');

test('standard input is recognised by its content, or by the flag', () => {
  expect(run('prose', [], { input: docx(wordRun('one')) })).toEqual({
    status: 0,
    stdout: 'one\n',
    stderr: '',
  });
  expect(run('prose', ['--input-format', 'md'], { input: '# One\ntwo' }).stdout).toBe('One\n\ntwo\n');
  expect(run('prose', [], { input: '<html>' }).stderr).toMatch(
    /looks like html, which --input-format can name/,
  );
});

test("a folder's notice sums up by extension what was skipped or read with its markup", () => {
  const png = Buffer.from('89504e47', 'hex');
  const cwd = scratchFolder({
    'a.md': '*one*',
    'b.rst': 'two',
    'c/d.rst': 'three\n',
    'e.png': png,
    'f.PNG': png,
    'g.pdf': pdf([[]]),
    'h.xml': '<a>',
    'i.html': '<script></script>',
  });
  expect(run('prose', ['.'], { cwd })).toEqual({
    status: 0,
    stdout: 'one\n\ntwo\n\nthree\n',
    stderr:
      'prose: skipped as binary: 2 .png files; skipped as scans or without text: i.html, g.pdf; skipped as damaged or too large: h.xml; read as plain text, markup included: 2 .rst files\n',
  });
});

// Permissions do not stop the superuser, but Node cannot open a folder whose name is not UTF-8.
test.runIf(process.platform === 'linux')('an unreadable subfolder is named, and the rest is read', () => {
  const cwd = scratchFolder({ 'a.txt': 'one', 'c/d.txt': 'two' });
  mkdirSync(Buffer.from(`${cwd}/b\xff`, 'latin1'));
  expect(run('prose', ['.'], { cwd })).toEqual({
    status: 1,
    stdout: 'one\n\ntwo\n',
    stderr: expect.stringMatching(/^prose: b\ufffd: .*\n$/),
  });
});

test('--main reads the main content of a page', () => {
  const input = '<nav>no</nav><main>one</main>no';
  expect(run('prose', ['--main', '--input-format', 'html'], { input }).stdout).toBe('one\n');
});

test('a file over its limit is refused', () => {
  const path = scratchFile('huge.pdf', '%PDF-1.7\n');
  truncateSync(path, 2 ** 28 + 1);
  expect(run('prose', [path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('limit of 256 MiB for a PDF'),
  });
});

test('a broken Word file in a folder is a failure', () => {
  const cwd = scratchFolder({ 'a.docx': 'broken', 'b.txt': 'one' });
  expect(run('prose', ['.'], { cwd })).toEqual({
    status: 1,
    stdout: 'one\n',
    stderr: expect.stringContaining('a.docx: is damaged'),
  });
});

test.runIf(process.platform === 'linux')("a terminal does not obey a document's control characters", () => {
  expect(runOnTerminal('prose', [scratchFile('a.html', 'a&#27;[2J<p>b')]).screen).toBe('a\\u001b[2J\n\nb\n');
});
