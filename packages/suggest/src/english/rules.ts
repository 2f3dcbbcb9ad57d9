// What English allows beyond the entries of its dictionary.
import { removeAccents } from '@wordwright/shared/unicode/accents';

/** The ending of a possessive: "cat's" or "cats'". */
export const POSSESSIVE = /(?<=\p{L})'s$|(?<=s)'$/iu;

/** Prefixes that take a hyphen, but are not words themselves. */
export const PREFIX = /^(?:cyber|de|eco|geo|intra|multi|neo|pre|proto|socio|tri|un)-/i;

/** A word without an ending, prefix or accent that any word may have. The dictionary lacks "naïve" and "Gödel". */
export function bareForm(word: string): string {
  return removeAccents(word.replace(POSSESSIVE, '').replace(PREFIX, ''));
}

/** Each regular ending, with what it may have replaced at the end of the stem. */
const INFLECTIONS: readonly (readonly [ending: RegExp, stemEnd: string])[] = [
  // serializers
  [/(?<![sxz]|sh|[^aeiou]y)s$/i, ''],
  // mutexes
  [/(?<=[sxzo]|[cs]h)es$/i, ''],
  // stringifies, stringified
  [/(?<=[^aeiou])ie[sd]$/i, 'y'],
  // memoized, memoizing
  [/(?:ed|ing)$/i, 'e'],
  // upserted, upserting
  [/(?<!e|[^aeiou]y)ed$|(?<!e)ing$/i, ''],
  // grepped, grepping
  [/(?<=[aeiou]([^aeiou]))\1(?:ed|ing)$/i, ''],
];

/** The words that this one could be a regular plural or verb form of. */
export function possibleStems(word: string): string[] {
  const isInCapitals = word === word.toUpperCase();
  return INFLECTIONS.filter(([ending]) => ending.test(word)).map(([ending, stemEnd]) =>
    word.replace(ending, isInCapitals ? stemEnd.toUpperCase() : stemEnd),
  );
}
