import { checkCount, checkOptions, checkString } from '@wordwright/shared/runtime/arguments';
import { standardForm } from '@wordwright/shared/spelling/forms';
import { guessPossessive, guessSplit } from './compounds.ts';
import { elidedStart } from './elision.ts';
import { bareForm, POSSESSIVE, possibleStems } from './english/rules.ts';
import { inCase } from './letter-case.ts';
import { createQuery } from './query.ts';
import { entriesWrittenAs, type Guess, guessWords, maySuggest, type Vocabulary } from './vocabulary.ts';
import { toLexicon, type WordList } from './word-list.ts';

export const DEFAULT_LIMIT = 5;
/** Anything longer is not an attempt at a word. */
const LONGEST_QUERY = 64;
const SEPARATOR = /[- ]/;

/** The options of one call of `suggest`. */
export interface SuggestOptions {
  /** How many suggestions to return at most. The default is 5. */
  limit?: number;
}

/** Checks words against a dictionary, and suggests corrections. Its functions can be passed to `map` and `filter`. */
export interface Suggester {
  /**
   * Whether the word is spelt correctly. It may be capitalised or all in capitals, but a name needs its capital.
   * A hyphenated word or a phrase is correct if all of its parts are.
   */
  has(word: string): boolean;
  /**
   * The words that were most likely meant, best first and in the case of `word`, which is never among them.
   *
   * @param options A number is ignored, so that `words.map(suggest)` works.
   */
  suggest(word: string, options?: SuggestOptions | number): string[];
}

/** The best guesses. Of two that differ only in case, such as "mark" and "Mark", one is enough. */
function chooseBest(word: string, guesses: Guess[], limit: number): string[] {
  // "London" is a correction of "london", but "Mark" is not a correction of "mark".
  const isCorrect = guesses.some(({ text }) => text === word);
  const taken = new Set(isCorrect ? [word.toLowerCase()] : []);
  const chosen: string[] = [];
  for (const { text } of guesses.sort((a, b) => a.cost - b.cost)) {
    if (chosen.length === limit) break;
    const lower = text.toLowerCase();
    if (!taken.has(lower)) chosen.push(text);
    taken.add(lower);
  }
  return chosen;
}

/** @param isEnglish Whether the first lexicon is the built-in one, so that the rules of English apply. */
export function suggesterOf(vocabulary: Vocabulary, isEnglish = false): Suggester {
  const isEntry = (word: string): boolean => entriesWrittenAs(vocabulary, word).length > 0;
  const isListed = (word: string): boolean =>
    isWord(word) || (SEPARATOR.test(word) && word.split(SEPARATOR).every(isWord));
  const elisionIn = (word: string): string => (isEnglish ? '' : elidedStart(word, isEntry));
  const withoutPossessive = (word: string): string => (isEnglish ? word.replace(POSSESSIVE, '') : word);

  /** The built-in dictionary lists the forms of its own words, and a rule would add wrong ones such as "childs". */
  function isAddedWord(word: string): boolean {
    return isEntry(word) && entriesWrittenAs([vocabulary[0]], word).length === 0;
  }

  function isWord(word: string): boolean {
    if (isEntry(word)) return true;
    if (isEnglish) return vocabulary.length > 1 && possibleStems(word).some(isAddedWord);
    const elision = elisionIn(word);
    return elision !== '' && isEntry(word.slice(elision.length));
  }

  function isKnown(word: string): boolean {
    return isListed(word) || (isEnglish && (isListed(withoutPossessive(word)) || isListed(bareForm(word))));
  }

  function guessWhole(word: string, limit: number): Guess[] {
    const query = createQuery(word);
    if (!/\p{L}/u.test(query.plain)) return [];
    return [
      ...guessWords(vocabulary, query, limit),
      ...guessSplit(vocabulary, query),
      ...(isEnglish ? guessPossessive(vocabulary, query) : []),
    ].map(({ text, cost }) => ({ text: inCase(text, query.letterCase), cost }));
  }

  /** Corrects the one unknown part of a hyphenated word, a phrase, an elision or a possessive, and keeps the rest. */
  function guessPart(word: string, limit: number): Guess[] {
    const stem = withoutPossessive(word);
    const ending = word.slice(stem.length);
    const elision = elisionIn(word);
    const parts = stem.slice(elision.length).split(SEPARATOR);
    if (parts[0] === word) return [];
    // A part that must never be suggested counts as wrong, so that no suggestion repeats it.
    const wrong = parts.filter((part) => !entriesWrittenAs(vocabulary, part).some(maySuggest));
    if (wrong.length !== 1) return [];

    const position = parts.indexOf(wrong[0]);
    const start = parts.slice(0, position).reduce((length, part) => length + part.length + 1, elision.length);
    const [before, after] = [word.slice(0, start), word.slice(start + wrong[0].length)];
    return guessWhole(wrong[0], limit)
      .filter(({ text }) => !text.includes(' ') && (ending === '' || !text.includes("'")))
      .map(({ text, cost }) => ({ text: before + text + after, cost }))
      .filter(({ text }) => isKnown(text));
  }

  return {
    has(word) {
      checkString('has', 'word', word);
      return isKnown(standardForm(word));
    },
    suggest(given, options) {
      checkString('suggest', 'word', given);
      if (typeof options !== 'number') checkOptions('suggest', options);
      const { limit = DEFAULT_LIMIT } = typeof options === 'object' ? options : {};
      checkCount('suggest', 'limit', limit);
      if (given.length > LONGEST_QUERY) return [];

      const word = standardForm(given.trim());
      return chooseBest(word, [...guessWhole(word, limit), ...guessPart(word, limit)], limit);
    },
  };
}

/**
 * Makes a suggester from your own words, in any alphabet. Counts are optional, and make common words rank higher.
 *
 * @example
 * const { has, suggest } = createSuggester([['receive', 120], ['relieve', 15], 'Paris']);
 * has('Receive'); // true
 * suggest('recieve'); // ['receive', 'relieve']
 */
export function createSuggester(words: WordList): Suggester {
  return suggesterOf([toLexicon('createSuggester', 'words', words)]);
}
