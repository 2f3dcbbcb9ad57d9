import {
  definePairCommand,
  type Flags,
  type OptionTable,
  type PairAnswer,
  UsageError,
} from '@wordwright/cli-kit';
import { distance, similarity } from '../distance.ts';
import { type DistanceOptions, resolveOptions } from '../options.ts';
import { scan } from '../search/scan.ts';
import { TooLargeError } from '../size-limit.ts';
import { diff } from './diff.ts';
import { listMatches } from './find.ts';

const OPTIONS = {
  find: {
    type: 'string',
    value: 'pattern',
    description: 'list the parts of a text that are near this pattern',
  },
  'max-distance': {
    type: 'integer',
    description: 'give n + 1 for any greater distance; --closest and --find omit those',
  },
  transpositions: { type: 'boolean', short: 't', description: 'count a swap of two neighbours as one edit' },
  'ignore-case': { type: 'boolean', short: 'i', description: 'treat upper and lower case as the same' },
  'ignore-accents': { type: 'boolean', description: 'treat é and e as the same' },
  graphemes: { type: 'boolean', description: 'compare user-perceived characters, not code points' },
  'insert-cost': { type: 'number', description: 'the cost of an insertion (default 1)' },
  'delete-cost': { type: 'number', description: 'the cost of a deletion (default 1)' },
  'replace-cost': { type: 'number', description: 'the cost of a replacement or a swap (default 1)' },
  similarity: { type: 'boolean', description: 'write 1 - distance / longer length instead' },
  diff: { type: 'boolean', description: 'show the edits after the distance' },
} as const satisfies OptionTable;

const NOT_WITH_DIFF = ['transpositions', 'insert-cost', 'delete-cost', 'replace-cost', 'similarity'] as const;
const NOT_WITH_FIND = [...NOT_WITH_DIFF, 'diff', 'graphemes', 'closest', 'limit'] as const;

function toOptions(flags: Flags<typeof OPTIONS>): DistanceOptions {
  return {
    maxDistance: flags['max-distance'],
    transpositions: flags.transpositions,
    ignoreCase: flags['ignore-case'],
    ignoreAccents: flags['ignore-accents'],
    graphemes: flags.graphemes,
    costs: { insert: flags['insert-cost'], delete: flags['delete-cost'], replace: flags['replace-cost'] },
  };
}

/** Rewords the library's refusal of oversize work, so that it names the flag. */
function namingTheFlag<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof TooLargeError ? new Error(`${error.problem}; set --max-distance`) : error;
  }
}

export const command = definePairCommand({
  name: 'levenshtein',
  summary: 'Count the edits between two strings, or find near words in a list or a text.',
  options: OPTIONS,
  examples: [
    'levenshtein kitten sitting',
    'levenshtein --diff kitten sitting',
    'levenshtein --closest recieve --file words.txt --transpositions',
    'levenshtein --find "white whale" --ignore-case --file book.txt',
    'paste old.txt new.txt | levenshtein --max-distance 3',
  ],
  mode: {
    flag: 'find',
    usage: '[options] --find <pattern> [--file <text>]',
    run(context) {
      const { flags, operands } = context;
      const { find: pattern, file, json = false } = flags;
      const clash = NOT_WITH_FIND.find((name) => flags[name] !== undefined);
      if (clash) throw new UsageError(`--find cannot be used with --${clash}`);
      if (!pattern) throw new UsageError('--find needs a pattern that is not empty');
      const paths = file === undefined ? operands : [file, ...operands];
      if (paths.length > 1) throw new UsageError('--find reads one file; quote a pattern that holds a space');

      const settings = resolveOptions('levenshtein', toOptions(flags));
      return context.forEachInput(paths, async (input) => {
        input.pointToProse();
        for await (const output of listMatches(pattern, input, settings, json)) await context.write(output);
      });
    },
  },
  prepare(flags, colour) {
    const clash = flags.diff && NOT_WITH_DIFF.find((name) => flags[name] !== undefined);
    if (clash) throw new UsageError(`--diff cannot be used with --${clash}`);
    if (flags.similarity && flags.closest !== undefined) {
      throw new UsageError('--closest ranks by distance, so it cannot be used with --similarity');
    }
    const options = toOptions(flags);
    const settings = resolveOptions('levenshtein', options);

    function compare(a: string, b: string): PairAnswer {
      if (flags.similarity) {
        const found = similarity(a, b, options);
        return { text: String(found), fields: { similarity: found } };
      }
      const found = distance(a, b, options);
      if (flags.diff && found <= (options.maxDistance ?? found)) return diff(a, b, found, settings, colour);
      return { text: String(found), fields: { distance: found } };
    }

    return {
      compare: (a, b) => namingTheFlag(() => compare(a, b)),
      rank(word, list, limit) {
        return namingTheFlag(() => scan(word, list, settings, limit)).map(({ index }) => ({
          item: list[index],
          ...compare(word, list[index]),
        }));
      },
    };
  },
});
