// Aligns the words of two values, in any order: equal words first, and then the most similar.
//
//   Smith,  John     A.    12 Rose Scott Road
//     |      :              |   \    /    :          |  equal      :  similar      \ /  joined
//   Smith   Jon            12  Rosescott  Rd         "A." is left over
import type { Entry } from './corpus.ts';
import { PARAMETERS } from './parameters.ts';
import { MAX_WORDS } from './split-words.ts';
import type { Word } from './word.ts';
import { joinedSimilarity, wordSimilarity } from './word-similarity.ts';

export const EQUAL_WORD = 1;
const LINKED_WORD = 2;

/** One of the two values that are being compared. */
export interface Side {
  words: readonly Word[];
  /** For each word: `EQUAL_WORD`, `LINKED_WORD`, or 0 if it is left over. */
  readonly aligned: Uint8Array;
}

/** A possible alignment of one word with a run of one or more words on the other side. */
export interface Link {
  readonly similarity: number;
  readonly side: Side;
  readonly position: number;
  readonly runStart: number;
  readonly runEnd: number;
  /** How much its words say. It is 0 unless the link is used. */
  weight: number;
}

/** The result of {@link alignWords}. It is valid until the next call. */
export interface Alignment {
  readonly left: Side;
  readonly right: Side;
  /** The weight of the words that are equal. */
  equalWeight: number;
  /** The words that are aligned without being equal. */
  links: Link[];
}

// Millions of pairs are aligned, so these are reused.
const left: Side = { words: [], aligned: /* @__PURE__ */ new Uint8Array(MAX_WORDS + 1) };
const right: Side = { words: [], aligned: /* @__PURE__ */ new Uint8Array(MAX_WORDS + 1) };
const alignment: Alignment = { left, right, equalWeight: 0, links: [] };

function load(side: Side, { words }: Entry): void {
  side.words = words;
  for (let position = 0; position < words.length; position++) side.aligned[position] = 0;
}

export function weightAt({ words }: Side, position: number): number {
  const word = words[position];
  if (word.isNumber) return word.weight;
  for (let earlier = 0; earlier < position; earlier++) {
    if (words[earlier] === word) return word.weight * PARAMETERS.repeatWeight;
  }
  return word.weight;
}

/** Aligns the words that are equal, and returns their weight. */
function alignEqualWords(): number {
  let weight = 0;
  for (let i = 0; i < left.words.length; i++) {
    for (let j = 0; j < right.words.length; j++) {
      if (left.words[i] !== right.words[j] || right.aligned[j]) continue;
      left.aligned[i] = right.aligned[j] = EQUAL_WORD;
      weight += weightAt(left, i);
      break;
    }
  }
  return weight;
}

function addSimilarWords(links: Link[]): void {
  for (let i = 0; i < left.words.length; i++) {
    if (left.aligned[i]) continue;
    for (let j = 0; j < right.words.length; j++) {
      const similarity = right.aligned[j] ? 0 : wordSimilarity(left.words[i], right.words[j]);
      if (similarity > 0)
        links.push({ similarity, side: left, position: i, runStart: j, runEnd: j + 1, weight: 0 });
    }
  }
}

function joinWords(words: readonly Word[], start: number, end: number): string {
  let joined = '';
  for (let position = start; position < end; position++) joined += words[position].text;
  return joined;
}

/** Links the words of `side` to runs of words in `other` that spell them: `ibm` to `i b m`. */
function addJoinedWords(links: Link[], side: Side, other: Side): void {
  for (let position = 0; position < side.words.length; position++) {
    if (side.aligned[position]) continue;
    const word = side.words[position];
    for (let runStart = 0; runStart < other.words.length - 1; runStart++) {
      let length = 0;
      let characters = 0;
      for (let last = runStart; last < other.words.length && !other.aligned[last]; last++) {
        length += other.words[last].text.length;
        characters |= other.words[last].characters;
        if (length > word.text.length + 1) break;
        // One typo brings in at most one new character, so `extra` has at most one bit.
        const extra = characters & ~word.characters;
        if ((extra & (extra - 1)) !== 0) break;
        if (last === runStart || length < word.text.length - 2) continue;
        const similarity = joinedSimilarity(word, joinWords(other.words, runStart, last + 1));
        if (similarity > 0) links.push({ similarity, side, position, runStart, runEnd: last + 1, weight: 0 });
      }
    }
  }
}

/** Aligns the words of a link and returns their weight, or returns 0 if any of them is aligned already. */
function align({ side, position, runStart, runEnd }: Link): number {
  const other = side === left ? right : left;
  let runWeight = 0;
  for (let at = runStart; at < runEnd; at++) {
    if (side.aligned[position] || other.aligned[at]) return 0;
    runWeight += weightAt(other, at);
  }
  side.aligned[position] = LINKED_WORD;
  for (let at = runStart; at < runEnd; at++) other.aligned[at] = LINKED_WORD;
  // A misspelling is rare, but says no more than the word that was meant.
  return runEnd - runStart > 1 ? runWeight : Math.min(runWeight, weightAt(side, position));
}

/** Aligns the words of two entries. Their order does not matter: the one with the lower id is on the left. */
export function alignWords(a: Entry, b: Entry): Alignment {
  load(left, a.id < b.id ? a : b);
  load(right, a.id < b.id ? b : a);
  alignment.equalWeight = alignEqualWords();

  const links: Link[] = [];
  addSimilarWords(links);
  addJoinedWords(links, left, right);
  addJoinedWords(links, right, left);
  if (links.length > 1) links.sort((first, second) => second.similarity - first.similarity);
  for (const link of links) link.weight = align(link);
  alignment.links = links.length > 1 ? links.filter(({ weight }) => weight > 0) : links;
  return alignment;
}
