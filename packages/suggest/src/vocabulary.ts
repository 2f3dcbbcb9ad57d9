// The words that a suggester knows, from one or more lexicons, and the questions that it asks about single words.

import { plainForm } from '@wordwright/shared/spelling/forms';
import { SLIP_WEIGHTS, WORD_WEIGHTS } from '@wordwright/shared/spelling/weights';
import { createCandidateFinder } from './candidates.ts';
import { isWritingOf } from './letter-case.ts';
import { findPlainForm, type Lexicon, NEVER_SUGGEST } from './lexicon.ts';
import type { Query } from './query.ts';
import { costOf } from './ranking.ts';

export type Vocabulary = readonly Lexicon[];

/** Something that might have been meant. The lower its cost, the likelier it is. */
export interface Guess {
  text: string;
  cost: number;
}

export interface Entry {
  word: string;
  rarity: number;
}

// Building a lexicon's search index takes a moment, so it waits for the first suggestion, and is then shared.
const finders = /* @__PURE__ */ new WeakMap<Lexicon, ReturnType<typeof createCandidateFinder>>();

/** The words that have this plain form. */
export function entriesOf(vocabulary: Vocabulary, plain: string): Entry[] {
  const entries: Entry[] = [];
  for (const lexicon of vocabulary) {
    for (const index of findPlainForm(lexicon, plain)) {
      entries.push({ word: lexicon.wordAt(index), rarity: lexicon.rarities[index] });
    }
  }
  return entries;
}

/** The entries that a word in its standard form is a correct way to write. */
export function entriesWrittenAs(vocabulary: Vocabulary, written: string): Entry[] {
  return entriesOf(vocabulary, plainForm(written)).filter(({ word }) => isWritingOf(written, word));
}

export function maySuggest({ rarity }: Entry): boolean {
  return rarity !== NEVER_SUGGEST;
}

/** The single words that might have been meant, in no order. */
export function guessWords(vocabulary: Vocabulary, query: Query, limit: number): Guess[] {
  const guesses: Guess[] = [];
  for (const lexicon of vocabulary) {
    const findCandidates = finders.get(lexicon) ?? createCandidateFinder(lexicon);
    finders.set(lexicon, findCandidates);
    for (const index of findCandidates(query, limit)) {
      guesses.push({
        text: lexicon.wordAt(index),
        cost: costOf(query, lexicon, index, SLIP_WEIGHTS, WORD_WEIGHTS),
      });
    }
  }
  return guesses;
}
