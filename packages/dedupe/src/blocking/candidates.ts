// Blocking: picks the few entries that are worth scoring against a given one. The work for each entry is bounded,
// so the time grows in step with the length of the list.
//
// 1. Read the postings of the entry's words and of their likely misspellings, up to a fixed number for each word.
// 2. Rank the entries found there by the weight of the words that led to them, and by their signatures.
// 3. Keep the best few.
import { needHeap } from '@wordwright/shared/runtime/heap';
import type { Corpus, Entry } from '../corpus.ts';
import { BYTES_PER_ITEM } from '../heap-costs.ts';
import type { Word } from '../word.ts';
import { createPostings, type Postings, sortKey, termsOf, windowStart } from './postings.ts';
import { createSignatures, signatureSimilarity } from './signature.ts';
import { findSimilarWords } from './similar-words.ts';

/** Returns the entries of the pool that should be scored against an entry. They may include the entry itself. */
export type CandidateSearch = (entry: Entry) => readonly Entry[];

/** Prepares a search of `pool`, which holds some or all of the entries of the corpus. */
export type Blocking = (corpus: Corpus, pool: readonly Entry[], threshold: number) => CandidateSearch;

const MAX_CANDIDATES = 10;
const POSTINGS_PER_WORD = 40;
const POSTINGS_PER_SIMILAR_WORD = 8;
/** An entry of n words looks up this many other spellings of each word, divided by n². */
const SPELLINGS_BUDGET = 200;
/** A candidate needs this share of an entry's weight, or else the weight of one rare word. */
const LEAST_SHARE = 0.2;
/** Ranks run from 0 to 2. A pair almost never reaches a threshold if its rank is below this share of it. */
const LEAST_RANK_SHARE = 0.9;
/** The credit for a similar word, relative to an equal one. */
const SIMILAR_WORD_CREDIT = 0.7;
/** A pool of this size is cheaper to score in full than to index. */
const SMALL_POOL = 40;

interface Index {
  readonly entries: readonly Entry[];
  readonly terms: readonly Word[][];
  readonly similarWords: readonly Word[][];
  readonly postings: Postings;
  readonly signatures: Int32Array;
  /** By entry id, during one search: the weight of the words that led to that entry. */
  readonly credits: Float32Array;
  /** During one search: the ids of the entries that have credit. */
  readonly found: Int32Array;
}

/** Credits the entries that share a word with `entry`, and returns how many there are. */
function creditEntries({ terms, similarWords, postings, credits, found }: Index, entry: Entry): number {
  const { starts, entryIds } = postings;
  // The more words an entry has, the likelier it is that a duplicate has one of them spelt the same way.
  const spellingsPerTerm = Math.ceil(SPELLINGS_BUDGET / entry.words.length ** 2);
  let foundCount = 0;
  for (const term of terms[entry.id]) {
    const key = sortKey(entry, term);
    const spellings = similarWords[term.id];
    for (let spelling = 0; spelling < spellings.length && spelling <= spellingsPerTerm; spelling++) {
      const word = spellings[spelling];
      const limit = word === term ? POSTINGS_PER_WORD : POSTINGS_PER_SIMILAR_WORD;
      const length = Math.min(limit, starts[word.id + 1] - starts[word.id]);
      const credit = word === term ? term.weight : SIMILAR_WORD_CREDIT * Math.min(term.weight, word.weight);
      const start = windowStart(postings, word, key, length);
      for (let at = start; at < start + length; at++) {
        const id = entryIds[at];
        if (credits[id] === 0) found[foundCount++] = id;
        credits[id] += credit;
      }
    }
  }
  return foundCount;
}

function search(index: Index, entry: Entry, leastRank: number): Entry[] {
  const { entries, signatures, credits, found } = index;
  const foundCount = creditEntries(index, entry);
  let totalWeight = 0;
  for (const word of entry.words) totalWeight += word.weight;

  // An insertion sort keeps the best candidates, with the best one first.
  const best: Entry[] = [];
  const ranks: number[] = [];
  const leastCredit = Math.min(1, LEAST_SHARE * totalWeight);
  let cutoff = leastRank;
  for (let at = 0; at < foundCount; at++) {
    const id = found[at];
    const credit = credits[id];
    credits[id] = 0;
    if (credit < leastCredit) continue;
    const rank = Math.min(1, credit / totalWeight) + signatureSimilarity(signatures, entry.id, id);
    if (rank <= cutoff) continue;
    let place = Math.min(best.length, MAX_CANDIDATES - 1);
    for (; place > 0 && ranks[place - 1] < rank; place--) {
      best[place] = best[place - 1];
      ranks[place] = ranks[place - 1];
    }
    best[place] = entries[id];
    ranks[place] = rank;
    if (best.length === MAX_CANDIDATES) cutoff = ranks[MAX_CANDIDATES - 1];
  }
  return best;
}

export const likelyPairs: Blocking = (corpus, pool, threshold) => {
  if (pool.length <= SMALL_POOL) return () => pool;
  const { entries } = corpus;
  const terms = entries.map((entry) => {
    needHeap(BYTES_PER_ITEM);
    return termsOf(entry, corpus);
  });
  const index: Index = {
    entries,
    terms,
    similarWords: findSimilarWords(corpus.words),
    postings: createPostings(corpus, pool, terms),
    signatures: createSignatures(entries),
    credits: new Float32Array(entries.length),
    found: new Int32Array(entries.length),
  };
  return (entry) => search(index, entry, LEAST_RANK_SHARE * threshold);
};
