// M. F. Porter, "An algorithm for suffix stripping", Program 14(3), 1980, with its author's three later changes:
// -bli replaces -abli, -logi is added, and words of one or two letters are left alone.
import { checkString } from '@wordwright/shared/arguments';
import { ends, findRule, indexRules, type RuleIndex } from './endings.ts';
import { hasVowel, isShortSyllable, measures } from './measure.ts';
import { COMPOUND_SUFFIXES, INNER_SUFFIXES, OUTER_SUFFIXES } from './suffixes.ts';

let rules: Record<'compound' | 'outer' | 'inner', RuleIndex> | undefined;

/** Step 1a. */
function dropPlural(word: string): string {
  if (!ends(word, 's')) return word;
  if (ends(word, 'sses') || ends(word, 'ies')) return word.slice(0, -2); // caresses, ponies
  return ends(word, 'ss') ? word : word.slice(0, -1); // caress, cats
}

/** Undoes what -ed or -ing did to the spelling of a stem. */
function mendStem(stem: string): string {
  if (ends(stem, 'at') || ends(stem, 'bl') || ends(stem, 'iz')) return `${stem}e`; // conflated, troubled, sized
  const last = stem[stem.length - 1];
  if (last === stem[stem.length - 2] && !'aeiouylsz'.includes(last)) return stem.slice(0, -1); // hopping, not falling
  return isShortSyllable(stem, stem.length) ? `${stem}e` : stem; // filing, not failing
}

/** Step 1b. */
function dropParticiple(word: string): string {
  if (ends(word, 'eed')) return measures(word, word.length - 3, 1) ? word.slice(0, -1) : word; // agreed, not feed
  const end = ends(word, 'ed') ? word.length - 2 : ends(word, 'ing') ? word.length - 3 : 0;
  return hasVowel(word, end) ? mendStem(word.slice(0, end)) : word; // plastered and motoring, not bled or sing
}

/** Step 1c. */
function turnYToI(word: string): string {
  return ends(word, 'y') && hasVowel(word, word.length - 1) ? `${word.slice(0, -1)}i` : word; // happy, not sky
}

/** Steps 2 to 4. Only the longest suffix is tried, even if the stem before it is too short. */
function replaceSuffix(word: string, index: RuleIndex, measure: number): string {
  const rule = findRule(word, index);
  if (rule === undefined) return word;
  const end = word.length - rule[0].length;
  return measures(word, end, measure) ? word.slice(0, end) + rule[1] : word;
}

/** Step 4, where -ion alone asks for a certain letter before it. */
function dropInnerSuffix(word: string, index: RuleIndex): string {
  if (!ends(word, 'tion') && !ends(word, 'sion')) return replaceSuffix(word, index, 2);
  return measures(word, word.length - 3, 2) ? word.slice(0, -3) : word; // adoption, not nation
}

/** Step 5a. */
function dropFinalE(word: string): string {
  const end = word.length - 1;
  return ends(word, 'e') && measures(word, end, 1) && !isShortSyllable(word, end) ? word.slice(0, end) : word; // cease, not rate
}

/** Step 5b. */
function undoubleL(word: string): string {
  return ends(word, 'll') && measures(word, word.length, 2) ? word.slice(0, -1) : word; // controlling, not roll
}

/** The stem of an English word, in lower case. It need not be a word itself: `ponies` gives `poni`. */
export function stemmer(value: string): string {
  checkString('stemmer', 'value', value);
  let word = value.toLowerCase();
  if (word.length < 3) return word;
  rules ??= {
    compound: indexRules(COMPOUND_SUFFIXES),
    outer: indexRules(OUTER_SUFFIXES),
    inner: indexRules(INNER_SUFFIXES),
  };
  word = turnYToI(dropParticiple(dropPlural(word)));
  word = replaceSuffix(word, rules.compound, 1);
  word = replaceSuffix(word, rules.outer, 1);
  word = dropInnerSuffix(word, rules.inner);
  return undoubleL(dropFinalE(word));
}
