// A folder may hold thousands of files that are not prose, so they get one notice between them.
import { InputError, type InputErrorCode } from '@wordwright/text-input';
import { extensionOf, formatOfName } from '../formats.ts';
import type { CommonNotice } from '../stream-prose.ts';

/** The phrases of the notice, in its order. */
const OUTCOMES = {
  binary: 'skipped as binary',
  encrypted: 'skipped as encrypted',
  textless: 'skipped as scans or without text',
  unreadable: 'skipped as damaged or too large',
  draft: 'skipped as LaTeX that no document includes',
  raw: 'read as plain text, markup included',
} as const;

/** A file that was skipped, or read with its markup. It is plain data, so it can pass between threads. */
export interface FileNote {
  path: string;
  outcome: keyof typeof OUTCOMES;
}

const SKIPPED_CODES: Partial<Record<InputErrorCode, FileNote['outcome']>> = {
  NOT_TEXT: 'binary',
  ENCRYPTED: 'encrypted',
  NO_TEXT_LAYER: 'textless',
};

/** The most extensions that the notice lists for one outcome. */
const MAX_GROUPS = 8;

/**
 * The note for a file in a folder that could not be read, or `undefined` if the error is a failure. A broken text,
 * HTML, Markdown or Word file is a failure. Broken files of other kinds turn up among any project's assets.
 */
export function skippedFileNote(path: string, error: unknown): FileNote | undefined {
  if (!(error instanceof InputError)) return undefined;
  const format = formatOfName(path) ?? 'text';
  const isArchive = extensionOf(path) === '.gz' || (format === 'text' && error.code === 'DAMAGED');
  const isFailure = !isArchive && ['text', 'html', 'markdown', 'docx'].includes(format);
  const outcome = SKIPPED_CODES[error.code] ?? (isFailure ? undefined : 'unreadable');
  return outcome && { path, outcome };
}

/** Such as `12 .png files, notes/old.doc`. A file that is alone with its extension is named. */
function listByExtension(paths: readonly string[]): string {
  const groups = new Map<string, { count: number; path: string }>();
  for (const path of paths) {
    const extension = extensionOf(path);
    groups.set(extension, { count: (groups.get(extension)?.count ?? 0) + 1, path });
  }
  const sorted = [...groups].sort(([a, left], [b, right]) => right.count - left.count || (a < b ? -1 : 1));
  const listed = sorted.slice(0, MAX_GROUPS).map(([extension, { count, path }]) => {
    if (count === 1) return path;
    return extension ? `${count} ${extension} files` : `${count} files without an extension`;
  });
  const unlisted = sorted.slice(MAX_GROUPS).reduce((sum, [, { count }]) => sum + count, 0);
  return listed.join(', ') + (unlisted > 0 ? ` and ${unlisted} more` : '');
}

/** One line that sums up a folder's notes by extension, in whatever order they come; or nothing if there are none. */
export function folderNotice(notes: readonly FileNote[]): string | undefined {
  const phrases = Object.entries(OUTCOMES).flatMap(([outcome, phrase]) => {
    const paths = notes.filter((note) => note.outcome === outcome).map(({ path }) => path);
    return paths.length > 0 ? `${phrase}: ${listByExtension(paths)}` : [];
  });
  return phrases.join('; ') || undefined;
}

/**
 * Runs `read` on a file in a folder, and adds a note if the file is skipped or gets a common notice.
 * `read` passes its argument on as the option `onCommonNotice`.
 */
export async function readInFolder(
  path: string,
  notes: FileNote[],
  read: (onCommonNotice: (kind: CommonNotice) => void) => Promise<unknown>,
): Promise<void> {
  try {
    await read((outcome) => notes.push({ path, outcome }));
  } catch (error) {
    const note = skippedFileNote(path, error);
    if (!note) throw error;
    notes.push(note);
  }
}
