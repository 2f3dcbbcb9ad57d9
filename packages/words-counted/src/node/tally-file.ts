import { readFileBytes } from '@wordwright/text-input';
import { formatOfName } from '../documents/formats.ts';
import type { Tally } from '../tally.ts';
import type { Job } from './job.ts';
import { splitFile } from './split-file.ts';
import { tallyStream } from './tally-stream.ts';

export async function tallyFile(path: string, job: Job): Promise<Tally> {
  const format = job.format ?? formatOfName(path);
  const parts = format === 'text' ? splitFile(path, job) : [];
  const shared =
    parts.length > 1 ? await (await import('./threads.ts')).tallyInThreads(parts, job) : undefined;
  return shared ?? tallyStream(readFileBytes(path, { onProgress: job.onProgress }), { ...job, format });
}
