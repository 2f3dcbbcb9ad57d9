// Bundles an application that imports every entry, and prints any error or warning.
//
//   node bundle.mjs <webpack | vite | esbuild> <node | browser>
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

const [bundler, target] = process.argv.slice(2);
const isNode = target === 'node';
const entry = resolve(`${bundler}-${target}.mjs`);
const folder = resolve('out', bundler, target);

const names = JSON.parse(readFileSync('entries.json', 'utf8')).filter(
  (name) => isNode || !name.endsWith('/node'),
);
writeFileSync(
  entry,
  `${names.map((name, index) => `import * as entry${index} from '${name}';`).join('\n')}
  import { check } from './check-${target}.mjs';
  check({ ${names.map((name, index) => `'${name}': entry${index}`).join(', ')} });`,
);

// Each has its default settings, apart from its advice on large files, which the dictionary and PDF.js are.
const BUNDLERS = {
  async webpack() {
    const { default: webpack } = await import('webpack');
    const stats = await new Promise((done, fail) => {
      const output = { path: folder };
      webpack(
        { mode: 'production', target: isNode ? 'node' : 'web', entry, output, performance: false },
        (error, result) => (error ? fail(error) : done(result)),
      );
    });
    return [...stats.compilation.errors, ...stats.compilation.warnings].map(({ message }) => message);
  },

  async vite() {
    const { build, createLogger } = await import('vite');
    const messages = [];
    const record = (message) => messages.push(message);
    await build({
      logLevel: 'warn',
      customLogger: { ...createLogger('warn'), warn: record, warnOnce: record, error: record },
      base: './',
      ssr: { noExternal: true },
      build: {
        ssr: isNode,
        outDir: folder,
        chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
        rollupOptions: { input: entry, output: { entryFileNames: isNode ? 'main.mjs' : 'main.js' } },
      },
    });
    return messages;
  },

  async esbuild() {
    const { build } = await import('esbuild');
    const { warnings } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      platform: target,
      format: isNode ? 'cjs' : 'esm',
      outfile: resolve(folder, 'main.js'),
      logLevel: 'silent',
    });
    return warnings.map(({ text }) => text);
  },
};

for (const message of await BUNDLERS[bundler]()) console.log(message);
