import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { absorb, type Tally } from '../tally.ts';
import type { Assignment } from './assignment.ts';
import type { Job } from './job.ts';
import type { Part } from './split-file.ts';
import { tallyPart } from './tally-part.ts';

/** Counts the first part here and each other in a worker. Gives nothing if any part needs a single pass. */
export async function tallyInThreads(
  [first, ...rest]: Part[],
  { plan, onProgress }: Job,
): Promise<Tally | undefined> {
  const { numbers, preserveCase } = plan.rules;
  const workers = rest.map((part) => {
    const workerData: Assignment = { part, numbers, preserveCase, wordsOnly: plan.wordsOnly };
    // The parent's flags may be ones that a worker refuses, such as --input-type.
    return new Worker(new URL('./worker.js', import.meta.url), { workerData, execArgv: [] });
  });
  try {
    const tallies = await Promise.all([
      tallyPart(first, plan, onProgress),
      ...workers.map(async (worker) => (await once(worker, 'message'))[0] as Tally | undefined),
    ]);
    return tallies.every((tally) => tally !== undefined) ? tallies.reduce(absorb) : undefined;
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
