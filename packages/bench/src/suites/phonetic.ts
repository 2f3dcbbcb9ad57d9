// Soundex, Metaphone, Double Metaphone and the Porter stemmer against their npm namesakes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { doubleMetaphone } from '@wordwright/double-metaphone';
import { metaphone } from '@wordwright/metaphone';
import { soundex } from '@wordwright/soundex-code';
import { stemmer } from '@wordwright/stemmer';
import { doubleMetaphone as theirDoubleMetaphone } from 'double-metaphone';
import { metaphone as theirMetaphone } from 'metaphone';
import { soundex as theirSoundex } from 'soundex-code';
import { stemmer as theirStemmer } from 'stemmer';
import { repeatTo, wordList } from '../corpora.ts';
import { measureMemory, writeCopies } from '../processes.ts';
import { race } from '../race.ts';

type Encode = (word: string) => string | string[];

interface Comparison {
  name: string;
  ours: Encode;
  theirs: Encode;
  target: number;
}

const COMPARISONS: Comparison[] = [
  { name: 'soundex-code', ours: soundex, theirs: theirSoundex, target: 4 },
  { name: 'metaphone', ours: metaphone, theirs: theirMetaphone, target: 3 },
  { name: 'double-metaphone', ours: doubleMetaphone, theirs: theirDoubleMetaphone, target: 3 },
  { name: 'stemmer', ours: stemmer, theirs: theirStemmer, target: 3 },
];
const MEMORY_LIMIT_MEGABYTES = 150;

const words = wordList();
let loops = 0;

/** Calls a function on every word. The loop is compiled anew for each, so that its call site sees only one. */
function overWords(encode: Encode): () => number {
  const loop = new Function(
    'encode',
    'words',
    `// Equal sources would share what the engine learns, so each gets a number: ${loops++}
    let length = 0;
    for (let index = 0; index < words.length; index++) length += encode(words[index]).length;
    return length;`,
  );
  return () => loop(encode, words);
}

function perWord({ name, ours, theirs, target }: Comparison): void {
  race({
    title: `${name}: ${words.length} English words`,
    runners: { ours: overWords(ours), namesake: overWords(theirs) },
    check() {
      for (const word of words) assert.equal(String(ours(word)), String(theirs(word)), word);
    },
    targets: { namesake: target },
  });
}

function throughCommand({ name, ours }: Comparison): void {
  const keys = words.map((word) => [ours(word)].flat().join('\t'));
  const shapes = [
    { shape: 'a name on each line', separator: '\n', copies: 4 },
    { shape: 'all on one line', separator: ' ', copies: 8 },
  ];
  for (const { shape, separator, copies } of shapes) {
    const input = writeCopies('names.txt', words.join(separator) + separator, copies);
    const title = `${name} command: ${words.length * copies} names, ${shape}`;
    const output = measureMemory(title, name, ['--file', input], MEMORY_LIMIT_MEGABYTES);
    const expected = `${Array(copies).fill(keys.join(separator)).join(separator)}\n`;
    assert(readFileSync(output, 'utf8') === expected, `${title}: the output is not aligned with the input`);
  }
}

/** Times a word of 1 MB against sixteen of a sixteenth the size. Linear time is 1×, and quadratic time 0.06×. */
function longWord({ name, ours }: Comparison): void {
  for (const piece of ['schwagiation', 'y', 'é\u0316 ']) {
    const long = repeatTo(piece, 1e6);
    const short = repeatTo(piece, 1e6 / 16);
    race({
      title: `${name}: a word of 1 MB made of ${JSON.stringify(piece)}`,
      runners: {
        'in one piece': () => ours(long),
        'in sixteenths': () => Array.from({ length: 16 }, () => ours(short))[0],
      },
      check(answers) {
        const [whole, part] = Object.values(answers).map((answer) => String(answer).slice(0, 100));
        assert.equal(whole, part);
      },
      targets: { 'in sixteenths': 0.25 },
      rounds: 3,
    });
  }
}

for (const measure of [perWord, throughCommand, longWord]) {
  for (const comparison of COMPARISONS) measure(comparison);
}
