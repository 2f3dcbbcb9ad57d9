import type { Bytes } from '@wordwright/text-input';
import { readProse } from '../documents/formats.ts';
import { Tallier } from '../tallier.ts';
import type { Tally } from '../tally.ts';
import type { Job } from './job.ts';

export async function tallyStream(bytes: Bytes, { plan, format = 'text', decoding }: Job): Promise<Tally> {
  const tallier = new Tallier(plan);
  for await (const chunk of await readProse(bytes, format, decoding)) tallier.write(chunk);
  return tallier.end();
}
