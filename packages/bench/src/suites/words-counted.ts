import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { tokenise } from '@wordwright/tokeniser';
import { novel, stateOfTheUnion } from '../corpora.ts';
import { kernelManual, PYTHON_MANUAL, russianFortunes } from '../debian-texts.ts';
import { binOf, measureMemory, outputOf, writeCopies, writeFolder } from '../processes.ts';
import { race, verdict } from '../race.ts';

const BASELINE = fileURLToPath(new URL('../count-baseline.js', import.meta.url));

const node = (...args: string[]): string => outputOf(process.execPath, args);
const ours = (...args: string[]): string => node(binOf('words-counted'), ...args);

/** The corpus is nearly all ASCII. Books have curly quotes and dashes. */
function typeset(text: string): string {
  return text
    .replaceAll('--', '—')
    .replace(/(?<=^|\s)"/g, '“')
    .replaceAll('"', '”')
    .replaceAll("'", '’');
}

/** What the plain tokeniser, which has no kernel, finds in that many copies of a text. */
function expectedCounts(text: string, copies: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const token of tokenise(text)) counts.set(token, (counts.get(token) ?? 0) + copies);
  return counts;
}

function parseTsv(tsv: string): Map<string, number> {
  const rows = tsv.trimEnd().split('\n');
  return new Map(rows.map((row) => row.split('\t')).map(([word, count]) => [word, Number(count)]));
}

function total(counts: Map<string, number>): number {
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

/** Peers draw the edges of words a little differently, and split addresses, so their totals need only be near. */
function assertNear(actual: number, expected: number): void {
  assert(Math.abs(actual / expected - 1) < 0.03, `${actual} is not near ${expected}`);
}

function againstBaseline(
  title: string,
  [text, copies]: [text: string, copies: number],
  args: string[],
  target: number,
  nodeFlags: string[] = [],
): void {
  const file = writeCopies('text', text, copies);
  const expected = expectedCounts(text, copies);
  race({
    title,
    runners: {
      'words-counted': () => node(...nodeFlags, binOf('words-counted'), ...args, file),
      baseline: () => node(BASELINE, file),
    },
    check(answers) {
      const answer = answers['words-counted'];
      if (args.includes('tsv')) assert.deepEqual(parseTsv(answer), expected);
      else assert.match(answer.replaceAll(',', ''), new RegExp(`^Words +${total(expected)}\n`));
      // The script also counts lone hyphens and apostrophes.
      const scriptWords = [...parseTsv(answers.baseline)].filter(([word]) => /\p{L}/u.test(word));
      assertNear(total(new Map(scriptWords)), total(expected));
    },
    targets: target ? { baseline: target } : {},
    rounds: 5,
  });
}

function memory(title: string, text: string, bytes: number): void {
  const copies = Math.round(bytes / Buffer.byteLength(text));
  const file = writeCopies('text', text, copies);
  const output = measureMemory(title, 'words-counted', ['--format', 'json', file], 200);
  assert.equal(JSON.parse(readFileSync(output, 'utf8')).wordCount, total(expectedCounts(text, copies)));
  rmSync(file);
}

const english = `${typeset(stateOfTheUnion())}\n\n`;
const TSV = ['--format', 'tsv'];

const manualFiles = kernelManual();
const manual = manualFiles.join('\n\n');

againstBaseline('A novel, --format tsv', [novel(), 1], TSV, 0);
againstBaseline('3.5 MB of Russian, --format tsv', [russianFortunes(), 1], TSV, 0);
againstBaseline('21 MB of unrepeated English, --format tsv', [manual, 1], TSV, 7);
againstBaseline('21 MB of unrepeated English, the default report', [manual, 1], [], 0);
againstBaseline('21 MB of unrepeated English, --format tsv, without WebAssembly', [manual, 1], TSV, 0, [
  '--no-expose-wasm',
]);
againstBaseline('43 MB of repeated English, --format tsv', [english, 4], TSV, 10);
againstBaseline('43 MB of repeated English, the default report', [english, 4], [], 7);

const [folder, joined] = [writeFolder('folder', manualFiles), writeCopies('joined', manual, 1)];
for (const args of [TSV, []]) {
  race({
    title: `A folder of ${manualFiles.length} text files, ${args.join(' ') || 'the default report'}`,
    runners: { 'the folder': () => ours(...args, folder), 'one file': () => ours(...args, joined) },
    check(answers) {
      // The blank lines between the texts are the only difference.
      const [first, second] = Object.values(answers).map((answer) => answer.replace(/^Characters.*/m, ''));
      assert.equal(first, second);
    },
    targets: { 'one file': 0.67 },
  });
}

function againstOneThread(title: string, path: string): void {
  race({
    title,
    runners: {
      '--jobs 2': () => ours(...TSV, '--jobs', '2', path),
      '--jobs 1': () => ours(...TSV, '--jobs', '1', path),
    },
    check(answers) {
      assert(total(parseTsv(answers['--jobs 2'])) > 50_000);
      assert.equal(answers['--jobs 2'], answers['--jobs 1']);
    },
    rounds: 3,
  });
}

/** A folder of the manuals of GNU parallel as PDFs. Debian's package `parallel` has most of them gzipped. */
function writePdfFolder(): string {
  const source = '/usr/share/doc/parallel';
  const target = writeFolder('pdfs', []);
  for (const name of readdirSync(source).filter((file) => file.endsWith('.pdf.gz')))
    writeFileSync(join(target, basename(name, '.gz')), gunzipSync(readFileSync(join(source, name))));
  return target;
}

againstOneThread("A folder of HTML pages: Python's library manual", PYTHON_MANUAL);
againstOneThread('A folder of PDFs: the manuals of GNU parallel', writePdfFolder());

const large = writeCopies('large', english, 40);
race({
  title: '430 MB of English, --format tsv',
  runners: {
    'words-counted': () => ours(...TSV, large),
    'words-counted --jobs 1': () => ours(...TSV, '--jobs', '1', large),
    'wc -w': () => outputOf('wc', ['-w', large]),
  },
  check(answers) {
    const expected = expectedCounts(english, 40);
    assert.deepEqual(parseTsv(answers['words-counted']), expected);
    assert.equal(answers['words-counted --jobs 1'], answers['words-counted']);
    assertNear(Number.parseInt(answers['wc -w'], 10), total(expected));
  },
  targets: { 'wc -w': 1 },
  rounds: 5,
});
rmSync(large);

const small = writeCopies('small', english.slice(0, 1000), 1);
const start = race({
  title: 'A file of 1 KB',
  runners: { 'words-counted': () => ours(small), 'node -e 0': () => node('-e', '0') },
  check: (answers) =>
    assert.match(
      answers['words-counted'],
      new RegExp(`^Words +${tokenise(english.slice(0, 1000)).length}\n`),
    ),
  rounds: 21,
});
const overhead = start['words-counted'] - start['node -e 0'];
console.log(`  ${overhead.toFixed(0)} ms over Node's own start${verdict('at most 40 ms', overhead <= 40)}`);

memory('430 MB of English', english, 430e6);
memory('1 GB of English', english, 1e9);
memory('1 GB of English with no line ends', english.replaceAll('\n', ' '), 1e9);

const distinct = Array.from({ length: 5e6 }, (_, index) => `w${index.toString(36)}`);
const output = measureMemory('Five million distinct words', 'words-counted', [
  ...TSV,
  writeCopies('text', `${distinct.join(' ')} `, 2),
]);
assert(readFileSync(output, 'utf8') === `${distinct.sort().join('\t2\n')}\t2\n`);
