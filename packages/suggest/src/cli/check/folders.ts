// The files of a folder that are checked. A project's source code and data would bury the findings in its documents.
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context, Input } from '@wordwright/cli-kit';
import { extensionOf, type FileNote, folderNotice, formatOfName, readInFolder } from './prose-peer.ts';

/** As in prose: hidden files and folders, dependencies, and the lock file that Word keeps beside an open document. */
const IGNORED = /^(?:\.|~\$|node_modules$)/;
/** Plain text, and markup that has no reader but is mostly prose. */
const TEXT_EXTENSION = /^(?:|\.te?xt)$/;
const RAW_MARKUP_EXTENSION = /^\.(?:rst|rest|adoc|asciidoc|org|textile|typ|pod)$/;
const MOST_EXTENSIONS_LISTED = 8;

const unpackedName = (path: string): string => path.replace(/\.gz$/i, '');
const isRawMarkup = (path: string): boolean => RAW_MARKUP_EXTENSION.test(extensionOf(unpackedName(path)));

function isDocument(path: string): boolean {
  const name = unpackedName(path);
  return formatOfName(name) !== undefined || TEXT_EXTENSION.test(extensionOf(name)) || isRawMarkup(path);
}

function skippedNotice(paths: readonly string[]): string | undefined {
  if (paths.length === 0) return undefined;
  const extensions = [...new Set(paths.map(extensionOf))].sort();
  const more = extensions.length > MOST_EXTENSIONS_LISTED ? ', …' : '';
  const files =
    paths.length === 1 ? '1 file that is not a document' : `${paths.length} files that are not documents`;
  return `skipped ${files} (${extensions.slice(0, MOST_EXTENSIONS_LISTED).join(', ')}${more})`;
}

/** Calls `check` for each document in and below a folder, in order of name. One notice sums up the other files. */
export async function checkFolder(
  context: Pick<Context, 'forEachInput' | 'notice'>,
  root: string,
  check: (input: Input) => Promise<void>,
): Promise<void> {
  const others: string[] = [];
  const notes: FileNote[] = [];
  let hasDocuments = false;

  function visitDocument(input: Input): Promise<void> {
    hasDocuments = true;
    return readInFolder(input.path, notes, async (note) => {
      await check(input);
      if (isRawMarkup(input.path)) note('raw');
    });
  }

  // Each path goes through `forEachInput`, which reports a failure by its name and goes on. Links are not followed.
  async function visitFolder(folder: Pick<Input, 'path'>): Promise<void> {
    const entries = await readdir(folder.path, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (IGNORED.test(entry.name)) continue;
      // A file named "-" is not standard input.
      const path = join(folder.path, entry.name).replace(/^-$/, './-');
      if (entry.isDirectory()) await context.forEachInput([path], visitFolder);
      else if (entry.isFile() && isDocument(path)) await context.forEachInput([path], visitDocument);
      else if (entry.isFile()) others.push(path);
    }
  }

  await visitFolder({ path: root });
  const phrases = [!hasDocuments && 'has no documents', skippedNotice(others), folderNotice(notes)].filter(
    Boolean,
  );
  if (phrases.length > 0) context.notice(`${root}: ${phrases.join('; ')}`);
}
