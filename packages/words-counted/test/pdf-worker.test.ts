import { run, scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { ENDLESS_PDF, testPdfWorker, withoutWaiting } from '../../prose/test/pdf-worker.ts';

testPdfWorker('words-counted');

test('a PDF that takes too long is skipped in a folder that is parsed in threads', () => {
  const cwd = scratchFolder({ 'a.pdf': ENDLESS_PDF, 'b.md': 'snow', 'c.md': 'hail' });
  // One wait is for the thread that parses ahead, and one for the worker that then tries.
  const { status, stdout, stderr } = run('words-counted', ['--jobs', '2', '.'], {
    cwd,
    node: withoutWaiting(2),
  });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/skipped.*a\.pdf/)]);
  expect(stdout).toMatch(/hail.*snow/s);
});
