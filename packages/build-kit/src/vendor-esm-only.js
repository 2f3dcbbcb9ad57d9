// Node can `require` an ES module, but Jest's default set-up cannot. So a CommonJS build gets its own CommonJS copy
// of what it uses of each ESM-only dependency, in dist/vendor, headed by the licences of all the packages in it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {NonNullable<import('tsup').Options['esbuildPlugins']>[number]} Plugin */

// Jest's jsdom has Buffer but no TextDecoder. @exodus/bytes takes Buffer to mean that both exist, so there it sees neither.
const VISIBLE_GLOBALS = `const visibleGlobals =
  typeof TextDecoder === 'undefined' ? Object.create(globalThis, { Buffer: { value: undefined } }) : globalThis;`;

/** @param {string} folder */
const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * Patterns for the imports of those dependencies that ship no CommonJS.
 * @param {string[]} dependencies
 */
export function esmOnlyImports(dependencies) {
  return dependencies
    .filter((name) => {
      const { type, exports = {} } = readManifest(join('node_modules', name));
      return type === 'module' && !JSON.stringify(exports).includes('"require"');
    })
    .map((name) => new RegExp(`^${name}(?:/|$)`));
}

/** @param {string} folder */
function licenceOf(folder) {
  const { name, version } = readManifest(folder);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be copied into the CommonJS build`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

/**
 * The values that a file imports by name from a dependency. There are none if it imports all of it.
 * @param {string} importer
 * @param {string} specifier
 */
function importedNames(importer, specifier) {
  const list = new RegExp(`^import \\{([^}]*)\\} from '${specifier}'`, 'm').exec(
    readFileSync(importer, 'utf8'),
  );
  return list?.[1].match(/(?<=^\s*|,\s*)(?!type )\w+/g) ?? [];
}

/**
 * @param {Parameters<Plugin['setup']>[0]['esbuild']} esbuild
 * @param {string} specifier
 * @param {string[]} names The exports to keep, or none for all.
 * @returns {Promise<string>} The copy's path from dist.
 */
async function writeCopy(esbuild, specifier, names) {
  const contents = `export ${names.length > 0 ? `{ ${names} }` : '*'} from '${specifier}';`;
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'cjs',
    // The copy must also load in jsdom and in browser bundles.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2022',
    define: { globalThis: 'visibleGlobals' },
    banner: { js: VISIBLE_GLOBALS },
    minify: true,
    metafile: true,
    write: false,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const licences = [...new Set(folders)].map(licenceOf).join('\n\n---\n\n');
  const path = `vendor/${[specifier.replace(/^@|\.js$/g, ''), ...names].join('-').replaceAll('/', '-')}.cjs`;
  mkdirSync('dist/vendor', { recursive: true });
  writeFileSync(`dist/${path}`, `/*!\n${licences}\n*/\n${outputFiles[0].text}`);
  return `./${path}`;
}

/**
 * An esbuild plugin that points the given imports at their copies in CommonJS, and leaves them alone in ESM.
 * @param {RegExp[]} imports
 * @returns {Plugin}
 */
export function vendorEsmOnly(imports) {
  return {
    name: 'vendor-esm-only',
    setup({ esbuild, initialOptions, onResolve }) {
      /** @type {Map<string, Promise<string>>} */
      const copies = new Map();
      for (const filter of imports) {
        onResolve({ filter }, async ({ path, importer }) => {
          if (initialOptions.format !== 'cjs') return { path, external: true };
          const names = importedNames(importer, path);
          const key = `${path} ${names}`;
          if (!copies.has(key)) copies.set(key, writeCopy(esbuild, path, names));
          return { path: await copies.get(key), external: true };
        });
      }
    },
  };
}
