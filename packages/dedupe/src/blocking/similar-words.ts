// Finds the likely misspellings of each word without comparing every pair of words. Words are compared only if they
// share a key: their sound, their start, or what is left after deleting one character (the idea of SymSpell).
import { needHeap } from '@wordwright/shared/runtime/heap';
import { BYTES_PER_WORD } from '../heap-costs.ts';
import { MAX_WORD_LENGTH, type Word } from '../word.ts';
import { wordSimilarity } from '../word-similarity.ts';
import { NumberList } from './number-list.ts';

/** Among the words that share a key, each is compared with this many that follow it in the alphabet. */
const WINDOW = 8;
const PREFIX_LENGTH = 4;
// A key's hash and a word's id are packed into one double, so that a typed array can sort them.
const ID_RANGE = 2 ** 24;
const HASH_SHIFT = 3;

/** Packs an id with the FNV-1a hash of the first `end` characters of a text, without the one at `skipped`. */
function keyOf(id: number, text: string, end: number, skipped = -1): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < end; index++) {
    if (index !== skipped) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  }
  return (value >>> HASH_SHIFT) * ID_RANGE + id;
}

function sortedKeys(words: readonly Word[]): Float64Array {
  const keys = new NumberList();
  for (const { text, sound, isNumber, id } of words) {
    const { length } = text;
    if (length > MAX_WORD_LENGTH) continue;
    if (isNumber) {
      // Nearly every number is one edit from many others, so only the same digits count.
      const digits = text.replace(/[-./]|\p{L}{1,2}$/gu, '');
      keys.add(keyOf(id, digits, digits.length));
      continue;
    }
    keys.add(keyOf(id, text, length));
    for (let skipped = 0; length > 2 && skipped < length; skipped++) {
      keys.add(keyOf(id, text, length, skipped));
    }
    if (length > PREFIX_LENGTH + 1) keys.add(keyOf(id, text, PREFIX_LENGTH));
    if (sound !== '') keys.add(keyOf(id, sound, sound.length));
  }
  return keys.sorted();
}

/** For each word, by its id: the word itself, and then the words that may be other spellings of it, commonest first. */
export function findSimilarWords(words: readonly Word[]): Word[][] {
  needHeap(words.length * BYTES_PER_WORD);
  const similar = words.map((word) => [word]);
  const keys = sortedKeys(words);
  for (let first = 0; first < keys.length; first++) {
    const keyStart = Math.floor(keys[first] / ID_RANGE) * ID_RANGE;
    const word = words[keys[first] - keyStart];
    const end = Math.min(first + 1 + WINDOW, keys.length);
    for (let second = first + 1; second < end && keys[second] < keyStart + ID_RANGE; second++) {
      const other = words[keys[second] - keyStart];
      if (similar[word.id].includes(other) || wordSimilarity(word, other) === 0) continue;
      needHeap(BYTES_PER_WORD);
      similar[word.id].push(other);
      similar[other.id].push(word);
    }
  }
  return similar.map((spellings) => {
    const [word, ...others] = spellings;
    return others.length < 2 ? spellings : [word, ...others.sort((a, b) => b.count - a.count)];
  });
}
