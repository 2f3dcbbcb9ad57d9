// The checks of engines.test.ts that need megabytes of text.
import { describe, expect, test, vi } from 'vitest';
import { Kernel } from '../src/count/kernel/kernel.ts';
import { count, describeEngines, useKernel } from './engines.ts';
import { referenceCount } from './reference.ts';

describeEngines('equals the reference', () => {
  test('on every character between letters and between digits', () => {
    const characters = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit).toWellFormed());
    const text = characters.map((character) => `Ab${character}Cd 1${character}2`).join(' ');
    const counted = count([text]);
    expect(JSON.stringify(counted)).toBe(JSON.stringify({ ...counted, ...referenceCount(text) }));
  });
});

describe('the kernel', () => {
  useKernel();

  test.each([
    ['slots', 600_000, ''],
    ['arena', 90_000, 'x'.repeat(100)],
  ])('loses nothing when its %s fill up', (_what, distinct, prefix) => {
    const drains = vi.spyOn(Kernel.prototype, 'clear');
    const bytes = Buffer.from(Array.from({ length: distinct }, (_, index) => `${prefix}w${index} `).join(''));
    const { occurrences, textLength } = count([bytes, bytes]);
    expect(drains.mock.calls.length).toBeGreaterThan(1);
    expect([occurrences.length, textLength]).toEqual([distinct, bytes.length * 2]);
    expect(occurrences.every(([, times]) => times === 2)).toBe(true);
  });
});
