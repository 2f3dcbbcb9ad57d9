// What a program pays for one function: its bundle, and its package's install.
import { fileURLToPath } from 'node:url';
import { bundleSize, installSize } from '../bundle-size.ts';

const BENCH = fileURLToPath(new URL('../..', import.meta.url));

/** Our function, its entry, and the usual rival. */
const ROWS = [
  ['countWords', 'words-counted', undefined],
  ['textTotals', 'words-counted', 'alfaaz'],
  ['tokenise', 'tokeniser', undefined],
  ['soundex', 'soundex-code', 'soundex-code'],
  ['metaphone', 'metaphone', 'metaphone'],
  ['doubleMetaphone', 'double-metaphone', 'double-metaphone'],
  ['stemmer', 'stemmer', 'stemmer'],
  ['distance', 'levenshtein', 'fastest-levenshtein'],
  ['findNear', 'levenshtein', 'approx-string-match'],
  ['jaroWinkler', 'jaro-winkler', 'jaro-winkler'],
  ['diceCoefficient', 'dice-coefficient', 'dice-coefficient'],
  ['splitMatches', 'highlight', 'highlight-words-core'],
  ['highlightElement', 'highlight/dom', 'mark.js'],
  ['didYouMean', 'suggest', 'leven'],
  ['createEnglishSuggester', 'suggest/english', undefined],
  ['findDuplicates', 'dedupe', 'fuzzball'],
  ['readProse', 'prose', undefined],
] as const;

function kilobytes(bytes: number): string {
  const decimals = bytes < 100_000 ? 1 : 0;
  return (bytes / 1000).toLocaleString('en', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

console.log('\n| Function | Bundle, KB | Install, KB | Rival | Bundle, KB | Install, KB |');
for (const [name, entry, rival] of ROWS) {
  const ours = [
    bundleSize(`export { ${name} } from '@wordwright/${entry}';`, BENCH),
    installSize(`@wordwright/${entry.split('/')[0]}`, BENCH),
  ];
  const theirs = rival
    ? [bundleSize(`export * as rival from '${rival}';`, BENCH), installSize(rival, BENCH)]
    : [];
  const [bundle, install, rivalBundle = '', rivalInstall = ''] = [...ours, ...theirs].map(kilobytes);
  console.log(`| \`${name}\` | ${bundle} | ${install} | ${rival ?? ''} | ${rivalBundle} | ${rivalInstall} |`);
}
