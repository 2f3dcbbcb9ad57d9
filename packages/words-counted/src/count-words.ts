import { isCollection, wrongType } from '@wordwright/shared/arguments';
import { normalise, scanSpans } from '@wordwright/tokeniser/internal';
import { type CountOptions, makePlan, type Plan } from './options.ts';
import { Phrases } from './phrases.ts';
import { Tallier } from './tallier.ts';
import { addOccurrences, emptyTally } from './tally.ts';
import { TokenList } from './token-list.ts';
import { WordStats } from './word-stats.ts';

/** The statistics of a text that is still at hand. */
export interface TextStats extends WordStats {
  /** The counted words in order, as written. They are found anew on each call. */
  words(): string[];
}

function withWords(stats: WordStats, words: () => string[]): TextStats {
  // Like the other methods it is not enumerable, so equal counts compare equal.
  return Object.defineProperty(stats, 'words', { value: words }) as TextStats;
}

function countText(text: string, plan: Plan): TextStats {
  const tallier = new Tallier({ ...plan, unlimited: true });
  tallier.write(text);
  return withWords(new WordStats(plan.finish(tallier.end()), plan.rules), () =>
    Array.from(scanSpans(text, plan.rules), ({ start, end }) => text.slice(start, end)),
  );
}

function countTokens(tokens: Iterable<unknown>, { rules, ngram }: Plan): TextStats {
  const { distinct, order } = new TokenList(tokens);
  const normalised = distinct.map((token) => normalise(token, rules.preserveCase));
  const counted = rules.refine ? normalised.map(rules.refine) : normalised;
  const tally = emptyTally();
  const phrases = new Phrases(ngram, (phrase) => addOccurrences(tally.occurrences, phrase, 1));
  for (const index of order) if (counted[index] !== '') phrases.add(counted[index], 0);
  return withWords(new WordStats(tally, rules), () =>
    Array.from(
      order.filter((index) => counted[index] !== ''),
      (index) => distinct[index],
    ),
  );
}

/** Counts a text, or tokens already made. Tokens have no sentences, paragraphs or text length. */
export function countWords(input: string | Iterable<string>, options?: CountOptions): TextStats {
  const plan = makePlan('countWords', options);
  if (typeof input === 'string') return countText(input, plan);
  if (isCollection(input)) return countTokens(input, plan);
  throw wrongType('countWords', 'input', 'a string or an iterable of strings', input);
}
