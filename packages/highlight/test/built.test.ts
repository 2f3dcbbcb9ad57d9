// What the built entries need from the place where they run.
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundle(file, options) {
  const entryPoints = [fileURLToPath(new URL(`../dist/${file}`, import.meta.url))];
  return buildSync({ entryPoints, bundle: true, minify: true, write: false, ...options }).outputFiles[0].text;
}

test.each([
  ['index.cjs', 'highlight'],
  ['html.cjs', 'highlightHtml'],
])('%s works in a realm without TextEncoder, with terms from this realm', (file, name) => {
  const library = runInNewContext(`${bundle(file, { globalName: 'library' })}; library`, { atob });
  const text = 'é fox '.repeat(10_000);
  const result = library[name](text, new Set(['é', /fo./]), { tag: 'b', className: '' });
  expect(result).toBe('<b>é</b> <b>fox</b> '.repeat(10_000));
});
