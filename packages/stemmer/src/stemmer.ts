// M. F. Porter, "An algorithm for suffix stripping", Program 14(3), 1980, with its author's three later changes:
// -bli replaces -abli, -logi is added, and words of one or two letters are left alone.
import { checkString } from '@wordwright/shared/arguments';
import { endsDoubled, hasVowel, isShortSyllable, measures } from './measure.ts';
import { candidates, indexRules, type RuleIndex } from './rule-index.ts';
import { COMPOUND_SUFFIXES, INNER_SUFFIXES, OUTER_SUFFIXES, type Rule } from './suffixes.ts';
import { append, drop, ends, endsIn, finishWord, length, startWord } from './word.ts';

let indexes: Record<'compound' | 'outer' | 'inner', RuleIndex> | undefined;

/** Step 1a, for a word in -s. */
function dropPlural(): void {
  if (ends('ss')) return; // caress
  drop(1); // cats
  if (endsIn('e') && (ends('sse') || ends('ie'))) drop(1); // caresses, ponies
}

/** Drops -ed or -ing, and undoes what it did to the spelling of the stem. */
function dropEnding(size: number): void {
  if (!hasVowel(length - size)) return; // bled, sing
  drop(size);
  if (ends('at') || ends('bl') || ends('iz'))
    append('e'); // conflated, troubled, sized
  else if (endsDoubled(length))
    drop(1); // hopping
  else if (isShortSyllable(length)) append('e'); // filing, not failing
}

/** Step 1b, for a word in -ed. */
function dropEd(): void {
  if (!ends('eed'))
    dropEnding(2); // plastered
  else if (measures(length - 3, 1)) drop(1); // agreed, not feed
}

/** Step 1c, for a word in -y. */
function turnYToI(): void {
  if (!hasVowel(length - 1)) return; // sky
  drop(1);
  append('i'); // happy
}

/** Steps 2 to 4. Only the longest suffix is tried, even if the stem before it is too short. */
function replaceSuffix(rules: readonly Rule[], measure: number): void {
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    if (!ends(rule[0])) continue;
    if (!measures(length - rule[0].length, measure)) return;
    drop(rule[0].length);
    append(rule[1]);
    return;
  }
}

/** Step 5a, for a word in -e. */
function dropFinalE(): void {
  if (measures(length - 1, 1) && !isShortSyllable(length - 1)) drop(1); // cease, not rate
}

function stripSuffixes(): void {
  indexes ??= {
    compound: indexRules(COMPOUND_SUFFIXES),
    outer: indexRules(OUTER_SUFFIXES),
    inner: indexRules(INNER_SUFFIXES),
  };
  if (endsIn('s')) dropPlural();
  if (endsIn('d') && ends('ed')) dropEd();
  else if (endsIn('g') && ends('ing')) dropEnding(3); // motoring
  if (endsIn('y')) turnYToI();
  let rules = candidates(indexes.compound);
  if (rules) replaceSuffix(rules, 1);
  rules = candidates(indexes.outer);
  if (rules) replaceSuffix(rules, 1);
  rules = candidates(indexes.inner);
  if (rules) replaceSuffix(rules, 2);
  else if (endsIn('n') && (ends('tion') || ends('sion')) && measures(length - 3, 2)) drop(3); // adoption, not nation
  if (endsIn('e')) dropFinalE();
  if (endsIn('l') && ends('ll') && measures(length, 2)) drop(1); // Step 5b: controlling, not roll
}

/** The stem of an English word, in lower case. It need not be a word itself: `ponies` gives `poni`. */
export function stemmer(value: string): string {
  checkString('stemmer', 'value', value);
  startWord(value);
  if (length > 2) stripSuffixes();
  return finishWord();
}
