import { fstatSync, statSync } from 'node:fs';

/** The size and kind of a path or a file descriptor. */
export function inspect(file: string | number): { size: number; isFile: boolean; isFolder: boolean } {
  // A plain stat of a pipe leaves its result where Node 20's `realpath` reads it, and the next `import()` then
  // fails to follow the links in pnpm's node_modules. BigInt results are kept elsewhere.
  const stats =
    typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  return { size: Number(stats.size), isFile: stats.isFile(), isFolder: stats.isDirectory() };
}
