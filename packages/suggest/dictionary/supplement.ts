// The words that SCOWL's ordinary sizes lack: software terms, names, and less common words. Each word that is added
// can hide a slip, so the long lists give only those that are also in use in Wikipedia.
import { gunzipSync } from 'node:zlib';
import { doubleMetaphone } from '@wordwright/double-metaphone';
import { distance } from '@wordwright/levenshtein';
import { plainForm } from '@wordwright/shared/spelling/forms';
import { decodeTrie } from 'cspell-trie-lib';
import { createLexicon, plainFormAt } from '../src/lexicon.ts';
import { forEachSameSound } from '../src/sounds.ts';
import { readSourceBytes, WIKIPEDIA_RANKS } from './sources.ts';

const RAREST_WORD = 100_000;
const RAREST_NAME = 30_000;
/** Nearly every string of fewer letters is a slip for some common word. */
const SHORTEST_WORD = 4;
const SHORTEST_TERM = 3;
/** Shorter terms are abbreviations, such as "dev" and "repo", and all of those sound like some word. */
const LONGEST_ABBREVIATION = 4;

const SOFTWARE_LISTS = [
  ['@cspell/dict-software-terms', 'dict/softwareTerms.txt.gz'],
  ['@cspell/dict-software-terms', 'dict/software-tools.txt'],
  ['@cspell/dict-software-terms', 'dict/networkingTerms.txt'],
  ['@cspell/dict-software-terms', 'dict/webServices.txt'],
  ['@cspell/dict-node', 'dict/node.txt'],
  ['@cspell/dict-npm', 'dict/npm.txt'],
];

function readText(name: string, file: string): string {
  const bytes = readSourceBytes(name, file);
  return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

/** `--check` knows identifiers and acronyms by their shape, so they are left out. */
function readSoftwareTerms(): string[] {
  return SOFTWARE_LISTS.flatMap(([name, file]) => readText(name, file).split('\n')).filter(
    (term) => term.length >= SHORTEST_TERM && /^\p{L}\p{Ll}+$/u.test(term),
  );
}

function inUse(words: Iterable<string>, rarestRank: number): string[] {
  return [...words].filter(
    (word) =>
      word.length >= SHORTEST_WORD && (WIKIPEDIA_RANKS.get(word.toLowerCase()) ?? Infinity) <= rarestRank,
  );
}

/** Returns a test for a word that sounds like one of `core` and is within one edit of it: "sherif", "Thier", "dont". */
function createSlipTest(core: readonly string[]): (word: string) => boolean {
  const lexicon = createLexicon(new Map(core.map((word) => [word, 0])));
  return (word) => {
    const plain = plainForm(word);
    const isAbbreviation = word === plain && word.length <= LONGEST_ABBREVIATION;
    let isSlip = false;
    forEachSameSound(lexicon, doubleMetaphone(plain)[0], (index) => {
      const other = lexicon.wordAt(index);
      // One name is no slip for another, but "english" is one for "English".
      const mostEdits = isAbbreviation || /^\p{Lu}/u.test(other) ? 0 : 1;
      isSlip ||= distance(plain, plainFormAt(lexicon, index), { transpositions: true }) <= mostEdits;
    });
    return isSlip;
  };
}

/** The words to add to `core`. */
export function readSupplement(core: ReadonlySet<string>): string[] {
  const words = decodeTrie(readText('@cspell/dict-en_us', 'en_US.trie.gz')).words();
  const names = readText('@cspell/dict-people-names', 'dict/people-names.txt').split('\n');
  // An acronym may gain its lower case, as "url" and "urls" do.
  const isSlip = createSlipTest([...core].filter((word) => !/^\p{Lu}{2,}s?$/u.test(word)));
  return [...readSoftwareTerms(), ...inUse(words, RAREST_WORD), ...inUse(names, RAREST_NAME)].filter(
    (word) => /^\p{L}+$/u.test(word) && !core.has(word) && !isSlip(word),
  );
}
