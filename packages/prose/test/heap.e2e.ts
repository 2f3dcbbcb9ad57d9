// A large document is read, or the command asks for a larger heap. V8 never aborts it.
import { run, scratchFile, scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';

const MB = 1e6;
const filled = (unit, size) => unit.repeat(size / unit.length);

function readWithHeap(mebibytes, name, content) {
  const env = { NODE_OPTIONS: `--max-old-space-size=${mebibytes}` };
  return run('prose', [scratchFile(name, content)], { env });
}

test('10 MB of Markdown list items are read with a heap of 512 MiB', () => {
  const { status, stdout } = readWithHeap(512, 'list.md', filled('- *an* item\n', 10 * MB));
  expect(status).toBe(0);
  expect(stdout.split('an item')).toHaveLength(833_334);
});

test('a notebook of 255 MiB, nearly all plots, is read with a heap of 64 MiB', () => {
  const plot = JSON.stringify({ cell_type: 'code', outputs: [{ data: filled('QUJD', 2 ** 20) }] });
  const notebook = `{"cells":[${`${plot},`.repeat(255)}{"cell_type":"markdown","source":"one"}]}`;
  expect(readWithHeap(64, 'plots.ipynb', notebook)).toEqual({ status: 0, stdout: 'one\n', stderr: '' });
});

test('the size limit of LaTeX includes the files that it includes', () => {
  const comments = filled('% A long comment.\n', 36 * MB);
  const cwd = scratchFolder({ 'main.tex': `${comments}\\input{a}`, 'a.tex': comments });
  expect(run('prose', ['--follow-includes', 'main.tex'], { cwd }).stderr).toContain('limit of 64 MiB');
});

test.each([
  ['lines.md', () => `a${filled('\n', 8 * MB)}`],
  ['emphasis.md', () => filled('*a* ', 2 * MB)],
  ['quotes.md', () => `*a* ${filled('"', 8 * MB)}`],
  ['authors.tex', () => `${filled('\\author{a}', 10 * MB)}\\begin{document}\\end{document}`],
  ['quotation.md', () => '> '.repeat(90) + filled('a\n', 0.4 * MB)],
  ['attributes.md', () => `<div${filled(' a', 4 * MB)}>`],
  ['conditionals.tex', () => filled('\\iftrue', 12 * MB)],
  ['parameters.tex', () => `\\def\\a#1{${filled('#1', 12 * MB)}}`],
  ['cells.ipynb', () => `{"cells":[${filled('{},', 6 * MB)}{}]}`],
  ['code.ipynb', () => `{"cells":[{"source":"${filled('code', 60 * MB)}"}]}`],
])('%s gets one line that asks for a larger heap', (name, content) =>
  expect(readWithHeap(64, name, content())).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^prose: .*needs a larger heap.*\n$/),
  }),
);
