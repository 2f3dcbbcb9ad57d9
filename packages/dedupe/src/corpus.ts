// The input, reduced to its distinct values and words. Both are sorted, and all later steps work from that order,
// which is why no result depends on the order of the items.
import { needHeap } from '@wordwright/shared/runtime/heap';
import { classOf, LOWER } from '@wordwright/shared/unicode/characters';
import { isGenericWord, isLegalForm, isListOfCompanies, withLegalFormsJoined } from './company-words.ts';
import { BYTES_PER_ITEM, BYTES_PER_WORD } from './heap-costs.ts';
import { PARAMETERS } from './parameters.ts';
import { COUNTING, forEachWithProgress, type OnProgress, SPLITTING } from './progress.ts';
import { splitWords } from './split-words.ts';
import { createWord, type Word } from './word.ts';

/** A distinct value. Items that have the same words in the same order share one entry. */
export interface Entry {
  /** Its position among the sorted entries. */
  readonly id: number;
  readonly words: readonly Word[];
  /** The positions of its items in the input, in ascending order. */
  readonly indices: readonly number[];
}

export interface Corpus {
  readonly entries: readonly Entry[];
  /** The distinct words by their text. */
  readonly vocabulary: ReadonlyMap<string, Word>;
  /** The distinct words in alphabetical order. */
  readonly words: readonly Word[];
}

// A short list says little about which words are rare. Counting as if it had this many more values keeps its
// weights close to each other.
const UNSEEN_VALUES = 1000;

function weightOf({ text, count, isNumber, isFiller }: Word, entryCount: number): number {
  const commonness = Math.log(count) / Math.log(entryCount + UNSEEN_VALUES);
  const weight = 1 - PARAMETERS.commonWordDiscount * commonness;
  if (isFiller) return weight * PARAMETERS.fillerWeight;
  // In scripts without case, such as Chinese and Korean, one or two characters can be a whole name.
  if (isNumber || text.length > 2 || (classOf(text.charCodeAt(0)) & LOWER) === 0) return weight;
  return weight * (text.length === 1 ? PARAMETERS.letterWeight : PARAMETERS.twoLetterWeight);
}

/** The positions of the values, by their words joined with spaces. Values without words are left out. */
function indicesByText(values: readonly string[], onProgress: OnProgress): Map<string, number[]> {
  const byText = new Map<string, number[]>();
  forEachWithProgress(values, SPLITTING, onProgress, (value, index) => {
    const text = splitWords(value).join(' ');
    needHeap(BYTES_PER_ITEM + 2 * text.length);
    const indices = byText.get(text);
    if (indices) indices.push(index);
    else if (text !== '') byText.set(text, [index]);
  });
  return byText;
}

function withJoinedForms(byText: ReadonlyMap<string, number[]>): Map<string, number[]> {
  const joined = new Map<string, number[]>();
  for (const [text, indices] of byText) {
    const newText = withLegalFormsJoined(text);
    needHeap(BYTES_PER_ITEM + 2 * newText.length);
    const earlier = joined.get(newText);
    joined.set(newText, earlier ? earlier.concat(indices).sort((a, b) => a - b) : indices);
  }
  return joined;
}

export function createCorpus(values: readonly string[], onProgress?: OnProgress): Corpus {
  const vocabulary = new Map<string, Word>();
  function countWord(text: string, position: number, texts: readonly string[]): Word {
    let word = vocabulary.get(text);
    if (word === undefined) {
      needHeap(BYTES_PER_WORD);
      word = createWord(text);
      vocabulary.set(text, word);
    }
    if (texts.indexOf(text) === position) word.count++;
    return word;
  }

  const asWritten = indicesByText(values, onProgress);
  const areCompanies = isListOfCompanies([...asWritten.keys()]);
  const byText = areCompanies ? withJoinedForms(asWritten) : asWritten;
  const entries: Entry[] = [];
  forEachWithProgress([...byText.keys()].sort(), COUNTING, onProgress, (text, id) => {
    needHeap(BYTES_PER_ITEM + 2 * text.length);
    entries.push({ id, words: text.split(' ').map(countWord), indices: byText.get(text) as number[] });
  });
  const words = [...vocabulary.keys()].sort().map((text) => vocabulary.get(text) as Word);
  words.forEach((word, id) => {
    word.id = id;
    word.isLegalForm = isLegalForm(word.text, areCompanies);
    word.isFiller = word.isLegalForm || isGenericWord(word.text);
    word.weight = weightOf(word, entries.length);
  });
  return { entries, vocabulary, words };
}
