// Checks the words that a caller gives, and turns them into a lexicon.
import { checkString, isCollection, outOfRange, wrongType } from '@wordwright/shared/runtime/arguments';
import { standardForm } from '@wordwright/shared/spelling/forms';
import { createLexicon, type Lexicon, toRarity } from './lexicon.ts';

/** Words, each alone or with how often it occurs. A word alone counts once, and the counts of repeats add up. */
export type WordList = Iterable<string | readonly [word: string, count: number]>;

/** Words that are added to a dictionary are taken to be as common as its word of this rank. */
export const ADDED_WORD_RANK = 1000;

function checkEntry(caller: string, argument: string, entry: unknown): [word: string, count: number] {
  if (!Array.isArray(entry)) throw wrongType(caller, argument, 'a string or a [word, count] pair', entry);
  const [word, count] = entry;
  checkString(caller, `the word of ${argument}`, word);
  if (Number.isFinite(count) && count >= 0) return [word, count];
  const complain = typeof count === 'number' ? outOfRange : wrongType;
  throw complain(caller, `the count of ${argument}`, 'a finite number of at least 0', count);
}

/** @param topRank The rank that the commonest word of the list is given. */
export function toLexicon(caller: string, argument: string, list: WordList, topRank = 1): Lexicon {
  if (!isCollection(list)) throw wrongType(caller, argument, 'an array or other iterable', list);
  const counts = new Map<string, number>();
  let highest = 0;
  let index = 0;
  for (const entry of list) {
    const [given, count] =
      typeof entry === 'string' ? [entry, 1] : checkEntry(caller, `${argument}[${index}]`, entry);
    index++;
    const word = standardForm(given.trim());
    if (word === '') continue;
    const total = (counts.get(word) ?? 0) + count;
    counts.set(word, total);
    highest = Math.max(highest, total);
  }
  const rarities = new Map<string, number>();
  for (const [word, count] of counts)
    rarities.set(word, toRarity(count === highest ? topRank : (topRank * highest) / count));
  return createLexicon(rarities);
}
