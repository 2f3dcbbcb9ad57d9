// The `abbreviations` option of `sentences`.
import { checkString, isCollection, outOfRange, wrongType } from '@wordwright/shared/runtime/arguments';
import type { SentenceRules } from './compile.ts';

/** An abbreviation has at most this many code points, so that the rules can see where it starts. */
const MAX_ABBREVIATION = 24;

/** The words of an abbreviation that a full stop and a space can follow: `z` and `b` in `z. B.`, `al` in `et al`. */
function abbreviatedWords(abbreviation: unknown): string[] {
  const argument = 'each of abbreviations';
  checkString('sentences', argument, abbreviation);
  const pattern = /[\p{L}\p{M}\p{Nd}]+(?:\.[\p{L}\p{M}\p{Nd}]+)*(?=\.\s|\.?$)/gu;
  const words = abbreviation.trim().toLowerCase().match(pattern) ?? [];
  if (words.length === 0 || words.some((word) => word.length > MAX_ABBREVIATION)) {
    const takes = `a word of 1 to ${MAX_ABBREVIATION} characters, with or without its full stop`;
    throw outOfRange('sentences', argument, takes, abbreviation);
  }
  return words;
}

/** A language's rules, with more words after which a full stop never ends a sentence. */
export function withAbbreviations(rules: SentenceRules, list: unknown): SentenceRules {
  if (list === undefined) return rules;
  if (!isCollection(list)) throw wrongType('sentences', 'abbreviations', 'a list of strings', list);
  const abbreviations = new Map(rules.abbreviations);
  for (const word of Array.from(list, abbreviatedWords).flat()) {
    for (const form of ['NFC', 'NFD']) abbreviations.set(word.normalize(form), 'own');
  }
  // The filter is made for the built-in lists, so every word is looked up.
  return { ...rules, abbreviations, filter: rules.filter.slice().fill(1) };
}
