import { align, type EditOperation } from './align.ts';
import { measurePair } from './measure.ts';
import { offsetsIn } from './offsets.ts';
import { checkSequences, type EqualityOptions, resolveOptions, type Sequence } from './options.ts';
import { loadPair } from './pair.ts';

/**
 * A shortest list of edits that turns `a` into `b`, from left to right. Positions are UTF-16 offsets in strings and
 * indices in arrays, and always refer to `a` and `b` as they were given.
 *
 * @param options What counts as equal. The options of `distance` may be passed, but only these apply: every edit
 *   costs 1, and a swap is two edits. A number is ignored, so that the function can be passed to `map`.
 * @example
 * editOperations('Cat', 'cats', { ignoreCase: true }); // [{ type: 'insert', from: 3, to: 3 }]
 */
export function editOperations(
  a: Sequence,
  b: Sequence,
  options?: EqualityOptions | number,
): EditOperation[] {
  const caller = 'editOperations';
  checkSequences(caller, a, b);
  const { ignoreCase, ignoreAccents, graphemes } = (options ?? {}) as EqualityOptions;
  const settings = resolveOptions(caller, { ignoreCase, ignoreAccents, graphemes });

  const pair = loadPair(a, b, settings, 2);
  const operations = align(pair, measurePair(pair, settings, Infinity, 'compare arrays of lines or words'));
  if (typeof a !== 'string' || typeof b !== 'string') return operations;

  const offsetInA = offsetsIn(a, settings);
  const offsetInB = offsetsIn(b, settings);
  return operations.map(({ type, from, to }) => ({ type, from: offsetInA(from), to: offsetInB(to) }));
}
