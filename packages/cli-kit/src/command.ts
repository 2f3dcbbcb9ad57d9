import type { Context } from './context.ts';
import type { OptionTable } from './options.ts';

export interface Command<Table extends OptionTable = OptionTable> {
  name: string;
  /** One sentence, the first line of the help. */
  summary: string;
  /** What follows the name on each usage line, such as `[options] [file...]`. */
  usage: readonly string[];
  /** A paragraph of the help, already wrapped. */
  details?: string;
  /** The command's own options. `--encoding`, `--color`, `--help` and `--version` come with every command. */
  options: Table;
  /** Whole command lines. */
  examples: readonly string[];
  run(context: Context<Table>): Promise<void>;
}

/** Gives `run` flags that are typed after the option table. */
export function defineCommand<const Table extends OptionTable>(command: Command<Table>): Command {
  return command as unknown as Command;
}
