import { type Context, type OptionTable, UsageError } from '@wordwright/cli-kit';
import { DOCUMENT_FLAGS } from '@wordwright/prose/documents';
import { readTokenOptions, TOKEN_FLAGS } from '@wordwright/tokeniser/flags';
import { resolveSettings, type Settings } from '../settings.ts';
import { hasStemmer, loadStemmer, type Stemmer } from './stemmers.ts';
import { loadStopWords } from './stop-words.ts';

export const FLAGS = {
  format: { type: 'choice', choices: ['table', 'json', 'tsv', 'csv'], description: 'what to print' },
  top: { type: 'integer', description: 'how many words to list (a table lists 10, the others all)' },
  count: { type: 'boolean', description: 'print the number of words alone' },
  totals: { type: 'boolean', description: 'count words and characters as a word processor does' },
  'per-file': { type: 'boolean', description: 'give the figures of each file' },
  'stop-words': {
    type: 'string',
    multiple: true,
    value: 'lang',
    description: 'drop the commonest words of en, fr, de, …',
  },
  stem: { type: 'boolean', description: 'count words by their stem, in the --language or English' },
  ngram: { type: 'integer', min: 1, description: 'count phrases of n words' },
  merge: { type: 'boolean', description: 'sum saved tsv or json outputs' },
  jobs: {
    type: 'integer',
    min: 1,
    max: 64,
    description: 'threads for a large file or a folder of documents',
  },
  ...DOCUMENT_FLAGS,
  ...TOKEN_FLAGS,
} as const satisfies OptionTable;

export type CountContext = Context<typeof FLAGS>;

/** These flags change how text is counted, so they cannot apply to saved counts. */
const NEED_TEXT = [
  'ngram',
  'input-format',
  'main',
  'follow-includes',
  'pattern',
  'separator',
  'numbers',
] as const;

const FILTERS = [
  'exclude',
  'exclude-file',
  'exclude-pattern',
  'include',
  'min-length',
  'stop-words',
] as const;

export function hasFilter({ flags }: CountContext): boolean {
  return FILTERS.some((name) => name in flags);
}

async function chooseStemmer(context: CountContext, language: string | undefined): Promise<Stemmer> {
  if (context.flags.language !== undefined || hasStemmer(language)) return loadStemmer(language);
  // The language is only implied by --stop-words, so the command is not wrong.
  context.notice(`--stem has no stemmer for "${language}", so it applies the English rules`);
  return loadStemmer('en');
}

export async function settingsFromFlags(context: CountContext): Promise<Settings> {
  const { flags } = context;
  const clash = flags.merge && NEED_TEXT.find((name) => name in flags);
  if (clash) throw new UsageError(`--${clash} applies while text is counted, so it does not go with --merge`);

  const options = await readTokenOptions(context);
  const lists = await Promise.all(flags['stop-words']?.map(loadStopWords) ?? []);
  if (lists.length > 0) options.exclude = [options.exclude ?? [], lists.map(({ words }) => words)];
  if (lists.length === 1) options.language ??= lists[0].language;
  if (flags.stem) options.transform = await chooseStemmer(context, options.language);
  // Saved words may be in any case, and the filters must match them all the same.
  if (flags.merge) options.preserveCase = true;
  const wordsOnly = flags.count === true || flags.format === 'tsv' || flags.format === 'csv';
  return { ...resolveSettings('words-counted', { ...options, ngram: flags.ngram }), wordsOnly };
}
