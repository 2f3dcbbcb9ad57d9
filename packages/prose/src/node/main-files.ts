// Tells the main files of a folder's LaTeX projects from the files that they include.
import { realpathSync } from 'node:fs';
import { NODE_TOOLS, readFileBytes } from '@wordwright/text-input';
import { formatOfName } from '../formats.ts';
import type { Includes } from '../source.ts';
import { streamProse } from '../stream-prose.ts';
import { includesOf } from './includes.ts';
import type { ParseOptions } from './sources.ts';

/** The real paths of the files that a document includes, at any depth. Macros may name them, so it is read in full. */
async function includedBy(path: string, options: ParseOptions): Promise<Set<string>> {
  const ids = new Set<string>();
  function recordingIncludes(): Includes {
    const { mainId, find } = includesOf(path);
    return {
      mainId,
      find(name) {
        const file = find(name);
        if (typeof file !== 'string' && file.id !== mainId) ids.add(file.id);
        return file;
      },
    };
  }
  try {
    const settings = { ...options, name: path, includes: recordingIncludes };
    for await (const _ of streamProse(readFileBytes(path), settings, NODE_TOOLS));
  } catch {
    // The error is reported when the file's turn comes, and what it includes is then read on its own.
    ids.clear();
  }
  return ids;
}

function idOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** The paths of a folder's files, without those that another of them includes. */
export async function withoutIncludedFiles(paths: string[], options: ParseOptions): Promise<string[]> {
  /** For each file that no other is known to include, the files that it includes. */
  const mainFiles = new Map<string, Set<string>>();
  const seen = new Set<string>();
  for (const path of paths) {
    if ((options.format ?? formatOfName(path.replace(/\.gz$/i, ''))) !== 'latex' || seen.has(idOf(path)))
      continue;
    const ids = await includedBy(path, options);
    for (const id of ids) {
      mainFiles.delete(id);
      seen.add(id);
    }
    mainFiles.set(idOf(path), ids);
  }
  // A chapter that was taken for a main file may have found files that the real one does not.
  const included = new Set([...mainFiles.values()].flatMap((ids) => [...ids]));
  return paths.filter((path) => !included.has(idOf(path)));
}
