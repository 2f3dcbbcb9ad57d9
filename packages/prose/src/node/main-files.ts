// Tells the main files of a folder's LaTeX projects from the files that they include, and from drafts that they do not.
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { inspect, readFileBytes } from '@wordwright/text-input';
import { formatOfName } from '../formats.ts';
import { MAX_BYTES } from '../readers/latex/included-files.ts';
import type { Includes } from '../source.ts';
import { includesOf } from './includes.ts';
import type { ParseOptions } from './sources.ts';
import { streamProseInNode } from './stream-prose.ts';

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
    for await (const _ of streamProseInNode(readFileBytes(path), settings));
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

/** Whether a file is LaTeX that needs another to be printed. It is not known of one that cannot be read as it stands. */
function isFragment(path: string): boolean {
  try {
    if (/\.gz$/i.test(path) || inspect(path).size > MAX_BYTES) return false;
    return !/\\documentclass|\\begin ?\{document\}|\0/.test(readFileSync(path, 'latin1'));
  } catch {
    return false;
  }
}

/**
 * Sorts the paths of a folder's files into those to read, and drafts. A file that another includes is in neither list.
 * A draft is a fragment that nothing includes, in or below the folder of a document that includes other files.
 */
export async function sortLatexFiles(
  paths: string[],
  options: ParseOptions,
): Promise<{ files: string[]; drafts: string[] }> {
  const isLatex = (path: string): boolean =>
    (options.format ?? formatOfName(path.replace(/\.gz$/i, ''))) === 'latex';
  /** For each file that no other is known to include, the files that it includes. */
  const mainFiles = new Map<string, Set<string>>();
  const seen = new Set<string>();
  for (const path of paths.filter(isLatex)) {
    if (seen.has(idOf(path))) continue;
    const ids = await includedBy(path, options);
    for (const id of ids) {
      mainFiles.delete(id);
      seen.add(id);
    }
    mainFiles.set(idOf(path), ids);
  }
  // A chapter that was taken for a main file may have found files that the real one does not.
  const included = new Set([...mainFiles.values()].flatMap((ids) => [...ids]));
  const rest = paths.filter((path) => !included.has(idOf(path)));
  const projects = [...mainFiles].flatMap(([id, ids]) =>
    ids.size > 0 && !isFragment(id) ? dirname(id) + sep : [],
  );
  const isDraft = (path: string): boolean =>
    isLatex(path) && projects.some((folder) => idOf(path).startsWith(folder)) && isFragment(path);
  const drafts = new Set(rest.filter(isDraft));
  return { files: rest.filter((path) => !drafts.has(path)), drafts: [...drafts] };
}
