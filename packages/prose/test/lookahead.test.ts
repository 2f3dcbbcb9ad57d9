import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Lookahead } from '../src/lookahead.ts';

test('it finds what indexOf finds, in whatever order it is asked', () => {
  const searches = fc.array(fc.tuple(fc.constantFrom('a', 'ab', 'c'), fc.nat(12)));
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('a', 'b') }), searches, (text, list) => {
      const lookahead = new Lookahead(text);
      for (const [delimiter, from] of list) {
        const index = text.indexOf(delimiter, from);
        expect(lookahead.find(delimiter, from)).toBe(index < 0 ? Number.POSITIVE_INFINITY : index);
      }
    }),
  );
});

test('it searches once for a delimiter that is far away or missing', () => {
  const indexOf = vi.fn((delimiter) => (delimiter === 'far' ? 99 : -1));
  const lookahead = new Lookahead({ indexOf });
  for (let from = 0; from <= 99; from++)
    for (const delimiter of ['far', 'none']) lookahead.find(delimiter, from);
  expect(indexOf).toHaveBeenCalledTimes(2);
});
