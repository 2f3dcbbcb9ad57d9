import { giveCommonNotice, proseOfFile, startsAsPlainUtf8 } from '@wordwright/prose/internal';
import { readFileBytes, SNIFF_BYTES } from '@wordwright/text-input';
import type { Totals } from '../../count/totals.ts';
import { splitFile } from '../threads/split-file.ts';
import type { ReadSettings } from './read-settings.ts';
import { countProse } from './stream.ts';

/** Gives the notice that one pass would give if the file holds markup. */
async function reportRawMarkup(path: string, { decoding }: ReadSettings): Promise<void> {
  for await (const head of readFileBytes(path, { range: { start: 0, end: SNIFF_BYTES } })) {
    const notice = startsAsPlainUtf8(path, head, decoding)?.rawMarkupNotice;
    if (notice) giveCommonNotice(decoding, 'raw', notice);
  }
}

/** Counts one file, in several threads if it is large and plain. */
export async function countFileSource(path: string, reading: ReadSettings): Promise<Totals> {
  const { settings, decoding } = reading;
  const ranges = splitFile(path, reading);
  const totals =
    ranges.length > 1 &&
    (await (await import('../threads/count-in-threads.ts')).countInThreads(ranges, reading));
  if (!totals) return countProse(proseOfFile(path, decoding), settings);
  await reportRawMarkup(path, reading);
  return totals;
}
