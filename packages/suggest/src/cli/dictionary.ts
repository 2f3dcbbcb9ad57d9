// Makes the command's dictionary from English or from word lists.
import type { Context } from '@wordwright/cli-kit';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { standardForm } from '@wordwright/shared/spelling/forms';
import type { Lexicon } from '../lexicon.ts';
import { type Suggester, suggesterOf } from '../suggester.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { ADDED_WORD_RANK, toLexicon } from '../word-list.ts';
import type { ParsedList } from './word-lists/entries.ts';
import { parseWordList } from './word-lists/parse.ts';

type ListReader = Pick<Context, 'readList' | 'notice'>;

export interface Dictionary extends Suggester {
  vocabulary: Vocabulary;
  /** The entries of several words. */
  phrases: string[];
}

/** What an entry takes while its lexicon is built. */
const BYTES_PER_ENTRY = 400;

/** English uses these whole, but "al" or "se" alone is a slip. */
const BORROWED_PHRASES = `et al, et cetera, et seq, per se, per capita, per annum, per diem, ad hoc, ad infinitum,
  ad nauseam, a priori, a posteriori, de facto, de jure, in situ, in vitro, in vivo, inter alia, vice versa, status quo,
  quid pro quo, bona fide, pro rata, en route, en masse, faux pas, déjà vu, lingua franca`;

async function readLists(reader: ListReader, paths: readonly string[]): Promise<ParsedList[]> {
  const lists: ParsedList[] = [];
  for (const path of paths) {
    const lines = await reader.readList(path);
    const label = path === '-' ? 'standard input' : path;
    try {
      needHeap(lines.length * BYTES_PER_ENTRY);
      const list = parseWordList(path, lines);
      if (list.notice) reader.notice(`${label}: ${list.notice}`);
      lists.push(list);
    } catch (error) {
      throw new Error(`${label}: ${(error as Error).message}`);
    }
  }
  return lists;
}

function lexiconOf(lists: readonly ParsedList[], topRank?: number): Lexicon {
  const entries = lists.flatMap((list) => list.entries);
  return toLexicon('suggest', 'words', entries, topRank);
}

export async function loadDictionary(
  reader: ListReader,
  { dictionary = [], allow = [] }: { dictionary?: string[]; allow?: string[] },
): Promise<Dictionary> {
  const isEnglish = dictionary.length === 0;
  const mainLists = await readLists(reader, dictionary);
  const main = isEnglish ? (await import('../english/lexicon.ts')).englishLexicon() : lexiconOf(mainLists);
  if (main.size === 0) throw new Error(`${dictionary.join(', ')}: the dictionary has no words`);
  const addedLists = await readLists(reader, allow);
  const vocabulary = allow.length > 0 ? [main, lexiconOf(addedLists, ADDED_WORD_RANK)] : [main];

  const lists = [...mainLists, ...addedLists];
  const doubtfulLines = lists.flatMap((list) => list.doubtfulLines ?? []);
  const ordinary = suggesterOf(vocabulary, isEnglish);
  const withWholeLines = suggesterOf(
    [...vocabulary, toLexicon('suggest', 'words', doubtfulLines)],
    isEnglish,
  );
  // Whichever way "iPhone 15" was meant, a query with a number can find it, and one without never does.
  const suggesterFor = (word: string): Suggester => (/\d/.test(word) ? withWholeLines : ordinary);
  const listedPhrases = lists.flatMap(({ entries }) =>
    entries.flatMap(([word]) => (word.includes(' ') ? word : [])),
  );
  return {
    has: (word) => suggesterFor(word).has(word),
    suggest: (word, options) => suggesterFor(word).suggest(word, options),
    vocabulary,
    phrases: [...listedPhrases.map(standardForm), ...(isEnglish ? BORROWED_PHRASES.split(/,\s+/) : [])],
  };
}
