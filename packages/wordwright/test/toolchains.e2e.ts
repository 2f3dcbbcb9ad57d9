// The packed packages in users' own toolchains. The project is in ./consumer.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromiumOptions } from '@wordwright/test-kit';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pdf } from '../../prose/test/documents.ts';
import { pack, SLOW, sh } from './shell.ts';
import { PACKAGES, ROOT } from './workspace.ts';

const project = mkdtempSync(join(tmpdir(), 'wordwright-consumer-'));
const write = (name, contents) => writeFileSync(join(project, name), contents);
const tool = (name, ...args) => sh(project, join(project, 'node_modules/.bin', name), args);

function writeDocuments() {
  mkdirSync(join(project, 'documents'));
  write('documents/rain.md', '*Rain* fell');
  write('documents/rain.md.gz', gzipSync('*Rain* fell'));
  write('documents/rain.xml', '<p>Rain fell</p>');
  write('documents/rain.srt', '1\n00:00:01,000 --> 00:00:02,000\nRain fell\n');
  write('documents/rain.pdf', pdf([['Rain fell']]));
  for (const extension of ['docx', 'odt', 'pptx', 'html', 'ipynb', 'tex']) {
    sh(project, 'pandoc', ['documents/rain.md', '-o', `documents/rain.${extension}`]);
  }
  sh(project, 'pandoc', ['-o', 'documents/rain.epub'], '# Rain fell');
}

beforeAll(() => {
  cpSync(join(ROOT, 'packages/wordwright/test/consumer'), project, { recursive: true });
  for (const { folder } of PACKAGES) pack(folder, join(project, `${folder}.tgz`));
  sh(project, 'npm', [
    'install',
    '--no-audit',
    '--no-fund',
    ...PACKAGES.map(({ folder }) => `./${folder}.tgz`),
  ]);
  const entries = PACKAGES.flatMap(({ name, exports }) =>
    Object.keys(exports).flatMap((subpath) => (subpath.endsWith('.json') ? [] : name + subpath.slice(1))),
  );
  write('entries.json', JSON.stringify(entries));
  write('book.txt', 'One more word. '.repeat(80_000));
  writeDocuments();
}, SLOW);

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch(chromiumOptions());
});

afterAll(async () => {
  await browser?.close();
  rmSync(project, { recursive: true, force: true });
});

test.each(['node', 'jsdom'])(
  "Jest's default set-up, in its %s environment",
  { timeout: SLOW },
  (environment) => {
    const report = JSON.parse(tool('jest', `--env=${environment}`, '--json'));
    expect([report.numFailedTests, report.numPassedTests]).toEqual([0, environment === 'jsdom' ? 7 : 6]);
  },
);

test('Node', () => expect(sh(project, process.execPath, ['runtime.mjs'])).toBe('passed\n'));

test('Bun', () => expect(tool('bun', 'runtime.mjs')).toBe('passed\n'));

test('Deno', () =>
  expect(tool('deno', 'run', '--allow-read', '--allow-env', '--allow-sys', 'runtime.mjs')).toBe('passed\n'));

test.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
])(
  "an esbuild bundle in %s counts without our worker, and leaves the application's alone",
  (format, extension) => {
    tool(
      'esbuild',
      'app.mjs',
      '--bundle',
      '--platform=node',
      `--format=${format}`,
      `--outfile=out/app.${extension}`,
    );
    write('out/worker.js', 'console.log("the application\'s worker ran"); setInterval(() => {}, 1000);');
    expect(sh(project, process.execPath, [`out/app.${extension}`])).toBe('240000,2\n');
  },
);

describe.each(['webpack', 'vite', 'esbuild'])(
  'every entry builds in %s with no warning, and runs',
  (bundler) => {
    const bundle = (target) =>
      expect(sh(project, process.execPath, ['bundle.mjs', bundler, target])).toBe('');

    test('in Node', { timeout: SLOW }, () => {
      bundle('node');
      const [main] = readdirSync(join(project, 'out', bundler, 'node')).filter((name) =>
        name.startsWith('main.'),
      );
      expect(sh(project, process.execPath, [`out/${bundler}/node/${main}`])).toBe('passed\n');
    });

    test('in a browser', { timeout: SLOW }, async () => {
      bundle('browser');
      const page = await browser.newPage();
      // Every request is answered from the project's folder.
      await page.route('**/*', (route) => {
        const { pathname } = new URL(route.request().url());
        if (pathname.endsWith('/'))
          return route.fulfill({ contentType: 'text/html', body: '<p>Rain fell</p>' });
        return route.fulfill({ path: join(project, pathname) });
      });
      // The page is beside the bundle, because webpack looks there for the chunks of a module script.
      await page.goto(`http://localhost/out/${bundler}/browser/`);
      await page.addScriptTag({ type: 'module', url: 'main.js' });
      expect(await page.evaluate('checkPage()')).toBe('passed');
    });
  },
);

test('types pass between the packages', () => {
  expect(tool('tsc', '--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', 'types.mts')).toBe(
    '',
  );
});
