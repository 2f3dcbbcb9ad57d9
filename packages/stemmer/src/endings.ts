// Finding suffixes without regular expressions, which would try every place in the word.
import type { Rule } from './suffixes.ts';

/** Whether a word has a suffix and at least one letter before it. */
export function ends(word: string, suffix: string): boolean {
  const start = word.length - suffix.length;
  if (start < 1) return false;
  for (let at = suffix.length - 1; at >= 0; at--) {
    if (word.charCodeAt(start + at) !== suffix.charCodeAt(at)) return false;
  }
  return true;
}

/** Rules by the last two letters of their suffix. For most words the slot is empty. */
export type RuleIndex = readonly (readonly Rule[])[];

function slotOf(word: string): number {
  return ((word.charCodeAt(word.length - 2) & 0x1f) << 5) | (word.charCodeAt(word.length - 1) & 0x1f);
}

export function indexRules(rules: readonly Rule[]): RuleIndex {
  const index = new Array<readonly Rule[]>(1 << 10).fill([]);
  for (const rule of rules) index[slotOf(rule[0])] = [...index[slotOf(rule[0])], rule];
  return index;
}

/** The first rule whose suffix the word has. */
export function findRule(word: string, index: RuleIndex): Rule | undefined {
  if (word.length < 3) return undefined;
  const rules = index[slotOf(word)];
  for (let at = 0; at < rules.length; at++) if (ends(word, rules[at][0])) return rules[at];
  return undefined;
}
