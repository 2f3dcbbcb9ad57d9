import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { binOf } from './processes.ts';

/** The most that a package's main entry may weigh, in bytes. */
export const SIZE_LIMITS = { 'soundex-code': 1500, metaphone: 4000, 'double-metaphone': 4000, stemmer: 4000 };

/** The bytes of a package's built main entry, minified and gzipped. */
export function bundleSize(name: string): number {
  const { outputFiles } = buildSync({
    entryPoints: [join(dirname(binOf(name)), 'dist/index.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
