import { readFileSync } from 'node:fs';
import { setHeapGuard } from '@wordwright/shared/runtime/heap';
import { isKnownEncoding } from '@wordwright/text-input';
import type { Command } from './command.ts';
import { Context } from './context.ts';
import { explain, ShowHelp, Stop, UsageError } from './errors.ts';
import { createHeapGuard } from './heap-guard.ts';
import { formatHelp } from './help.ts';
import { COMMON_OPTIONS } from './options.ts';
import { parseArguments } from './parse.ts';

/** This code is inlined into `dist/`, so the manifest one folder up is the running package's. */
function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function dispatch(command: Command, context: Context): Promise<void> {
  const { help, encoding } = context.flags;
  if (help) return context.write(formatHelp(command));
  if (context.flags.version) return context.write(`${version()}\n`);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new UsageError(`--encoding takes a name such as utf-16le, gbk or windows-1251, not "${encoding}"`);
  }
  try {
    await command.run(context);
  } catch (error) {
    if (!(error instanceof ShowHelp)) throw error;
    await context.write(formatHelp(command));
  }
}

/** The one error boundary: runs a command and sets the exit code. It never throws. */
export async function runCommand(
  command: Command,
  args: readonly string[] = process.argv.slice(2),
): Promise<void> {
  // Each write reports its own error. Without a listener the stream would throw it a second time.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  setHeapGuard(createHeapGuard());
  let context = new Context(command.name, {}, []);
  try {
    const { flags, operands } = parseArguments(args, { ...command.options, ...COMMON_OPTIONS });
    context = new Context(command.name, flags as Context['flags'], operands);
    await dispatch(command, context);
  } catch (error) {
    if (error instanceof UsageError) {
      context.notice(`${error.message} (see ${command.name} --help)`);
      process.exitCode = 2;
    } else if (!(error instanceof Stop)) {
      context.fail(explain(error));
    }
  }
  context.progress.clear();
  if (context.failed) process.exitCode ??= 1;
}
