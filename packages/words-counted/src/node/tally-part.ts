import { InputError, readFileBytes, validUtf8, withoutControls } from '@wordwright/text-input';
import type { Plan } from '../options.ts';
import { Tallier } from '../tallier.ts';
import type { Tally } from '../tally.ts';
import type { Job } from './job.ts';
import type { Part } from './split-file.ts';

/** Gives nothing for a part that is not valid UTF-8: how to read that depends on the text before it. */
export async function tallyPart(
  part: Part,
  plan: Plan,
  onProgress?: Job['onProgress'],
): Promise<Tally | undefined> {
  const tallier = new Tallier(plan);
  if (part.leadIn !== '') tallier.resumeAfter(part.leadIn);
  try {
    const bytes = readFileBytes(part.path, { range: part, onProgress });
    for await (const chunk of withoutControls(validUtf8(bytes))) tallier.write(chunk);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return tallier.end();
}
