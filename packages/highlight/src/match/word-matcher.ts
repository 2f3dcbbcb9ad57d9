import type { Match, MatchOptions, Term } from '../types.ts';
import type { Matcher } from './cursor.ts';
import { foldWord } from './fold.ts';
import { graphemeEnd } from './graphemes.ts';
import { Likeness } from './likeness.ts';
import { splitsWord, wordEnd, wordStart } from './words.ts';

/** A trie of phrases. An edge is a word, with what parts it from the word before. */
interface Phrases {
  termIndex?: number;
  next: Map<string, Phrases>;
}

/** Matches terms word by word, where a word may stand for one that `by` or `similar` finds it like. */
export function createWordMatcher(caller: string, terms: readonly Term[], options: MatchOptions): Matcher {
  const root: Phrases = { next: new Map() };
  const termWords = new Set<string>();
  const foldGap = (gap: string): string => foldWord(gap, options).replace(/ +/g, ' ');

  /** Leaves out a term such as C++, which is more than its words. */
  function add(term: string, termIndex: number): void {
    if (term === '' || wordStart(term, 0) > 0) return;
    let node = root;
    for (let end = 0; end < term.length; ) {
      const start = wordStart(term, end);
      if (start === term.length) return;
      const gap = foldGap(term.slice(end, start));
      end = wordEnd(term, start);
      const word = foldWord(term.slice(start, end), options);
      const child = node.next.get(gap + word) ?? { next: new Map() };
      node.next.set(gap + word, child);
      termWords.add(word);
      node = child;
    }
    node.termIndex ??= termIndex;
  }

  terms.forEach((term, termIndex) => {
    if (typeof term === 'string') add(term.trim(), termIndex);
  });
  const likeness = new Likeness(caller, [...termWords], options);

  function longestFrom(text: string, start: number): Match | undefined {
    let longest: Match | undefined;
    let nodes = [root];
    for (let end = start; nodes.length > 0; ) {
      const next = wordStart(text, end);
      if (next === text.length) break;
      const gap = next === start ? '' : foldGap(text.slice(end, next));
      end = wordEnd(text, next);
      const alike = likeness.termWordsLike(text.slice(next, end));
      const reached = nodes.flatMap((node) => alike.flatMap((word) => node.next.get(gap + word) ?? []));
      for (const { termIndex } of reached) {
        if (termIndex !== undefined && (longest?.end !== end || termIndex < longest.termIndex)) {
          longest = { start, end, termIndex };
        }
      }
      nodes = reached.filter((node) => node.next.size > 0);
    }
    return longest;
  }

  function firstMatch(text: string, from: number): Match | undefined {
    let end = splitsWord(text, from) ? wordEnd(text, from) : from;
    for (let start = wordStart(text, end); start < text.length; start = wordStart(text, end)) {
      end = wordEnd(text, start);
      if (likeness.termWordsLike(text.slice(start, end)).length === 0) continue;
      const match = graphemeEnd(text, start, from) === start ? longestFrom(text, start) : undefined;
      if (match) return { ...match, end: graphemeEnd(text, match.end, start) };
    }
    return undefined;
  }

  return {
    open(text) {
      likeness.trim();
      return { next: (from) => firstMatch(text, from) };
    },
  };
}
