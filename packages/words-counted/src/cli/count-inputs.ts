import type { Input } from '@wordwright/cli-kit';
import { forEachDocument, proseOfInput } from '@wordwright/prose/documents';
import type { SourceOptions } from '@wordwright/prose/internal';
import { isUrl, withoutCredentials } from '@wordwright/text-input';
import type { Totals } from '../count/totals.ts';
import { FileCounter } from '../node/sources/file-counter.ts';
import { countProse } from '../node/sources/stream.ts';
import type { Settings } from '../settings.ts';
import type { CountContext } from './flags.ts';
import { type InputTotals, readSaved } from './read-saved.ts';

/**
 * Counts each file, folder and URL of the command line. An input that fails is reported and counts nothing. With
 * `onEach`, that gets the totals of each input and the returned totals are empty. Returns `undefined` if every input
 * failed.
 */
export async function countInputs(
  context: CountContext,
  settings: Settings,
  onEach?: (name: string, totals: Totals) => Promise<void> | void,
): Promise<InputTotals | undefined> {
  const { merge, jobs } = context.flags;
  const counter = new FileCounter(settings, merge ? 1 : jobs);
  let { wordsOnly } = settings;
  let counted = 0;

  async function handle(input: Input, options: SourceOptions): Promise<void> {
    if (merge) {
      const saved = await readSaved(input);
      wordsOnly ||= saved.wordsOnly;
      counter.add(saved.totals);
    } else if (input.path === '-' || isUrl(input.path)) {
      counter.add(await countProse(proseOfInput(input, options), settings));
    } else {
      await counter.addFile(input.path, options);
    }
    counted++;
    if (onEach) await onEach(withoutCredentials(input.path), counter.take());
  }

  await forEachDocument(context, handle, {
    skips: !merge,
    async inFolder(all, options, notes, readFiles) {
      const paths = merge || onEach ? all : await counter.addPlainFiles(all, options, notes);
      counted += all.length - paths.length;
      await counter.parsingAhead(paths, options, () => readFiles(paths));
    },
  });
  return counted === 0 && context.failed ? undefined : { totals: counter.take(), wordsOnly };
}
