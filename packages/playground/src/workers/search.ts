// Searches the whole text, and replies with the passage that holds the current match.
import { findMatches } from 'wordwright';
import { MATCH_MODES, type MatchMode } from '../match-modes.ts';
import { type Passage, splitIntoPassages } from '../passages.ts';
import { serve } from './serve.ts';

export interface Search {
  text: string;
  terms: string[];
  mode: MatchMode;
  /** How many matches the user has moved from the first. It wraps around at either end. */
  step: number;
}

export interface SearchResult extends Pick<Search, 'terms' | 'mode'> {
  /** `prefix` while the last term finds no whole word, since it may still be being typed. */
  match: 'word' | 'prefix';
  matchCount: number;
  /** The index of the current match in the whole text. */
  current: number;
  passage: { text: string; matchesBefore: number; isFirst: boolean; isLast: boolean };
}

const search: Search = { text: '', terms: [], mode: 'exact', step: 0 };
let match: SearchResult['match'] = 'word';
let matchCount = 0;
let passages: Passage[] = [];

// A request holds only what has changed, so moving to another match neither copies nor searches the text.
serve((change: Partial<Search>): SearchResult => {
  const { text, terms, mode, step } = Object.assign(search, change);
  if ('text' in change || 'terms' in change || 'mode' in change) {
    const { options } = MATCH_MODES[mode];
    const lastTerm = terms.at(-1) ?? '';
    match = lastTerm !== '' && findMatches(text, lastTerm, options).length === 0 ? 'prefix' : 'word';
    const matches = findMatches(text, terms, { ...options, match });
    matchCount = matches.length;
    passages = splitIntoPassages(text, matches);
  }
  const current = matchCount === 0 ? -1 : ((step % matchCount) + matchCount) % matchCount;
  const { start, end, matchesBefore } =
    passages.findLast((each) => each.matchesBefore <= current) ?? passages[0];
  const passage = {
    text: text.slice(start, end),
    matchesBefore,
    isFirst: start === 0,
    isLast: end === text.length,
  };
  return { terms, mode, match, matchCount, current, passage };
});
