// esbuild puts every piece of code that two lazily loaded modules share in a file of its own, even when the entry has
// loaded it already. Node takes over a millisecond to load each file. Rollup keeps such code in the entry.
import { rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { DICTIONARY } from './dictionary.js';

/**
 * Moves a command from `folder` to dist, with all that it loads at start-up in the one file `cli.js`.
 * @param {string} folder
 */
export async function mergeStartUpChunks(folder) {
  const bundle = await rollup({
    input: join(folder, 'cli.js'),
    external: (id) => id === `./${DICTIONARY}.js` || (!id.startsWith('.') && !isAbsolute(id)),
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: 'allow-extension',
    treeshake: false,
  });
  await bundle.write({ dir: 'dist', chunkFileNames: 'cli-[name].js', hoistTransitiveImports: false });
  await bundle.close();
  rmSync(folder, { recursive: true });
}
