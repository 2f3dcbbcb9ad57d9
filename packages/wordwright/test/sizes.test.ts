// The size budgets, in bytes, minified and gzipped. They measure the built packages, as a user's bundler meets them.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { bundleSize } from '../../bench/src/bundle-size.ts';
import { PACKAGES, ROOT } from './workspace.ts';

/** All of each entry, without its third-party code. */
const ENTRIES = {
  '@wordwright/dedupe': 28_500,
  '@wordwright/dice-coefficient': 3200,
  '@wordwright/double-metaphone': 4000,
  '@wordwright/highlight': 10_500,
  '@wordwright/highlight/dom': 17_000,
  '@wordwright/highlight/html': 11_500,
  '@wordwright/jaro-winkler': 2000,
  '@wordwright/levenshtein': 12_500,
  '@wordwright/metaphone': 2500,
  '@wordwright/prose': 52_000,
  '@wordwright/soundex-code': 1500,
  '@wordwright/stemmer': 1700,
  '@wordwright/suggest': 17_000,
  '@wordwright/suggest/english': 445_000,
  '@wordwright/tokeniser': 14_500,
  '@wordwright/words-counted': 26_500,
  '@wordwright/words-counted/node': 83_000,
  wordwright: 79_000,
  'wordwright/dom': 17_000,
  'wordwright/english': 445_000,
  'wordwright/html': 11_500,
  'wordwright/node': 83_000,
  'wordwright/prose': 52_000,
};

/** Functions that people often import alone. */
const FUNCTIONS = [
  ['countWords', '@wordwright/words-counted', 22_000],
  ['textTotals', '@wordwright/words-counted', 2000],
  ['tokenise', '@wordwright/tokeniser', 5500],
  ['distance', '@wordwright/levenshtein', 5950],
  ['didYouMean', '@wordwright/suggest', 2500],
  ['soundex', 'wordwright', 1500],
];

const THIRD_PARTY = Object.keys(PACKAGES.find(({ name }) => name === 'wordwright').dependencies);
const UMBRELLA = join(ROOT, 'packages/wordwright');
const sizeOf = (contents) => bundleSize(contents, UMBRELLA, THIRD_PARTY);

test('every entry has a budget', () => {
  const entries = PACKAGES.flatMap(({ name, exports }) =>
    Object.keys(exports).flatMap((subpath) => (subpath.endsWith('.json') ? [] : name + subpath.slice(1))),
  );
  expect(Object.keys(ENTRIES).sort()).toEqual(entries.sort());
});

test.each(Object.entries(ENTRIES))('%s is under %i bytes', (entry, budget) => {
  expect(sizeOf(`export * from '${entry}';`)).toBeLessThan(budget);
});

test('a bundle is ASCII, so it works as a classic script on a page in any encoding', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export * from 'wordwright'; export * from 'wordwright/dom';", resolveDir: UMBRELLA },
    bundle: true,
    minify: true,
    tsconfigRaw: '{}',
    write: false,
  });
  expect(outputFiles[0].text.match(/.{0,20}[^\0-\x7f]/g)).toBeNull();
});

test.each(FUNCTIONS)('%s from %s is under %i bytes', (name, entry, budget) => {
  expect(sizeOf(`export { ${name} } from '${entry}';`)).toBeLessThan(budget);
});
