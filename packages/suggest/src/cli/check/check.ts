// `--check`: reports the unknown words of files, folders and standard input.
import type { Context, Input } from '@wordwright/cli-kit';
import { inspect } from '@wordwright/text-input';
import type { Dictionary } from '../dictionary.ts';
import { type CheckSettings, checkInput } from './check-input.ts';
import { checkFolder } from './folders.ts';
import { INSTALL_PROSE, type InputFormat, loadProseReader } from './prose-peer.ts';
import { jsonReport, lineReport, type Report } from './reports.ts';
import { terminalReport } from './terminal-report.ts';
import { createUnknownWordFinder, type UnknownWordFinder } from './unknown-words.ts';

type CheckContext = Pick<Context, 'write' | 'notice' | 'colour' | 'terminal' | 'failed' | 'forEachInput'>;

interface CheckOptions {
  limit: number;
  json: boolean;
  format?: InputFormat;
}

function chooseReport(
  { terminal, colour }: CheckContext,
  findUnknown: UnknownWordFinder,
  json: boolean,
): Report {
  if (json) return jsonReport();
  return terminal ? terminalReport(findUnknown, process.stdout.columns || 80, colour) : lineReport(colour);
}

/** An unknown word makes the command exit with 1. */
export async function check(
  context: CheckContext,
  dictionary: Dictionary,
  paths: readonly string[],
  { limit, json, format }: CheckOptions,
): Promise<void> {
  const findUnknown = createUnknownWordFinder(dictionary, limit);
  const report = chooseReport(context, findUnknown, json);
  let reader: ReturnType<typeof loadProseReader> | undefined;
  let lacksReader = false;
  const settings: CheckSettings = {
    findUnknown,
    format,
    loadReader() {
      reader ??= loadProseReader();
      return reader;
    },
    onMissingReader() {
      if (!lacksReader)
        context.notice(`markup and code are checked too; to check only the prose, run: ${INSTALL_PROSE}`);
      lacksReader = true;
    },
  };

  async function checkFile(input: Input): Promise<void> {
    for await (const findings of checkInput(input, settings)) {
      if (findings.length > 0) context.failed = true;
      await context.write(findings.map((finding) => report.format(input.path, finding)).join(''));
    }
  }

  await context.forEachInput(paths, (input) =>
    input.path !== '-' && inspect(input.path).isFolder
      ? checkFolder(context, input.path, checkFile)
      : checkFile(input),
  );
  await context.write(report.summary?.() ?? '');
}
