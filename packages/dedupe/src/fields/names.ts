// Compares the names of two records. All name fields count as one, so a word may stand in any of them.
import { classOf, LOWER } from '@wordwright/shared/unicode/characters';
import { type Alignment, alignWords, EQUAL_WORD, type Link, type Side } from '../alignment.ts';
import type { Entry } from '../corpus.ts';
import { scoreAlignment } from '../score.ts';
import type { Word } from '../word.ts';

export type NameLevel =
  /** Ann Lee and Lee, Ann */
  | 'equal'
  /** Ann Lee and Anne Lee, or A. Lee */
  | 'close'
  /** Ann Lee and Ann Marie Lee, or Ann */
  | 'longer'
  /** Martin Lee and Marion Lee; also Ann Lee and Lee */
  | 'doubtful'
  /** Ann Lee and Ann Hart, if a column is known to hold the given name */
  | 'otherSurname'
  /** Ann Lee and Bob Lee */
  | 'conflicting'
  /** Ann Lee and Bob Hart */
  | 'unrelated'
  | 'missing';

export interface NameComparison {
  readonly level: NameLevel;
  /** The words that both names have. Of two spellings, this has the commoner. */
  readonly sharedWords: readonly Word[];
  /** About how many typos it takes to explain the other spellings. */
  readonly typos: number;
}

export const MISSING_NAME: NameComparison = { level: 'missing', sharedWords: [], typos: 0 };
const UNRELATED_NAMES: NameComparison = { level: 'unrelated', sharedWords: [], typos: 0 };

/** Names with this score are long and alike, so a word that differs does not make them two names. */
const LONG_NAME_SCORE = 0.93;
/** Two words that are less similar than this, by more than one edit, may well be two names. */
const DOUBTFUL_SIMILARITY = 0.75;
/** Many more words are loosely like a given one than are a typo away from it. */
const TYPOS_IN_DOUBTFUL_WORD = 3;
const TITLES =
  /\b(?:(dr|prof|sir|unknown)|(mr|herr)|(mrs|ms|miss|frau|mme)|(junior|jnr)|(senior|snr))\b(?!['’])/gi;

/** Drops the words that anyone can have, and gives one spelling to the titles that tell relatives apart. */
export function withPlainTitles(name: string): string {
  return name.replace(TITLES, (_, neutral?: string, male?: string, female?: string, junior?: string) => {
    if (neutral) return '';
    if (male || female) return male ? 'mr' : 'ms';
    return junior ? 'jr' : 'sr';
  });
}

// The sorts of word, as bits.
const INITIAL = 1;
const TITLE = 2;
const WORD = 4;
const NUMBER = 8;

function hasCase({ text }: Word): boolean {
  return (classOf(text.charCodeAt(0)) & LOWER) !== 0;
}

function sortOf(word: Word): number {
  if (word.isFiller) return 0;
  if (word.isNumber) return NUMBER | WORD;
  if (word.text === 'mr' || word.text === 'ms') return TITLE;
  return word.text.length === 1 && hasCase(word) ? INITIAL : WORD;
}

/** How much of a name is spelt out. A word counts for more than an initial. */
export function fullnessOf({ words }: Entry): number {
  return words.reduce((total, word) => total + (sortOf(word) & WORD ? 2 : Math.sign(sortOf(word))), 0);
}

function sortsLeftOver({ words, aligned }: Side): number {
  let sorts = 0;
  for (let position = 0; position < words.length; position++)
    if (!aligned[position]) sorts |= sortOf(words[position]);
  return sorts;
}

/** The word of a link, and the first word of its run on the other side. */
function wordsOf({ side, position, runStart }: Link, { left, right }: Alignment): [Word, Word] {
  return [side.words[position], (side === left ? right : left).words[runStart]];
}

function isDoubtful({ similarity }: Link, [a, b]: [Word, Word]): boolean {
  const edits = (1 - similarity) * Math.max(a.text.length, b.text.length);
  // In Chinese and Korean, one character is all that tells two siblings apart.
  return similarity < DOUBTFUL_SIMILARITY && (edits > 1.5 || !hasCase(a));
}

function levelOf(alignment: Alignment, sharedWords: readonly Word[], sharesGivenName: boolean): NameLevel {
  const leftSorts = sortsLeftOver(alignment.left);
  const rightSorts = sortsLeftOver(alignment.right);
  const typos = alignment.links.filter(({ similarity }) => similarity < 1);
  const hasOtherNumber = typos.some(
    (link) => link.similarity < DOUBTFUL_SIMILARITY && wordsOf(link, alignment)[0].isNumber,
  );
  if (hasOtherNumber || leftSorts & rightSorts & (NUMBER | TITLE)) return 'conflicting';

  const longerNames = [leftSorts, rightSorts].filter((sorts) => sorts & ~TITLE).length;
  if (longerNames === 2) return scoreAlignment(alignment) >= LONG_NAME_SCORE ? 'doubtful' : 'conflicting';
  if (typos.some((link) => isDoubtful(link, wordsOf(link, alignment)))) return 'doubtful';
  if (longerNames === 0) return typos.length > 0 ? 'close' : 'equal';
  // A surname alone could be anyone in the house.
  return sharesGivenName || sharedWords.filter((word) => sortOf(word) !== TITLE).length > 1
    ? 'longer'
    : 'doubtful';
}

/** `sharesGivenName` is what a field of given names says. It is missing if the name is all in one field. */
export function compareNames(a: Entry, b: Entry, sharesGivenName: boolean | undefined): NameComparison {
  const alignment = alignWords(a, b);
  const { left, links, equalWeight } = alignment;
  if (equalWeight === 0 && links.length === 0) return UNRELATED_NAMES;

  const shared = new Set(left.words.filter((_, position) => left.aligned[position] === EQUAL_WORD));
  let typos = 0;
  for (const link of links) {
    const [word, other] = wordsOf(link, alignment);
    const isJoined = link.runEnd - link.runStart > 1;
    const isInitial = other.text.length === 1 || word.text.length === 1;
    const prefersOther = isInitial ? other.text.length === 1 : other.count > word.count;
    shared.add(!isJoined && prefersOther ? other : word);
    if (link.similarity < 1) typos += isDoubtful(link, [word, other]) ? TYPOS_IN_DOUBTFUL_WORD : 1;
  }
  const sharedWords = [...shared].filter(({ isFiller }) => !isFiller);
  const startsAlike = a.words[0] === b.words[0] && sortOf(a.words[0]) === WORD;
  const level = levelOf(alignment, sharedWords, sharesGivenName ?? startsAlike);
  if (level !== 'conflicting') return { level, sharedWords, typos };
  if (!sharedWords.some((word) => sortOf(word) & WORD)) return UNRELATED_NAMES;
  return { level: sharesGivenName && sharedWords.length === 1 ? 'otherSurname' : level, sharedWords, typos };
}

export function areClearlyDifferent(level: NameLevel): boolean {
  return level === 'otherSurname' || level === 'conflicting' || level === 'unrelated';
}

/** The share of names that have a word by chance is at least this, if it is an initial. */
export function leastFrequencyOf(word: Word): number {
  return sortOf(word) === TITLE ? 1 / 2 : sortOf(word) === INITIAL ? 1 / 16 : 0;
}
