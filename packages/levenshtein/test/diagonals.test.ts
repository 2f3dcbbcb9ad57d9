// Nearly equal texts, which are compared along diagonals. The band, which the reference checks, is the oracle for
// texts that are too long for the reference.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { diagonalDistance, GAVE_UP } from '../src/diagonals.ts';
import { distance, editOperations } from '../src/index.ts';
import { resolveOptions } from '../src/options.ts';
import { loadPair } from '../src/pair.ts';
import { createWriter, writer } from './arbitraries.ts';
import { referenceDistance } from './reference.ts';

vi.mock('../src/diagonals.ts', { spy: true });

const pairOf = (a, b) => loadPair(a, b, resolveOptions('test'));

const versions = (length, edits) =>
  fc.tuple(writer, fc.nat(edits), fc.boolean()).map(([{ text, edit }, count, reversed]) => {
    const a = text(length);
    return reversed ? [edit(a, count), a] : [a, edit(a, count)];
  });

test('equals the reference, with a limit on or beside the distance', () => {
  let answered = 0;
  fc.assert(
    fc.property(versions(640, 10), ([a, b]) => {
      const found = diagonalDistance(pairOf(a, b), Infinity);
      if (found === GAVE_UP) return;
      answered++;
      expect(found).toBe(referenceDistance(a, b));
      expect(diagonalDistance(pairOf(a, b), found)).toBe(found);
      expect(diagonalDistance(pairOf(a, b), found - 1)).toBe(found);
    }),
    { numRuns: 120 },
  );
  expect(answered).toBeGreaterThan(80);
});

test('a shared start and end are cut off wherever a surrogate pair falls', () => {
  for (const length of [126, 127, 128, 129, 256]) {
    const shared = 'x'.repeat(length);
    for (const [a, b] of [
      ['😀', '\ud83dy'],
      ['😀', 'y\ude00'],
      ['😀😀', '😁'],
      ['', 'x'],
      ['', ''],
    ]) {
      expect(distance(shared + a + shared, shared + b + shared)).toBe(referenceDistance(a, b));
    }
  }
});

test('gives up on unrelated texts, and on repetitive texts that it would read many times', () => {
  const { text } = createWriter([...'abcdefgh'], 1);
  expect(diagonalDistance(pairOf(text(5000), text(5000)), Infinity)).toBe(GAVE_UP);
  const repetitive = pairOf('a'.repeat(5000), `${'a'.repeat(24)}b`.repeat(200));
  expect(diagonalDistance(repetitive, Infinity)).toBe(GAVE_UP);
});

test('editOperations chooses the same edits as it does with the band', () => {
  const spy = vi.mocked(diagonalDistance);
  let crossings = 0;
  fc.assert(
    fc.property(versions(2000, 20), ([a, b]) => {
      spy.mockReset();
      const operations = editOperations(a, b);
      crossings += spy.mock.results.slice(1).filter(({ value }) => value !== GAVE_UP).length;
      spy.mockReturnValue(GAVE_UP);
      expect(operations).toEqual(editOperations(a, b));
    }),
    { numRuns: 100 },
  );
  spy.mockReset();
  expect(crossings).toBeGreaterThan(100);
});
