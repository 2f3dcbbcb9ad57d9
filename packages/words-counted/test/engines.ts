// The counter falls back to TypeScript in silence, so a test that is about one path must prove that it ran.
import { afterEach, beforeEach, describe, expect, vi } from 'vitest';
import { Kernel } from '../src/count/kernel/kernel.ts';
import * as pool from '../src/count/kernel/pool.ts';
import { countWords, createCounter } from '../src/index.ts';

/** Enough input for a kernel to be lent, once the process has counted enough to start one. */
export const RUN_UP = ' '.repeat(pool.SHORTEST_TEXT);

/** Fails each test of the current suite that does not use the kernel, or keeps the kernel from all of them. */
export function useKernel(wanted = true) {
  let uses = [];
  beforeEach(() => {
    countWords(' '.repeat(pool.WORTHWHILE_LENGTH));
    uses = [vi.spyOn(Kernel.prototype, 'countRuns'), vi.spyOn(Kernel.prototype, 'numberRuns')];
    if (!wanted) vi.spyOn(pool, 'borrowKernel').mockReturnValue(undefined);
  });
  afterEach(() => {
    const used = uses.some((spy) => spy.mock.calls.length > 0);
    vi.restoreAllMocks();
    expect(used, 'whether the kernel ran').toBe(wanted);
  });
}

/** Defines the same tests for the kernel and for the TypeScript path. */
export function describeEngines(title, defineTests) {
  describe.each([
    ['the kernel', true],
    ['the TypeScript path', false],
  ])(`%s ${title}`, (_name, withKernel) => {
    useKernel(withKernel);
    defineTests(withKernel);
  });
}

/** The saved form of a count of chunks. */
export function count(chunks, options = {}) {
  const counter = createCounter(options);
  for (const chunk of chunks) counter.write(chunk);
  return counter.end().toJSON();
}
