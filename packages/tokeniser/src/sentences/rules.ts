// A language's word lists, compiled for fast look-up.
import { GENERAL, LANGUAGES, type Language } from './languages.ts';

export type AbbreviationKind = 'leading' | 'titles' | 'trailing' | 'units';

/** An abbreviation has at most this many code points, so that the rules can see where it starts. */
export const MAX_ABBREVIATION = 24;
/** The filter knows a word by this many of its last letters. */
export const HASHED_LETTERS = 5;
const FILTER_SIZE = 1 << 14;

export interface SentenceRules {
  abbreviations: Map<string, AbbreviationKind>;
  /** Nonzero at the hash of every abbreviation, so that most words need no string and no look-up. */
  filter: Uint8Array;
  /** If the language has ordinals with a full stop: words that tell whether the number after them is one. */
  ordinalAfter: Map<string, boolean> | undefined;
  /** Whether a lower-case letter shows that a short word before a stop is an abbreviation. */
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

function addAbbreviation(rules: SentenceRules, word: string, kind: AbbreviationKind): void {
  rules.abbreviations.set(word, kind);
  const lastPart = [...word.slice(word.lastIndexOf('.') + 1)];
  let hash = 0;
  for (const letter of lastPart.reverse().slice(0, HASHED_LETTERS)) {
    hash = extendHash(hash, letter.codePointAt(0) as number);
  }
  rules.filter[hash] = 1;
}

function compileOrdinals({ after, notAfter }: NonNullable<Language['ordinals']>): Map<string, boolean> {
  const ordinalAfter = new Map<string, boolean>();
  for (const word of wordsOf(after)) ordinalAfter.set(word, true);
  for (const word of wordsOf(notAfter)) ordinalAfter.set(word, false);
  return ordinalAfter;
}

function compile(tag: string): SentenceRules {
  const language = LANGUAGES[tag] ?? {};
  const rules: SentenceRules = {
    abbreviations: new Map(),
    filter: new Uint8Array(FILTER_SIZE),
    ordinalAfter: language.ordinals && compileOrdinals(language.ordinals),
    // English and German lists are full enough to allow for sentences that start in lower case.
    trustsCase: tag in LANGUAGES && tag !== 'de',
    japanese: tag === 'ja',
  };
  for (const lists of [GENERAL, language]) {
    for (const kind of ['leading', 'titles', 'trailing', 'units'] as const) {
      for (const word of wordsOf(lists[kind])) addAbbreviation(rules, word, kind);
    }
  }
  return rules;
}

/** The words of an abbreviation that a full stop and a space can follow: `z` and `b` in `z. B.`, `al` in `et al`. */
export function abbreviatedWords(abbreviation: string): string[] {
  const words = /[\p{L}\p{M}\p{Nd}]+(?:\.[\p{L}\p{M}\p{Nd}]+)*(?=\.\s|\.?$)/gu;
  return abbreviation.trim().toLowerCase().match(words) ?? [];
}

const compiled = /* @__PURE__ */ new Map<string, SentenceRules>();

export function rulesFor(language = '', abbreviations: readonly string[] = []): SentenceRules {
  const tag = language === 'ja' || Object.hasOwn(LANGUAGES, language) ? language : '';
  let rules = compiled.get(tag);
  if (rules === undefined) {
    rules = compile(tag);
    compiled.set(tag, rules);
  }
  if (abbreviations.length === 0) return rules;

  const extended = { ...rules, abbreviations: new Map(rules.abbreviations), filter: rules.filter.slice() };
  for (const word of abbreviations.flatMap(abbreviatedWords)) {
    for (const form of ['NFC', 'NFD']) addAbbreviation(extended, word.normalize(form), 'leading');
  }
  return extended;
}
