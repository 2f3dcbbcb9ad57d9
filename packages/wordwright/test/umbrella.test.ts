import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeContract, run, runCountingAnswers, scratchFile, scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { pdf } from '../../prose/test/documents.ts';
import { ENDLESS_PDF, withoutWaiting } from '../../prose/test/pdf-worker.ts';
import { PACKAGES, ROOT, readJson } from './workspace.ts';

const SIBLINGS = PACKAGES.filter(({ folder }) => folder !== 'wordwright');
const umbrella = readJson(ROOT, 'packages/wordwright/package.json');

describeContract('wordwright', { args: ['tokeniser'] });

/** The umbrella's entry for an entry of a package. Only prose's main entry is kept apart, for its third-party code. */
const umbrellaEntry = (folder, subpath) => subpath.slice(2) || (folder === 'prose' ? 'prose' : 'index');

test.each(['index', 'node', 'html', 'dom', 'prose', 'english'])(
  'the %s entry has every export of the packages',
  async (entry) => {
    const namesIn = async (folder, file) =>
      Object.keys(await import(pathToFileURL(join(ROOT, 'packages', folder, file))));
    const owners = SIBLINGS.flatMap(({ folder, exports }) =>
      Object.entries(exports)
        .filter(([subpath]) => umbrellaEntry(folder, subpath) === entry)
        .map(([, target]) => namesIn(folder, target.import.default)),
    );
    expect((await namesIn('wordwright', `dist/${entry}.js`)).sort()).toEqual(
      (await Promise.all(owners)).flat().sort(),
    );
  },
);

test.each(SIBLINGS)('runs and lists $folder', ({ folder }) => {
  expect(run('wordwright', [folder, '--help'])).toEqual(run(folder, ['--help']));
  expect(run('wordwright').stdout).toContain(`\n  ${folder} `);
});

test('suggest reads PDFs in a worker too, and refuses one that takes too long', () => {
  const cwd = scratchFolder({ 'a.pdf': ENDLESS_PDF, 'b.pdf': pdf([['We recieve it']]) });
  expect(
    run('wordwright', ['suggest', '--check', '--limit', '1', 'a.pdf', 'b.pdf'], {
      cwd,
      node: withoutWaiting(1),
    }),
  ).toEqual({
    status: 1,
    stdout: 'b.pdf:1:4\trecieve\treceive\n',
    stderr: expect.stringMatching(/^suggest: a\.pdf: needs more than the limit of 20 s.*\n$/),
  });
});

test('its own worker shares a file between threads', () => {
  const path = scratchFile('book.txt', 'One more word. '.repeat(80_000));
  expect(runCountingAnswers('wordwright', ['words-counted', '--count', '--jobs', '2', path])).toMatchObject({
    result: { stdout: '240000\n' },
    answers: 1,
  });
});

test.each([
  [['word-count', '--top', '3'], 'did you mean words-counted?'],
  [['--color=never', 'stemmer'], 'options go after the command'],
])('%j is wrong usage', (args, remedy) => {
  expect(run('wordwright', args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(remedy) });
});

test('it ships the dictionary once for each module format', () => {
  const dist = join(ROOT, 'packages/wordwright/dist');
  const copies = readdirSync(dist).filter(
    (file) => /\.c?js$/.test(file) && readFileSync(join(dist, file)).includes('Kevin Atkinson'),
  );
  expect(copies.sort()).toEqual(['english-words.cjs', 'english-words.js']);
});

test('the umbrella has the dependencies of its packages, and the root mirrors it for installs from git', () => {
  expect(umbrella.dependencies).toEqual(
    Object.assign({}, ...SIBLINGS.map(({ dependencies }) => dependencies)),
  );
  const root = JSON.parse(
    JSON.stringify(readJson(ROOT, 'package.json')).replaceAll('packages/wordwright/', ''),
  );
  for (const field of ['bin', 'main', 'types', 'exports', 'typesVersions', 'dependencies', 'engines']) {
    expect(root[field]).toEqual(umbrella[field]);
  }
});

test('all public packages are released together', () => {
  const [group] = readJson(ROOT, '.changeset/config.json').fixed;
  expect(group.toSorted()).toEqual(PACKAGES.map(({ name }) => name).sort());
});

test('a release names the repository that it runs in', () => {
  const cwd = scratchFolder({
    'packages/a/package.json': '{}',
    'packages/b/package.json': '{"private":true}',
  });
  const env = { GITHUB_SERVER_URL: 'https://example.org', GITHUB_REPOSITORY: 'owner/name' };
  execFileSync(process.execPath, [join(ROOT, 'packages/build-kit/src/set-repository.js')], { cwd, env });
  expect(readJson(cwd, 'packages/a/package.json').repository).toEqual({
    type: 'git',
    url: 'git+https://example.org/owner/name.git',
    directory: 'packages/a',
  });
  expect(readJson(cwd, 'packages/b/package.json')).toEqual({ private: true });
});
