// What the commands that compare two strings share: operands, pairs from a stream, and the search of a list.
import { type Command, defineCommand } from './command.ts';
import type { Context, Input } from './context.ts';
import { explain, UsageError } from './errors.ts';
import type { Flags, OptionTable } from './options.ts';
import { printable, toJson } from './terminal.ts';

const DEFAULT_LIMIT = 5;

const PAIR_OPTIONS = {
  closest: { type: 'string', value: 'word', description: 'list the lines that are most like this word' },
  file: { type: 'string', short: 'f', value: 'file', description: 'read the pairs or the list from a file' },
  limit: { type: 'integer', description: `how many lines --closest lists (default ${DEFAULT_LIMIT})` },
  json: { type: 'boolean', description: 'write JSON Lines' },
} as const satisfies OptionTable;

type PairContext = Context<typeof PAIR_OPTIONS>;

/** One result in both output formats. */
export interface PairAnswer {
  /** The plain output. It is already safe to print. */
  text: string;
  /** The members of the JSON output. */
  fields: Record<string, unknown>;
}

export interface PairMeasure {
  compare(a: string, b: string): PairAnswer;
  /** The best `limit` items of the list, best first. */
  rank(word: string, list: readonly string[], limit: number): (PairAnswer & { item: string })[];
}

export interface PairCommand<Table extends OptionTable>
  extends Pick<Command<Table>, 'name' | 'summary' | 'options' | 'examples'> {
  /** Checks the command's own flags and returns the measure that they ask for. */
  prepare(flags: Flags<Table> & Flags<typeof PAIR_OPTIONS>, colour: boolean): PairMeasure;
  /** A further use of the command, which takes over when its flag is given. */
  mode?: {
    flag: keyof Table & string;
    usage: string;
    run(context: Context<Table & typeof PAIR_OPTIONS>): Promise<void>;
  };
}

function answerPair({ flags }: PairContext, measure: PairMeasure, a: string, b: string): string {
  const { text, fields } = measure.compare(a, b);
  return `${flags.json ? toJson({ a, b, ...fields }) : text}\n`;
}

function answerLine(context: PairContext, measure: PairMeasure, line: string): string {
  const cells = line.split('\t');
  if (cells.length === 2) return answerPair(context, measure, cells[0], cells[1]);
  // A blank line gives a blank line, so that the answers can be pasted beside the pairs.
  if (line.trim() === '') return context.flags.json ? '' : '\n';
  const found = cells.length === 1 ? 'no tab' : `${cells.length - 1} tabs`;
  throw new Error(`found ${found}; give two strings with one tab between them`);
}

async function answerPairs(context: PairContext, measure: PairMeasure, input: Input): Promise<void> {
  let lineNumber = 0;
  for await (const lines of input.lines()) {
    let output = '';
    try {
      for (const line of lines) {
        lineNumber++;
        output += answerLine(context, measure, line);
      }
    } catch (error) {
      throw new Error(`line ${lineNumber}: ${explain(error)}`);
    } finally {
      await context.write(output);
    }
  }
}

async function listClosest(
  context: PairContext,
  measure: PairMeasure,
  word: string,
  input: Input,
): Promise<void> {
  const { json, limit = DEFAULT_LIMIT } = context.flags;
  const lines = measure
    .rank(word, await context.readList(input.path), limit)
    .map(
      ({ item, text, fields }) => `${json ? toJson({ item, ...fields }) : `${printable(item)}\t${text}`}\n`,
    );
  await context.write(lines.join(''));
}

async function runPairs(context: PairContext, measure: PairMeasure): Promise<void> {
  const { flags, operands } = context;
  const { closest, file, limit } = flags;
  if (closest === undefined && limit !== undefined) throw new UsageError('--limit needs --closest');

  const readsInput = operands.length === 0 || (operands.join() === '-' && file === undefined);
  if (readsInput) {
    return context.forEachInput(file === undefined ? operands : [file], (input) =>
      closest === undefined
        ? answerPairs(context, measure, input)
        : listClosest(context, measure, closest, input),
    );
  }
  if (closest !== undefined) throw new UsageError('--closest takes its list from --file or standard input');
  if (file !== undefined) throw new UsageError('give two strings or --file, not both');
  if (operands.length !== 2) {
    throw new UsageError(`expected two strings, but got ${operands.length}; quote any that holds a space`);
  }
  await context.write(answerPair(context, measure, operands[0], operands[1]));
}

export function definePairCommand<const Table extends OptionTable>(command: PairCommand<Table>): Command {
  const { prepare, options, mode, ...description } = command;
  return defineCommand<typeof PAIR_OPTIONS>({
    ...description,
    usage: [
      '[options] <a> <b>',
      '[options] [--file <pairs>]',
      '[options] --closest <word> [--file <list>]',
      ...(mode ? [mode.usage] : []),
    ],
    details:
      'With no strings, it reads pairs: one to a line, with a tab between the two.\nA list has one entry to a line.',
    options: { ...PAIR_OPTIONS, ...options },
    run(context) {
      const own = context as Context<Table & typeof PAIR_OPTIONS>;
      if (mode && own.flags[mode.flag] !== undefined) return mode.run(own);
      return runPairs(context, prepare(own.flags as Parameters<typeof prepare>[0], context.colour));
    },
  });
}
