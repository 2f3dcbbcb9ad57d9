// The built package, as bundlers and sandboxes meet it.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const dist = fileURLToPath(new URL('../dist/', import.meta.url));
const read = (file) => readFileSync(dist + file, 'utf8');

function bundle(contents) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'error' };
  return buildSync({ ...options, stdin: { contents, resolveDir: dist } }).outputFiles[0].text;
}

test('the package packs to under 1 MB', () => {
  expect(gzipSync(readdirSync(dist).map(read).join('')).length).toBeLessThan(990_000);
});

test('the notices are shipped as a file, and stay in a minified bundle for browsers', () => {
  for (const text of [
    read('NOTICES.txt'),
    read('english-words.cjs'),
    bundle("export * from './english.js'"),
  ]) {
    for (const holder of ['Kevin Atkinson', 'Street Side Software', 'Tim Koop', 'Titus Wormer'])
      expect(text.includes(holder)).toBe(true);
  }
});

test('the CommonJS entry runs with none of the globals of Node or a browser', () => {
  function require(file) {
    const module = { exports: {} };
    runInNewContext(read(file), { module, exports: module.exports, require });
    return module.exports;
  }
  expect(
    require('./english.cjs')
      .createEnglishSuggester([['café', 2]])
      .suggest('definately')[0],
  ).toBe('definitely');
});

test('only the command refers to prose, which it imports instead of holding it', () => {
  const scripts = readdirSync(dist).filter((file) => /\.c?js$/.test(file));
  expect(scripts.filter((file) => /import\(.@wordwright\/prose.\)/.test(read(file)))).toHaveLength(1);
  expect(scripts.filter((file) => /markdown-it|htmlparser2/.test(read(file)))).toEqual([]);
  expect(bundle("export * from './index.js'; export * from './english.js'")).not.toContain(
    '@wordwright/prose',
  );
});
