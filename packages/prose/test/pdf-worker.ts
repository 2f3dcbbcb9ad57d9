// The tests of the time limit for a PDF, which every command that reads documents runs.
import { run, runCountingAnswers, scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { nestedForms, pdf } from './documents.ts';

/** Forms that would be drawn a million million times. */
export const ENDLESS_PDF = nestedForms(12);

/** Flags for Node that make the first `count` waits of 20 s end at once. */
export function withoutWaiting(count) {
  const clock = `const { setTimeout: wait } = globalThis;
    let left = ${count};
    globalThis.setTimeout = (callback, time) => wait(callback, time === 20_000 && left-- > 0 ? 100 : time * 100);`;
  return ['--import', `data:text/javascript,${encodeURIComponent(clock)}`];
}

/** @param args Make the command print the words of its input. */
export function testPdfWorker(name, args = []) {
  test(`${name} reads PDFs in a worker, which passes on notices and errors`, () => {
    const cwd = scratchFolder({ 'a.pdf': pdf([['rain'], []]), 'b.pdf': 'text' });
    const { result, answers } = runCountingAnswers(name, [...args, 'a.pdf', 'b.pdf'], { cwd });
    expect(answers).toBe(2);
    expect(result.stdout).toContain('rain');
    expect(result.stderr).toMatch(/a\.pdf: has no text on 1 .*\n.*b\.pdf: is not a PDF.* --input-format\n$/);
  });

  test(`${name} refuses a PDF that takes too long, and reads the next`, () => {
    const cwd = scratchFolder({ 'b.pdf': pdf([['snow']]) });
    const result = run(name, [...args, '-', 'b.pdf'], { cwd, input: ENDLESS_PDF, node: withoutWaiting(1) });
    expect(result.stderr).toMatch(
      /^[^\n]*: needs more than the limit of 20 s for a PDF of its size[^\n]*\n$/,
    );
    expect([result.status, result.stdout]).toEqual([1, expect.stringContaining('snow')]);
  });
}
