// Myers's search gives, at each place in the text, the distance of the nearest match that ends there. The search reads
// on from the first end within the limit, until no nearer match could overlap the nearest so far. That match wins.
// Reading backwards from its end gives its start, and reading forwards again makes it as long as it can be:
//
//   pattern   color
//   text      the colour of
//                    ^^^      three ends at a distance of 1
//                 <---        from the first end to the earliest start
//                 ----->      from there to the last end
//
// Matches that the search passed on its way are then looked for in the text before the winner.
import { nextIndex, previousIndex } from '@wordwright/shared/unicode/utf16';
import type { Settings } from '../options.ts';
import { advance, type Column, createColumn, distanceIn, readCharacter, reset } from './column.ts';
import { createFilter, type Filter, likelyStretches } from './filter.ts';
import { createAlphabet, forgetLetters, letterCount, lettersAt, stepBack } from './letters.ts';
import { forgetMisses, type Source, scanToMatch } from './scan.ts';

/** A part of a text that is near a pattern. */
export interface NearMatch {
  /** The UTF-16 offset of its first character. */
  start: number;
  /** The offset after its last character. */
  end: number;
  /** The edit distance between the pattern and this part. */
  distance: number;
}

interface Search extends Source {
  readonly limit: number;
  readonly filter: Filter | undefined;
  readonly forwards: Column;
  /** The column of the reversed pattern. */
  readonly backwards: Column;
  readonly matches: NearMatch[];
}

/** The end of a match that no nearer match overlaps. */
interface Winner {
  end: number;
  distance: number;
  /** The first end of any match that the search passed. */
  firstEnd: number;
  /** Whether enough text was left to be sure of the winner, whatever follows. */
  isSettled: boolean;
}

/** The first end of any match in a range. The column `forwards` is left at that place. */
function findFirstEnd(search: Search, from: number, to: number): number | undefined {
  const { limit, filter, forwards } = search;
  if (!filter) return scanToMatch(search, forwards, limit, from, to);
  for (const [start, end] of likelyStretches(search, filter, from, to)) {
    const firstEnd = scanToMatch(search, forwards, limit, start, end);
    if (firstEnd !== undefined) return firstEnd;
  }
  return undefined;
}

function findWinner(search: Search, from: number, to: number): Winner | undefined {
  const { alphabet, text, forwards } = search;
  const end = findFirstEnd(search, from, to);
  if (end === undefined) return undefined;

  const winner = { end, distance: distanceIn(forwards), firstEnd: end, isSettled: false };
  for (let index = end, lettersSince = 0; index < to && !winner.isSettled; ) {
    const letters = lettersAt(alphabet, text, index);
    readCharacter(forwards, letters);
    index = nextIndex(text, index);
    lettersSince += letters.length;
    if (distanceIn(forwards) < winner.distance) {
      winner.end = index;
      winner.distance = distanceIn(forwards);
      lettersSince = 0;
    }
    // The winner may grow by twice its distance, and a nearer match has fewer than `rows + distance` letters.
    winner.isSettled = lettersSince > (winner.distance === 0 ? 0 : forwards.rows + 3 * winner.distance);
  }
  return winner;
}

/** The earliest start of a match with this end and distance, or `end` if there is none. */
function earliestStart(search: Search, from: number, end: number, distance: number): number {
  const { alphabet, text, backwards } = search;
  reset(backwards, distance);
  let start = end;
  for (let index = end, length = 0; index > from && length <= backwards.rows + distance; ) {
    index = previousIndex(text, index);
    const letters = lettersAt(alphabet, text, index);
    for (let place = letters.length - 1; place >= 0; place--) advance(backwards, letters[place], 1);
    length += letters.length;
    // An ignored accent belongs to the letter before it, so no match starts with one.
    if (letters.length > 0 && distanceIn(backwards) <= distance) start = index;
  }
  return start;
}

/** The last end of a match with this start and distance. */
function lastEnd(search: Search, start: number, to: number, distance: number): number {
  const { alphabet, text, forwards } = search;
  reset(forwards, distance);
  let end = start;
  for (let index = start, length = 0; index < to && length <= forwards.rows + distance; ) {
    const letters = lettersAt(alphabet, text, index);
    for (const letter of letters) advance(forwards, letter, 1);
    index = nextIndex(text, index);
    length += letters.length;
    if (distanceIn(forwards) <= distance) end = index;
  }
  return end;
}

/** Adds the matches in a range. Returns where the search must resume, if the text `continues`. */
function addMatches(search: Search, from: number, to: number, continues: boolean): number {
  const { alphabet, text, limit } = search;
  const longestMatch = alphabet.pattern.length + limit;
  for (let position = from; ; ) {
    const winner = findWinner(search, position, to);
    if (!winner) return continues ? stepBack(alphabet, text, position, to, longestMatch) : to;
    if (continues && !winner.isSettled) return position;

    const { distance } = winner;
    const start = earliestStart(search, position, winner.end, distance);
    if (start === winner.end) {
      // Only the empty string is this near, which needs a limit as great as the pattern's length.
      position = start;
      continue;
    }
    if (winner.firstEnd <= start) addMatches(search, position, start, false);
    position = lastEnd(search, start, to, distance);
    search.matches.push({ start, end: position, distance });
  }
}

/**
 * The matches in a text. If the text `continues`, they are only those that later text cannot change, and the next
 * search must start with the text from `rest` on.
 */
export function searchText(
  patternText: string,
  text: string,
  settings: Settings,
  continues: boolean,
): { matches: NearMatch[]; rest: number } {
  const alphabet = createAlphabet(patternText, settings);
  const { pattern } = alphabet;
  const matches: NearMatch[] = [];
  if (pattern.length === 0) return { matches, rest: text.length };

  const limit = Math.min(pattern.length, settings.maxDistance ?? pattern.length >> 2);
  const forwards = createColumn(pattern, letterCount(alphabet));
  const backwards = createColumn([...pattern].reverse(), letterCount(alphabet));
  const filter = createFilter(alphabet, limit);
  const search = { text, alphabet, limit, filter, forwards, backwards, matches };
  try {
    return { matches, rest: addMatches(search, 0, text.length, continues) };
  } finally {
    forgetLetters(alphabet);
    forgetMisses();
  }
}
