import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { countingAnswers, run, runCountingAnswers, scratchFolder, trickyText } from '@wordwright/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
// Workers run built code.
import { countFile, countStream } from '../dist/node.js';
import { mergeStats } from '../src/index.ts';
import { threadLimit } from '../src/node/threads/thread-limit.ts';

const texts = fc.sample(trickyText, 60).map((text) => `Text ${text.replace(/[\0-\x08\x0e-\x1f]/g, '')}`);
const FILES = {
  ...Object.fromEntries(
    texts.map((text, index) => [`${index % 7}/${index}.${['txt', 'html', 'md'][index % 3]}`, text]),
  ),
  '3/empty.txt': '',
  '3/long.txt': 'A long text. '.repeat(90_000),
  '3/long.html': '<p>A long page. '.repeat(90_000),
  '4/marked.txt': '\ufeffA mark',
  '4/western.html': Buffer.from('<p>caf\xe9 au lait', 'latin1'),
  '5/app.html': '<div id="app"></div><script>start()</script>',
  '5/notes.rst': 'Raw **markup**',
};

test.each([{}, { ngram: 2, exclude: 'a' }, { pattern: /\S+/ }])(
  'a folder is the sum of its files, with any number of jobs (%o)',
  async (options) => {
    const folder = scratchFolder(FILES);
    const streamed = [];
    for (const name of Object.keys(FILES)) {
      const inputFormat = { html: 'html', md: 'md' }[name.split('.')[1]];
      streamed.push(await countStream([readFileSync(join(folder, name))], { ...options, inputFormat }));
    }
    for (const jobs of [1, 3]) {
      const notices = [];
      const onNotice = (notice) => notices.push(notice);
      const { result, answers } = await countingAnswers(() =>
        countFile(folder, { ...options, jobs, onNotice }),
      );
      expect(result.toJSON()).toEqual(mergeStats(streamed).toJSON());
      // Workers parse the 42 short documents, even those with a notice. Unless a phrase or a pattern may cross a cut, they
      // also count all but the first part of the long text.
      const parts = options.ngram || options.pattern ? 0 : jobs - 1;
      expect(answers).toBe(jobs === 1 ? 0 : 42 + parts);
      expect(notices).toEqual([
        expect.stringMatching(/western\.html.*1252/),
        expect.stringMatching(/without text.*app\.html.*markup.*notes\.rst/),
      ]);
    }
  },
);

test('threads keep the order of the files and of their errors', () => {
  const cwd = scratchFolder({ ...FILES, '2/broken.docx': 'PK\x03\x04 cut short' });
  const count = (jobs) =>
    runCountingAnswers('words-counted', ['--per-file', '--format', 'tsv', '--jobs', jobs, '.'], { cwd });
  const single = count('1');
  expect(single.result).toMatchObject({ status: 1, stderr: expect.stringContaining('broken.docx') });
  expect(count('2')).toEqual({ result: single.result, answers: 43 });
});

test('an empty folder counts nothing, and does not read standard input', () => {
  expect(run('words-counted', ['--count', scratchFolder()], { input: 'no' }).stdout).toBe('0\n');
});

test('there is a limit to the threads that can be asked for', () => {
  expect(threadLimit(Number.POSITIVE_INFINITY)).toBe(availableParallelism());
  expect(threadLimit(1000)).toBe(Math.max(8, availableParallelism()));
  expect(threadLimit(3)).toBe(3);
});

describe.each([
  ['is missing', (path) => rmSync(path)],
  ['throws', (path) => writeFileSync(path, 'throw new Error("no");')],
  ['exits', (path) => writeFileSync(path, 'process.exit(0);')],
])('when the worker %s', (_fate, damage) => {
  test('the count is done in one pass', async () => {
    const root = fileURLToPath(new URL('..', import.meta.url));
    const copy = scratchFolder({
      'package.json': '{"type":"module"}',
      'book.txt': 'One more word. '.repeat(80_000),
    });
    cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
    damage(join(copy, 'dist/wordwright-worker.js'));
    const damaged = await import(pathToFileURL(join(copy, 'dist/node.js')));
    expect((await damaged.countFile(join(copy, 'book.txt'), { jobs: 2 })).wordCount).toBe(240_000);
    const subtitles = scratchFolder({ 'a.srt': '1\n00:00:01,000 --> 00:00:02,000\nRun home\n', 'b.srt': '' });
    expect((await damaged.countFile(subtitles, { jobs: 2 })).wordCount).toBe(2);
  });
});
