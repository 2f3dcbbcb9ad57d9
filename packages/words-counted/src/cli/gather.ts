import type { Input } from '@wordwright/cli-kit';
import { BinaryInputError, inspect } from '@wordwright/text-input';
import { walk } from '../node/folders.ts';
import type { Job } from '../node/job.ts';
import { tallyFile } from '../node/tally-file.ts';
import { tallyStream } from '../node/tally-stream.ts';
import type { Plan } from '../options.ts';
import type { Tally } from '../tally.ts';
import type { CountContext } from './flags.ts';
import { type Counted, readSaved } from './read-saved.ts';

const URL_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;

async function tallyInput(input: Input, { flags, progress }: CountContext, plan: Plan): Promise<Tally> {
  const job: Job = {
    plan,
    decoding: input.decoding,
    format: flags['input-format'],
    jobs: flags.jobs,
    timeout: flags.timeout && flags.timeout * 1000,
    onProgress: (fraction) => progress.show(fraction),
  };
  if (input.path === '-') return tallyStream(input.bytes(), job);
  if (URL_SCHEME.test(input.path)) return (await import('../node/tally-url.ts')).tallyUrl(input.path, job);
  return tallyFile(input.path, job);
}

/** Counts each file, folder and URL of the command line. An input that fails is reported and counts nothing. */
export async function gather(
  context: CountContext,
  plan: Plan,
  listener: (name: string, counted: Counted) => Promise<void>,
): Promise<void> {
  const count = async (input: Input): Promise<void> => {
    const counted = context.flags.merge
      ? await readSaved(input)
      : { tally: await tallyInput(input, context, plan), wordsOnly: plan.wordsOnly };
    await listener(input.path, counted);
  };

  await context.forEachInput(context.operands, async (operand) => {
    if (operand.path === '-' || URL_SCHEME.test(operand.path) || !inspect(operand.path).isFolder)
      return count(operand);
    const binaries: string[] = [];
    for (const file of walk(operand.path)) {
      await context.forEachInput([file], (input) =>
        count(input).catch((error: unknown) => {
          if (!(error instanceof BinaryInputError) || context.flags.merge) throw error;
          binaries.push(file);
        }),
      );
    }
    const more = binaries.length > 1 ? ` and ${binaries.length - 1} more` : '';
    if (binaries.length > 0) context.notice(`skipped as binary: ${binaries[0]}${more}`);
  });
}
