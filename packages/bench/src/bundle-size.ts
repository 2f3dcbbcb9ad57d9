import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes of a module and all that it imports, minified and gzipped. Node's own modules are always left out. */
export function bundleSize(contents: string, resolveDir: string, leftOut: readonly string[] = []): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:*', ...leftOut],
    // Without this, our packages would resolve to their source.
    tsconfigRaw: '{}',
    legalComments: 'none',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

function bytesIn(path: string): number {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.size;
  const names = readdirSync(path).filter((name) => name !== 'node_modules');
  return names.reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
}

function folderOf(name: string, from: string): string {
  const candidates = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = candidates.find((path) =>
    statSync(join(path, name, 'package.json'), { throwIfNoEntry: false }),
  );
  if (!found) throw new Error(`${name} is not installed`);
  return realpathSync(join(found, name));
}

/** The bytes of the files that installing a package brings, with those of its dependencies. */
export function installSize(name: string, from: string, seen = new Set<string>()): number {
  const folder = folderOf(name, from);
  if (seen.has(folder)) return 0;
  seen.add(folder);
  const { files = [], dependencies = {} }: { files?: string[]; dependencies?: Record<string, string> } =
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  // A package of this workspace also has its source beside the files that it ships.
  const shipped = dirname(folder).includes('node_modules') ? ['.'] : [...files, 'package.json', 'README.md'];
  const sizes = [
    ...shipped.map((path) => bytesIn(join(folder, path))),
    ...Object.keys(dependencies).map((dependency) => installSize(dependency, folder, seen)),
  ];
  return sizes.reduce((sum, size) => sum + size);
}
