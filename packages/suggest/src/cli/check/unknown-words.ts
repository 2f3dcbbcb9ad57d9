// Decides which words of a text are reported. A dictionary cannot list identifiers and acronyms, so their shape tells.
import { distance } from '@wordwright/levenshtein';
import { detached } from '@wordwright/shared/runtime/detached';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { standardForm } from '@wordwright/shared/spelling/forms';
import { POSSESSIVE, PREFIX } from '../../english/rules.ts';
import { caseOf } from '../../letter-case.ts';
import { toRarity } from '../../lexicon.ts';
import { entriesWrittenAs } from '../../vocabulary.ts';
import type { Dictionary } from '../dictionary.ts';
import { type FoundWord, findWords } from './find-words.ts';
import { createPhraseTest } from './phrases.ts';

/** A text repeats its words, so verdicts are remembered, up to this many at a time. */
const MOST_REMEMBERED = 100_000;
const LONGEST_REMEMBERED = 64;
const CORRECT = 'correct';
const BYTES_PER_FINDING = 200;

const LAST_COMMON_RANK = 2000;
/** Most acronyms of up to this many letters are one edit from some word. */
const SHORT_ACRONYM = 4;
/** Few acronyms of this many letters are even two edits from a word. */
const LONG_ACRONYM = 8;
/** A capital after the first letter: getValue, APIs, GitHub. */
const INNER_CAPITAL = /\p{L}\p{Lu}/u;
/** The shift key was held too long: "THe". */
const TWO_CAPITALS = /^\p{Lu}{2}(?!s$)\p{Ll}+$/u;

export interface UnknownWord extends FoundWord {
  suggestions: string[];
}

export type UnknownWordFinder = (text: string) => UnknownWord[];

type Verdict = typeof CORRECT | string[];

function isCommon({ vocabulary }: Dictionary, word: string): boolean {
  return entriesWrittenAs(vocabulary, standardForm(word)).some(
    ({ rarity }) => rarity <= toRarity(LAST_COMMON_RANK),
  );
}

/** Whether an unknown word in capitals is so near a word that it is a slip, as RECIEVE and TEH are, and CORS is not. */
function isSlipInCapitals(dictionary: Dictionary, word: string): boolean {
  return dictionary.suggest(word).some((meant) => {
    if (meant[0] !== word[0] || meant.includes(' ')) return false;
    const edits = distance(word, meant, { transpositions: true });
    if (word.length > SHORT_ACRONYM) return edits <= (word.length < LONG_ACRONYM ? 1 : 2);
    const isSwap = edits === 1 && distance(word, meant) === 2;
    return isSwap && isCommon(dictionary, meant);
  });
}

function isIdentifierOrAcronym(dictionary: Dictionary, word: string): boolean {
  if (caseOf(word) === 'upper') return !isSlipInCapitals(dictionary, word);
  return INNER_CAPITAL.test(word) && !(TWO_CAPITALS.test(word) && isCommon(dictionary, word.toLowerCase()));
}

/** The parts of a hyphenated word, without an English prefix or possessive. */
export function partsOf(word: string): string[] {
  return standardForm(word).replace(POSSESSIVE, '').replace(PREFIX, '').split('-');
}

function isAcceptable(dictionary: Dictionary, word: string): boolean {
  if (dictionary.has(word)) return true;
  if (!INNER_CAPITAL.test(word)) return false;
  return partsOf(word).every((part) => dictionary.has(part) || isIdentifierOrAcronym(dictionary, part));
}

/** @param limit How many suggestions each word gets. */
export function createUnknownWordFinder(dictionary: Dictionary, limit: number): UnknownWordFinder {
  const isInPhrase = createPhraseTest(dictionary.phrases);
  const verdicts = new Map<string, Verdict>();

  function judge(word: string): Verdict {
    let verdict = verdicts.get(word);
    if (verdict === undefined) {
      verdict = isAcceptable(dictionary, word) ? CORRECT : dictionary.suggest(word, { limit });
      if (verdicts.size === MOST_REMEMBERED) verdicts.clear();
      if (word.length <= LONGEST_REMEMBERED) verdicts.set(detached(word), verdict);
    }
    return verdict;
  }

  return (text) => {
    const unknown: UnknownWord[] = [];
    for (const found of findWords(text, (word) => isCommon(dictionary, word))) {
      const suggestions = judge(found.word);
      if (suggestions === CORRECT || isInPhrase(text, found)) continue;
      needHeap(BYTES_PER_FINDING);
      unknown.push({ ...found, suggestions });
    }
    return unknown;
  };
}
