import { isCollection, wrongType } from '@wordwright/shared/runtime/arguments';
import { withoutMapIndex } from '@wordwright/shared/runtime/map-index';
import { scanSpans } from '@wordwright/tokeniser/internal';
import { PhraseTable } from './count/phrase-table.ts';
import { listTokens } from './count/token-list.ts';
import { emptyTotals } from './count/totals.ts';
import { countWholeText } from './count/whole-text.ts';
import { WordCounts } from './count/word-counts.ts';
import { keepOptimised } from './keep-optimised.ts';
import { type CountOptions, resolveSettings, type Settings } from './settings.ts';
import type { TextStats, WordStats } from './stats/types.ts';
import { toStats } from './stats/word-stats.ts';

function withWords(stats: WordStats, words: () => string[]): TextStats {
  // Like the other methods it is not enumerable, so equal counts compare equal.
  return Object.defineProperty(stats, 'words', { value: words }) as TextStats;
}

function countText(text: string, settings: Settings): TextStats {
  keepOptimised();
  return withWords(toStats(countWholeText(text, settings), settings), () =>
    Array.from(scanSpans(text, settings.rules), ({ start, end }) => text.slice(start, end)),
  );
}

function countTokens(tokens: Iterable<unknown>, settings: Settings): TextStats {
  const { normalise, refine = (token: string): string => token } = settings.rules;
  const [distinct, order] = listTokens(tokens);
  const counted = new WordCounts();
  const positions = distinct.map((token) => {
    const word = refine(normalise(token));
    return word === '' ? -1 : counted.positionOf(word);
  });
  const kept = order.filter((index) => positions[index] >= 0);
  const table = new PhraseTable(settings.ngram);
  table.add(
    kept.map((index) => positions[index]),
    kept.length,
  );
  const stats = toStats(emptyTotals(), settings, table.spell(counted.words));
  return withWords(stats, () => Array.from(kept, (index) => distinct[index]));
}

/**
 * Counts a text, or a list of tokens. Tokens have no sentences, paragraphs or text length. A number in the place of
 * the options is ignored, so `texts.map(countWords)` works.
 *
 * @example
 * const stats = countWords('Déjà vu, déjà lu.');
 * stats.wordCount; // 4
 * stats.top(1); // [['déjà', 2]]
 */
export function countWords(input: string | Iterable<string>, options?: CountOptions | number): TextStats {
  const settings = resolveSettings('countWords', withoutMapIndex(options));
  if (typeof input === 'string') return countText(input, settings);
  if (isCollection(input)) return countTokens(input, settings);
  throw wrongType('countWords', 'input', 'a string or an iterable of strings', input);
}
