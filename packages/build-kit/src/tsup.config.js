// The one build preset. It runs in a package's folder and finds the entries by their place:
//
//   src/index.ts         dist/index.{js,cjs,d.ts,d.cts}
//   src/<name>/index.ts  dist/<name>.{js,cjs,d.ts,d.cts}, for each subpath in `exports`
//   src/cli/main.ts      dist/cli.js
//   src/node/worker.ts   dist/wordwright-worker.js
//
// Workspace siblings resolve to their source through `paths` in tsconfig.base.json, so they are inlined,
// types included. Only `dependencies` stay external.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { dictionaryBuild, externalDictionary } from './dictionary.js';
import { inlineConstants } from './inline-constants.js';
import { mergeStartUpChunks } from './merge-chunks.js';
import { shakeable } from './shakeable.js';
import { tidy } from './tidy.js';
import { esmOnlyImports, vendorEsmOnly } from './vendor-esm-only.js';

const WORKER = 'src/node/worker.ts';
const UNMERGED = 'dist/unmerged';

/** @type {{ exports: Record<string, unknown>, dependencies?: Record<string, string> }} */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(manifest.exports).flatMap((path) => path.match(/(?<=^\.\/)[a-z]+$/) ?? []);
const libraries = Object.fromEntries([
  ['index', 'src/index.ts'],
  ...subpaths.map((name) => [name, `src/${name}/index.ts`]),
]);

/** @type {import('tsup').Options} */
const common = {
  target: 'es2022',
  silent: true,
  removeNodeProtocol: false,
  minifySyntax: true,
  plugins: [inlineConstants, tidy],
};

const esmOnly = esmOnlyImports(Object.keys(manifest.dependencies ?? {}));

// The builds run side by side, so none may clean up for itself.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  {
    ...common,
    entry: libraries,
    format: ['esm', 'cjs'],
    // Declarations take most of a build's time, and the unit tests do not need them.
    dts: !process.env.NO_TYPES,
    shims: subpaths.includes('node'),
    // tsup would settle these imports before the plugin sees them.
    noExternal: esmOnly,
    esbuildPlugins: [vendorEsmOnly(esmOnly), externalDictionary],
    plugins: [inlineConstants, shakeable, tidy],
    esbuildOptions(options, { format }) {
      // Jest's default set-up has no `import()`, so CommonJS loads code on first use with `require`.
      if (format === 'cjs') options.supported = { ...options.supported, 'dynamic-import': false };
    },
  },
  {
    ...common,
    entry: { cli: 'src/cli/main.ts' },
    format: 'esm',
    esbuildPlugins: [externalDictionary],
    outDir: UNMERGED,
    onSuccess: () => mergeStartUpChunks(UNMERGED),
  },
  ...(existsSync(WORKER)
    ? [{ ...common, entry: { 'wordwright-worker': WORKER }, format: /** @type {const} */ ('esm') }]
    : []),
  ...(subpaths.includes('english') ? [{ ...common, ...dictionaryBuild }] : []),
]);
