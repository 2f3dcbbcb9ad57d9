// The English dictionary is over a megabyte, so a package has one file of it for each module format, which its
// library and its command share.
import { copyFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const GENERATED = fileURLToPath(new URL('../../suggest/generated/', import.meta.url));
export const DICTIONARY = 'english-words';

/**
 * An esbuild plugin that points the import of the dictionary at its built file.
 * @type {NonNullable<import('tsup').Options['esbuildPlugins']>[number]}
 */
export const externalDictionary = {
  name: 'external-dictionary',
  setup({ initialOptions, onResolve }) {
    const path = `./${DICTIONARY}.${initialOptions.format === 'cjs' ? 'cjs' : 'js'}`;
    onResolve({ filter: /^\..*\/generated\/english\.ts$/ }, () => ({ path, external: true }));
  },
};

/**
 * The build of those files, and of the dictionary's notices.
 * @type {import('tsup').Options}
 */
export const dictionaryBuild = {
  entry: { [DICTIONARY]: `${GENERATED}english.ts` },
  format: ['esm', 'cjs'],
  // It is only data, which the steps for code would make larger.
  plugins: [],
  onSuccess: async () => copyFileSync(`${GENERATED}NOTICES.txt`, 'dist/NOTICES.txt'),
};
