import { parentPort, workerData } from 'node:worker_threads';
import { makePlan } from '../options.ts';
import { tallyPart } from './tally-part.ts';
import type { Assignment } from './threads.ts';

const { part, wordsOnly, ...options } = workerData as Assignment;
parentPort?.postMessage(await tallyPart(part, { ...makePlan('worker', options), wordsOnly }));
