import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { FileNote } from './folder-notice.ts';
import type { ParseOptions } from './sources.ts';

/** Hidden files and folders, dependencies, and the lock file that Word keeps beside an open document. */
const IGNORED = /^(?:\.|~\$|node_modules$)/;

export interface Listing {
  files: string[];
  /** The notes for the folder's notice, which start with the files that are left out. */
  notes: FileNote[];
  /** The subfolders that cannot be listed. */
  unreadable: { path: string; error: NodeJS.ErrnoException }[];
}

function collect(prefix: string, listing: Listing): void {
  const entries = readdirSync(prefix || '.', { withFileTypes: true }).filter(
    ({ name }) => !IGNORED.test(name),
  );
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = prefix + entry.name;
    if (entry.isFile()) listing.files.push(path);
    if (!entry.isDirectory()) continue;
    try {
      collect(path + sep, listing);
    } catch (error) {
      listing.unreadable.push({ path, error: error as NodeJS.ErrnoException });
    }
  }
}

/**
 * The files to read in and below a folder, in order of name. No file is read twice: links are not followed, and with
 * `followIncludes` a file that another includes is left to that one, and a draft that none includes is skipped.
 */
export async function listFolder(folder: string, options: ParseOptions): Promise<Listing> {
  const listing: Listing = { files: [], notes: [], unreadable: [] };
  // `join` is slow, so only the start that all the paths share is normalised.
  collect(join(folder, '_').slice(0, -1), listing);
  if (!options.followIncludes) return listing;
  const { files, drafts } = await (await import('./main-files.ts')).sortLatexFiles(listing.files, options);
  return { ...listing, files, notes: drafts.map((path) => ({ path, outcome: 'draft' })) };
}
