// A language's word lists, compiled for fast look-up.
import { GENERAL, LANGUAGES, type Language } from './word-lists.ts';

const KINDS = ['leading', 'titles', 'trailing', 'ambiguous', 'units'] as const;
/** The lists of word-lists.ts, or `own` for one that the caller gave. */
export type AbbreviationKind = (typeof KINDS)[number] | 'own';

/** The filter knows a word by this many of its last letters. */
export const HASHED_LETTERS = 5;
const FILTER_SIZE = 1 << 14;

export interface SentenceRules {
  abbreviations: Map<string, AbbreviationKind>;
  /** Nonzero at the hash of every abbreviation, so that most words need no string and no look-up. */
  filter: Uint8Array;
  starters: Set<string>;
  /** If the language has ordinals with a full stop: words that tell whether the number after them is one. */
  ordinalAfter: Map<string, boolean> | undefined;
  /** Whether a sentence can be trusted to start with a capital. */
  trustsCase: boolean;
  japanese: boolean;
}

/**
 * Adds a letter to a hash that ignores case. In Latin-1 and basic Cyrillic both cases of a letter share their
 * low five bits. All other letters hash alike.
 */
export function extendHash(hash: number, point: number): number {
  const letter = point < 0x100 || (point >= 0x410 && point < 0x450) ? point & 31 : 0;
  return (hash * 37 + letter + 1) & (FILTER_SIZE - 1);
}

function wordsOf(list = ''): string[] {
  return list.match(/\S+/g) ?? [];
}

/** The hash of the last letters of an abbreviation, which are those after its last inner full stop. */
function hashOf(word: string): number {
  const first = Math.max(word.lastIndexOf('.') + 1, word.length - HASHED_LETTERS);
  let hash = 0;
  for (let index = word.length - 1; index >= first; index--) hash = extendHash(hash, word.charCodeAt(index));
  return hash;
}

function compileOrdinals({ after, notAfter }: NonNullable<Language['ordinals']>): Map<string, boolean> {
  const ordinalAfter = new Map<string, boolean>();
  for (const word of wordsOf(after)) ordinalAfter.set(word, true);
  for (const word of wordsOf(notAfter)) ordinalAfter.set(word, false);
  return ordinalAfter;
}

function compile(tag: string): SentenceRules {
  const language = LANGUAGES[tag] ?? {};
  const abbreviations = new Map<string, AbbreviationKind>();
  const filter = new Uint8Array(FILTER_SIZE);
  for (const lists of [GENERAL, language]) {
    for (const kind of KINDS) {
      for (const word of wordsOf(lists[kind])) {
        abbreviations.set(word, kind);
        filter[hashOf(word)] = 1;
      }
    }
  }
  return {
    abbreviations,
    filter,
    starters: new Set([...wordsOf(GENERAL.starters), ...wordsOf(language.starters)]),
    ordinalAfter: language.ordinals && compileOrdinals(language.ordinals),
    // English and German lists are full enough to allow for sentences that start in lower case.
    trustsCase: tag in LANGUAGES && tag !== 'de',
    japanese: tag === 'ja',
  };
}

const compiled: Record<string, SentenceRules> = {};

/** The rules for a lower-case primary subtag, such as `de`. */
export function rulesFor(language = ''): SentenceRules {
  const tag = language === 'ja' || Object.hasOwn(LANGUAGES, language) ? language : '';
  compiled[tag] ??= compile(tag);
  return compiled[tag];
}
