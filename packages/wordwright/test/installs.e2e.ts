// Installs and releases, tried outside the checkout.
import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '@wordwright/test-kit';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { PNPM, pack, SLOW, sh } from './shell.ts';
import { PACKAGES, ROOT, readJson } from './workspace.ts';

const GIT_AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];

const tool = (name) => join(ROOT, 'packages/wordwright/node_modules/.bin', name);

/** The working tree's files as a repository of their own, as a fresh clone would have them. */
function freshRepository() {
  const folder = scratchFolder();
  for (const file of sh(ROOT, 'git', ['ls-files', '-coz', '--exclude-standard']).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  sh(folder, 'git', ['init', '-qb', 'main']);
  sh(folder, 'git', ['add', '.']);
  sh(folder, 'git', [...GIT_AUTHOR, 'commit', '-qm', 'Copy']);
  return folder;
}

function install(specifier) {
  const folder = scratchFolder({ 'package.json': '{}' });
  sh(folder, 'npm', ['install', '--no-audit', '--no-fund', specifier]);
  return folder;
}

/** By command: arguments, input and output that reach its kernel and its third-party code, if it has any. */
const SMOKE = {
  tokeniser: [[], 'Été', 'été\n'],
  'words-counted': [
    ['--count', '--input-format', 'md', '--stop-words', 'en'],
    '*the* cat '.repeat(9000),
    '9000\n',
  ],
  'soundex-code': [['phonetics', 'unicorn'], '', 'P532 U526\n'],
  metaphone: [['Smith'], '', 'SM0\n'],
  'double-metaphone': [['Smith'], '', 'SM0\tXMT\n'],
  stemmer: [['running'], '', 'run\n'],
  levenshtein: [['ab'.repeat(999), 'cb'.repeat(999)], '', '999\n'],
  'dice-coefficient': [['FRANCE', 'french'], '', '0.4\n'],
  'jaro-winkler': [['MARTHA', 'MARHTA'], '', '0.9611111111111111\n'],
  highlight: [['--html', '-w', 'b'], '<b>b</b>', '<b><span class="highlight">b</span></b>'],
  prose: [['--input-format', 'md'], '*one* two', 'one two\n'],
  suggest: [['--limit', '1', 'teh'], '', 'the\n'],
  dedupe: [[], 'Jon Smith\nAnn Lee\nSmith, John\n', 'Jon Smith\tSmith, John\n'],
  wordwright: [['words-counted', '--count', '--input-format', 'md'], '*one* two', '2\n'],
};

async function expectWorking(project, { folder, name, version, exports }) {
  const bin = join(project, 'node_modules/.bin', folder);
  const [args, input, output] = SMOKE[folder];
  expect(sh(project, bin, args, input)).toBe(output);
  expect(sh(project, bin, ['--version'])).toBe(`${version}\n`);

  for (const [subpath, { import: built }] of Object.entries(exports).filter(([, target]) => target.import)) {
    const expected = `${Object.keys(await import(join(ROOT, 'packages', folder, built.default))).sort()}\n`;
    const specifier = JSON.stringify(name + subpath.slice(1));
    for (const [type, load] of [
      ['module', 'await import'],
      ['commonjs', 'require'],
    ]) {
      const script = `console.log(Object.keys(${load}(${specifier})).sort().join())`;
      expect(sh(project, process.execPath, [`--input-type=${type}`, '-e', script])).toBe(expected);
    }
    for (const extension of ['mts', 'cts']) {
      writeFileSync(
        join(project, `${subpath.slice(2) || 'index'}.${extension}`),
        `export { ${expected} } from ${specifier};`,
      );
    }
  }
  // The package's own declarations are checked too, and may not lean on Node's types.
  const sources = readdirSync(project).filter((file) => /\.[mc]ts$/.test(file));
  sh(project, join(ROOT, 'node_modules/.bin/tsc'), [
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--lib',
    'es2022,dom',
    ...sources,
  ]);

  const stdin = { contents: `export * from '${name}';`, resolveDir: project };
  const { metafile } = buildSync({
    stdin,
    absWorkingDir: project,
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true,
  });
  // Only prose has third-party code behind its main entry.
  const isOwn = (path) => path.startsWith(`node_modules/${name}/`) || folder === 'prose';
  expect(Object.keys(metafile.inputs).filter((path) => path !== '<stdin>' && !isOwn(path))).toEqual([]);
}

test.each(PACKAGES)('the tarball of $name installs alone', { timeout: SLOW }, async (manifest) => {
  const tarball = join(scratchFolder(), 'package.tgz');
  pack(manifest.folder, tarball);
  sh(ROOT, tool('publint'), ['run', '--strict', tarball]);
  sh(ROOT, tool('attw'), [tarball]);
  const project = install(tarball);
  expect(readdirSync(join(project, 'node_modules', manifest.name))).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md']),
  );
  await expectWorking(project, manifest);
});

test('words-counted installs in under 25 MB, with no native code and no install scripts', {
  timeout: SLOW,
}, () => {
  const tarball = join(scratchFolder(), 'package.tgz');
  pack('words-counted', tarball);
  const project = install(tarball);
  const files = readdirSync(join(project, 'node_modules'), { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile(),
  );
  const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  expect(bytes).toBeLessThan(25e6);
  expect(files.filter(({ name }) => name.endsWith('.node'))).toEqual([]);
  const installed = Object.entries(readJson(project, 'package-lock.json').packages);
  expect(installed.filter(([, { hasInstallScript }]) => hasInstallScript)).toEqual([]);
});

test('npm installs the umbrella from git', { timeout: SLOW }, async () => {
  const project = install(`wordwright@git+${pathToFileURL(freshRepository())}`);
  await expectWorking(
    project,
    PACKAGES.find(({ name }) => name === 'wordwright'),
  );
});

test('a fresh clone starts, and one changeset releases every package', { timeout: SLOW }, () => {
  const clone = freshRepository();
  expect(sh(clone, 'npx', [...PNPM, 'start', 'README.md'])).toMatch(/^Words +[\d,]+\n.*█/ms);

  writeFileSync(join(clone, '.changeset/trial.md'), "---\n'@wordwright/stemmer': major\n---\n\nA trial.\n");
  sh(clone, 'npx', [...PNPM, 'changeset', 'version']);
  sh(clone, 'npx', [...PNPM, 'build']);
  const next = `${Number.parseInt(PACKAGES[0].version, 10) + 1}.0.0`;
  for (const { folder } of PACKAGES) {
    expect(readJson(clone, 'packages', folder, 'package.json').version).toBe(next);
    expect(sh(clone, process.execPath, [`packages/${folder}/bin.js`, '--version'])).toBe(`${next}\n`);
  }

  const report = sh(clone, 'npx', [...PNPM, 'publish', '--recursive', '--dry-run', '--no-git-checks']);
  expect(report.match(/(?<=^\+ ).*/gm).sort()).toEqual(PACKAGES.map(({ name }) => `${name}@${next}`).sort());
});
