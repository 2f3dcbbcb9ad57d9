// A document decides which files it includes, and may come from anyone. So it gets only those in or below its folder.
import { accessSync, constants, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { inspect, readFileBytes } from '@wordwright/text-input';
import type { Includes } from '../source.ts';

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The files that the document at `mainPath` may include. A file's `id` is its real path. */
export function includesOf(mainPath: string): Includes {
  const namedFolder = resolve(dirname(mainPath));
  const folder = realpathSync(namedFolder);
  return {
    mainId: realpathSync(mainPath),
    find(name) {
      const path = resolve(folder, name);
      // This comes first, so that a document cannot even learn whether a file outside exists.
      if (!isWithin(folder, path) && !isWithin(namedFolder, path)) return 'outside';
      try {
        const id = realpathSync(path);
        if (!isWithin(folder, id)) return 'outside';
        // A pipe or a device might never end.
        if (!inspect(id).isFile) return 'missing';
        accessSync(id, constants.R_OK);
        return { id, bytes: readFileBytes(id) };
      } catch (error) {
        return (error as NodeJS.ErrnoException).code === 'EACCES' ? 'unreadable' : 'missing';
      }
    },
  };
}
