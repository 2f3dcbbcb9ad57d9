// Asking the browser for styles is slow, so the text alone first says where a match could be. Whatever the layout is,
// a match starts in some text node, and that node either holds the term's beginning or ends part of the way through it.
// For "carpet", the nodes "a carpet here" and "a car" are candidates, and "a cart" is not.
import { compileFinder } from '../match/finder.ts';
import { foldCharacter, splitCharacters } from '../match/fold.ts';
import { rejoinWords } from '../match/words.ts';
import type { MatchOptions, Term } from '../types.ts';
import type { Copy } from './page-text.ts';
import { ZERO_WIDTH_SPACE } from './soft-edges.ts';

/**
 * How far a match that starts in a leaf may go: there is none, it ends with its word, or it may fill the line. With
 * `next leaf`, there is none unless the leaf's last word runs on.
 */
export type Reach = 'none' | 'next leaf' | 'word' | 'line';

/** Characters that end a word in any script. A match with the reach `word` has none of them. */
export const STOP = /[\s\x85!(),.:;=?[\]]/;

/** Sets the reach of some leaves. */
export type CandidateFinder = (leaves: readonly Copy[]) => void;

/** Stands for the end of a node. */
const EDGE = '\0';
/** The line end keeps a combining mark at the start of the next node from attaching itself to the edge. */
const SEPARATOR = `${EDGE}\n`;
/** A longer beginning would rule out few more nodes, and would take longer to compile. */
const MAX_BEGINNING_LENGTH = 6;

/** The beginning of a term's first word, folded. */
function beginningOf(term: string, options: MatchOptions): string {
  const [word] = term.replaceAll(ZERO_WIDTH_SPACE, EDGE).split(/[\s\x85]/);
  const symbols = splitCharacters(word).flatMap((character) => foldCharacter(character, options));
  return symbols.slice(0, MAX_BEGINNING_LENGTH).join('');
}

/** A beginning, and each part of it with an edge after it: c|, ca|, car|, car. */
function probesOf(beginning: string): string[] {
  return [...[...beginning].map((_, index, all) => all.slice(0, index + 1).join('') + EDGE), beginning];
}

function markAll(leaves: readonly Copy[]): void {
  for (const leaf of leaves) leaf.reach = /\S/.test(leaf.text) ? 'line' : 'none';
}

/** `needsLines` says that the offsets of each match have to count from the start of its line. */
export function createCandidateFinder(
  terms: readonly Term[],
  options: MatchOptions,
  needsLines: boolean,
): CandidateFinder {
  // Nothing says how a match of these begins.
  if (options.by || options.similar || !terms.every((term) => typeof term === 'string')) return markAll;
  const trimmed = terms.map((term) => rejoinWords(term).trim());
  const reach = needsLines || trimmed.some((term) => STOP.test(term)) ? 'line' : 'word';
  const beginnings = trimmed.map((term) => beginningOf(term, options)).filter(Boolean);
  const shortest = beginnings.reduce((least, { length }) => Math.min(least, length), MAX_BEGINNING_LENGTH);
  const probes = [...new Set(beginnings.flatMap(probesOf))];
  const find = compileFinder('', probes, {
    ...options,
    match: options.match === 'substring' ? 'substring' : 'prefix',
  });

  return (leaves) => {
    const texts = leaves.map((leaf) => {
      leaf.reach = 'none';
      return leaf.text;
    });
    let index = -1;
    let nextStart = 0;
    for (const { start, end, termIndex } of find(
      (texts.join(SEPARATOR) + SEPARATOR).replaceAll(ZERO_WIDTH_SPACE, EDGE),
    )) {
      while (nextStart <= start) nextStart += texts[++index].length + SEPARATOR.length;
      const leaf = leaves[index];
      // A probe that is this short, and runs into the end of the leaf, holds no whole term.
      const isPart = probes[termIndex].length <= shortest && end === nextStart - 1;
      leaf.reach = isPart && leaf.reach === 'none' && reach === 'word' ? 'next leaf' : reach;
    }
  };
}
