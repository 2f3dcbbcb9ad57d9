import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createOutputFilter } from '../src/readers/notebook-outputs.ts';

const BULKY_KEYS = ['outputs', 'attachments', 'metadata'];

const text = fc.string({
  unit: fc.constantFrom('a', '"', '\\', '[', '}', '"outputs": [', '\n'.repeat(1001)),
  maxLength: 4,
});
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('cells', 'source', 'my outputs', ...BULKY_KEYS), tie('value'), {
      maxKeys: 3,
    }),
  ),
}));

function emptyIfBulky(key, member) {
  if (!BULKY_KEYS.includes(key) || typeof member !== 'object') return member;
  return Array.isArray(member) ? [] : {};
}

test('outputs are emptied and all else is kept, wherever the chunks end', () =>
  fc.assert(
    fc.property(
      value,
      fc.nat(1),
      fc.oneof(fc.integer({ min: 1, max: 80 }), fc.constant(100_000)),
      (notebook, indent, size) => {
        const json = JSON.stringify(notebook, null, indent);
        const chunks = json.match(new RegExp(`[^]{1,${size}}`, 'g'));
        const kept = chunks.map(createOutputFilter()).join('');
        expect(kept).toBe(JSON.stringify(JSON.parse(json, emptyIfBulky), null, indent));
      },
    ),
    { numRuns: 300 },
  ));
