import { expect, test } from 'vitest';
import { pdfTimeLimit } from '../src/readers/pdf/time-limit.ts';
import { testPdfWorker } from './pdf-worker.ts';

testPdfWorker('prose');

test('the time limit is 20 s, and a minute for each MiB', () => {
  expect([0, 2 ** 19, 2 ** 21].map(pdfTimeLimit)).toEqual([20_000, 50_000, 140_000]);
});
