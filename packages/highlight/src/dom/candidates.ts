// Asking the browser for styles is slow, so the text alone first says where a match could be. Whatever the layout is,
// a match starts in some text node, and that node either holds the term's beginning or ends part of the way through it.
// For "carpet", the nodes "a carpet here" and "a car" are candidates, and "a cart" is not.
import { compileFinder, type Finder } from '../match/finder.ts';
import { foldCharacter, splitCharacters } from '../match/fold.ts';
import { rejoinWords } from '../match/words.ts';
import type { MatchOptions, Term } from '../types.ts';
import type { Copy } from './page-text.ts';
import { ZERO_WIDTH_SPACE } from './soft-edges.ts';

/** How far a match that starts in a leaf may go: there is none, it ends with its word, or it may fill the line. */
export type Reach = 'none' | 'word' | 'line';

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

/** Finds the beginning of each term's first word, and any part of that beginning that is followed by an edge. */
function compileProbe(terms: readonly string[], options: MatchOptions): Finder {
  const probes = new Set<string>();
  for (const term of terms) {
    const [word] = term.replaceAll(ZERO_WIDTH_SPACE, EDGE).split(/[\s\x85]/);
    const symbols = splitCharacters(word).flatMap((character) => foldCharacter(character, options));
    let beginning = '';
    for (const codePoint of symbols.slice(0, MAX_BEGINNING_LENGTH).join('')) {
      beginning += codePoint;
      probes.add(beginning + EDGE);
    }
    probes.add(beginning);
  }
  const match = options.match === 'substring' ? 'substring' : 'prefix';
  return compileFinder('', [...probes], { ...options, match });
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
  const probe = compileProbe(trimmed, options);

  return (leaves) => {
    let all = '';
    const ends = leaves.map((leaf) => {
      leaf.reach = 'none';
      all += leaf.text + SEPARATOR;
      return all.length;
    });
    let index = 0;
    for (const { start } of probe(all.replaceAll(ZERO_WIDTH_SPACE, EDGE))) {
      while (ends[index] <= start) index++;
      leaves[index].reach = reach;
    }
  };
}
