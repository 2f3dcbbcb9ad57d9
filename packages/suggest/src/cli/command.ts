import {
  type Context,
  defineCommand,
  type OptionTable,
  printable,
  toJson,
  UsageError,
} from '@wordwright/cli-kit';
import { DEFAULT_LIMIT, type Suggester } from '../suggester.ts';
import { INPUT_FORMATS } from './check/prose-peer.ts';
import { loadDictionary } from './dictionary.ts';

const OPTIONS = {
  check: {
    type: 'boolean',
    description: 'list the unknown words of documents, and exit with 1 if there are any',
  },
  file: {
    type: 'string',
    short: 'f',
    value: 'file',
    multiple: true,
    description: 'read the words from a file',
  },
  dictionary: {
    type: 'string',
    short: 'd',
    value: 'file',
    multiple: true,
    description: 'use this word list instead of English',
  },
  allow: { type: 'string', value: 'file', multiple: true, description: 'add the words of this list' },
  'input-format': { type: 'choice', choices: INPUT_FORMATS, description: 'with --check, read input as' },
  limit: { type: 'integer', description: `how many suggestions to give (default ${DEFAULT_LIMIT})` },
  json: { type: 'boolean', description: 'write JSON Lines' },
} as const satisfies OptionTable;

type SuggestContext = Context<typeof OPTIONS>;

/** One line of output for one word. */
function answer({ flags }: SuggestContext, suggester: Suggester, line: string): string {
  const word = line.trim();
  const suggestions = suggester.suggest(word, { limit: flags.limit });
  if (!flags.json) return `${suggestions.map(printable).join('\t')}\n`;
  return word === '' ? '' : `${toJson({ word, known: suggester.has(word), suggestions })}\n`;
}

async function answerWords(
  context: SuggestContext,
  suggester: Suggester,
  words: readonly string[],
): Promise<void> {
  for (const word of words) {
    // Near words under a correct one would look like a correction. Scripts can read `known` in the JSON.
    if (context.terminal && !context.flags.json && suggester.has(word)) {
      context.notice(`"${word}" is in the dictionary`);
    }
    await context.write(answer(context, suggester, word));
  }
}

async function run(context: SuggestContext): Promise<void> {
  const { flags, operands } = context;
  const { file = [], dictionary = [], allow = [], limit = DEFAULT_LIMIT, json = false } = flags;
  const takesWords = !flags.check && operands.some((operand) => operand !== '-');
  if (takesWords && file.length > 0) throw new UsageError('give words or --file, not both');
  if (flags['input-format'] && !flags.check) throw new UsageError('--input-format goes with --check');
  const paths = takesWords ? [] : [...operands, ...file];
  const textIsPiped = !takesWords && (paths.length === 0 || paths.includes('-'));
  if (textIsPiped && [...dictionary, ...allow].includes('-')) {
    throw new UsageError('standard input cannot be both a word list and the input');
  }

  const suggester = await loadDictionary(context, flags);
  if (takesWords) return answerWords(context, suggester, operands);
  if (flags.check) {
    const { check } = await import('./check/check.ts');
    return check(context, suggester, paths, { limit, json, format: flags['input-format'] });
  }
  return context.forEachInput(paths, async (input) => {
    for await (const lines of input.lines()) {
      await context.write(lines.map((line) => answer(context, suggester, line)).join(''));
    }
  });
}

export const command = defineCommand({
  name: 'suggest',
  summary: 'Suggest spellings for a word, or check the spelling of a text.',
  usage: ['[options] <word...>', '[options] [--file <words>]', '[options] --check [file | folder...]'],
  details:
    'It writes the suggestions for each word on one line, separated by tabs. With no words, it reads\n' +
    'one from each line. A word list has one word on each line, which a count may follow.\n' +
    '--check skips code in Markdown, HTML and LaTeX, and gives lines and columns in the source.',
  options: OPTIONS,
  examples: [
    'suggest recieve',
    'suggest --check docs --allow names.txt',
    'words-counted books --format tsv | suggest --dictionary - Hauss',
  ],
  run,
});
