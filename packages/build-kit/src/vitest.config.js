// The one test configuration. Unit tests run in a package's folder. End-to-end tests need the package registry and
// a browser, so they run only with `--mode e2e`, in a package's folder or at the root.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** @type {Record<string, string[]>} */
const paths = JSON.parse(readFileSync(fromRoot('tsconfig.base.json'), 'utf8')).compilerOptions.paths;

export default defineConfig(({ mode }) => ({
  root: process.cwd(),
  resolve: {
    alias: Object.entries(paths).map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace('*', '(.+)')}$`),
      replacement: fromRoot(target.replace('*', '$1')),
    })),
  },
  test: {
    include: [`{packages/*/,}test/**/*.${mode === 'e2e' ? 'e2e' : 'test'}.ts`],
    globalSetup: [fromRoot('packages/build-kit/src/build-before-tests.js')],
    setupFiles: [fromRoot('packages/build-kit/src/seed-properties.js')],
    // Node reads extra certificates at every start, which doubles the time of each command that a test runs.
    env: mode === 'e2e' ? {} : { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: '100%',
    // A guard against hangs, wide enough for a busy machine. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
