import { parentPort, workerData } from 'node:worker_threads';
import { makePlan } from '../options.ts';
import type { Part } from './split-file.ts';
import { tallyPart } from './tally-part.ts';

/** All that a thread needs. Filters and transforms stay behind, since they apply to the finished tally. */
export interface Assignment {
  part: Part;
  numbers: boolean;
  preserveCase: boolean;
  wordsOnly: boolean;
}

/** The whole life of a worker thread. */
export async function countAssignedPart(): Promise<void> {
  const { part, wordsOnly, ...options } = workerData as Assignment;
  parentPort?.postMessage(await tallyPart(part, { ...makePlan('worker', options), wordsOnly }));
}
