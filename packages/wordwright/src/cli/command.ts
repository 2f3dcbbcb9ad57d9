import { type Command, defineCommand, hintFor, ShowHelp, UsageError } from '@wordwright/cli-kit';
import { COMMANDS } from './commands.ts';

/** What runs when the first argument names no command. Its help quotes every command, so it loads them all. */
export async function loadOverview(): Promise<Command> {
  const names = [...COMMANDS.keys()];
  const width = Math.max(...names.map((name) => name.length));
  const modules = await Promise.all([...COMMANDS.values()].map((load) => load()));
  const rows = modules.map(({ command }) => `  ${command.name.padEnd(width)}  ${command.summary}`);
  return defineCommand({
    name: 'wordwright',
    summary: 'Count, compare and highlight words.',
    usage: ['<command> [options] [operand...]'],
    details: ['Commands:', ...rows].join('\n'),
    options: {},
    examples: [
      'wordwright words-counted book.txt',
      'wordwright levenshtein kitten sitting',
      'wordwright highlight --help',
    ],
    async run({ operands: [name] }) {
      if (name === undefined) throw new ShowHelp();
      if (COMMANDS.has(name))
        throw new UsageError(`options go after the command: wordwright ${name} [options]`);
      throw new UsageError(`unknown command "${name}"${hintFor(name, names)}`);
    },
  });
}
