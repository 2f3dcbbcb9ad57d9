import type { Match } from '../types.ts';

export interface Cursor {
  /** The leftmost, then longest, match that starts at or after `from`, a grapheme boundary that only grows. */
  next(from: number): Match | undefined;
}

/** One way of matching, ready to be set on a text. No cursor is asked for a match before `start`. */
export interface Matcher {
  open(text: string, start: number): Cursor;
}

function outranks(a: Match, b: Match): boolean {
  return (a.start - b.start || b.end - a.end || a.termIndex - b.termIndex) < 0;
}

/** The best match of several cursors. Each is asked again only once its last answer is passed. */
function mergeCursors(cursors: readonly Cursor[], start: number): Cursor {
  if (cursors.length === 1) return cursors[0];
  const answers = cursors.map((cursor) => cursor.next(start));
  const next = (from: number): Match | undefined => {
    let best: Match | undefined;
    for (let index = 0; index < cursors.length; index++) {
      let answer = answers[index];
      if (answer && answer.start < from) {
        answer = cursors[index].next(from);
        answers[index] = answer;
      }
      if (answer && (!best || outranks(answer, best))) best = answer;
    }
    return best;
  };
  return { next };
}

export function collectMatches(matchers: readonly Matcher[], text: string, start: number): Match[] {
  const cursor = mergeCursors(
    matchers.map((matcher) => matcher.open(text, start)),
    start,
  );
  const matches: Match[] = [];
  for (let match = cursor.next(start); match; match = cursor.next(match.end)) matches.push(match);
  return matches;
}
