import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** @type {Record<string, string[]>} */
const paths = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8')).compilerOptions.paths;

// End-to-end tests need the package registry and a browser, so they run only with `--mode e2e`.
export default defineConfig(({ mode }) => ({
  root,
  resolve: {
    alias: Object.entries(paths).map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace('*', '([^/]+)')}$`),
      replacement: join(root, target.replace('*', '$1')),
    })),
  },
  test: {
    include: [`packages/*/test/**/*.${mode === 'e2e' ? 'e2e' : 'test'}.ts`],
    setupFiles: ['packages/build-kit/src/seed-properties.js'],
    // A guard against hangs, wide enough for a busy machine. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
