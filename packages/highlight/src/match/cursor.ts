import type { Match } from '../types.ts';

export interface Cursor {
  /** The leftmost, then longest, match from `from` on. `from` must be a grapheme boundary, and must never decrease. */
  next(from: number): Match | undefined;
}

/** Compiled terms of one kind. No cursor is asked for a match before `start`. */
export interface Matcher {
  open(text: string, start: number): Cursor;
}

/** Sorts the leftmost match first, then the longest, then the one of the earliest term. */
export function compareMatches(a: Match, b: Match): number {
  return a.start - b.start || b.end - a.end || a.termIndex - b.termIndex;
}

/** Gives the best match of several cursors. A cursor is asked again only when `from` has passed its last match. */
function mergeCursors(matchers: readonly Matcher[], text: string, start: number): Cursor {
  const cursors = matchers.map((matcher) => matcher.open(text, start));
  const answers = cursors.map((cursor) => cursor.next(start));
  const next = (from: number): Match | undefined => {
    let best: Match | undefined;
    for (let index = 0; index < cursors.length; index++) {
      let answer = answers[index];
      if (answer && answer.start < from) {
        answer = cursors[index].next(from);
        answers[index] = answer;
      }
      if (answer && (!best || compareMatches(answer, best) < 0)) best = answer;
    }
    return best;
  };
  return { next };
}

export function collectMatches(matchers: readonly Matcher[], text: string, start: number): Match[] {
  const cursor = matchers.length === 1 ? matchers[0].open(text, start) : mergeCursors(matchers, text, start);
  const matches: Match[] = [];
  for (let match = cursor.next(start); match; match = cursor.next(match.end)) matches.push(match);
  return matches;
}
