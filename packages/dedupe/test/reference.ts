import { findGroups } from '../src/cluster.ts';
import { createValueMatcher } from '../src/value-matcher.ts';

const everyLaterEntry = (_, pool) => (entry) => pool.slice(entry.id + 1);

/** `findDuplicates` without blocking: it scores every pair. */
export const findByScoringEveryPair = (values) =>
  findGroups(createValueMatcher(values, undefined, undefined, everyLaterEntry), 0.8);
