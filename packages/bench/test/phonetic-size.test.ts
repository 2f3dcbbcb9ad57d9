import { expect, test } from 'vitest';
import { bundleSize, SIZE_LIMITS } from '../src/bundle-size.ts';

test.each(Object.entries(SIZE_LIMITS))('%s is under %i bytes, minified and gzipped', (name, limit) => {
  expect(bundleSize(name)).toBeLessThan(limit);
});
