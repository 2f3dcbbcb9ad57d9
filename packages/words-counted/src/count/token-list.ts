import { checkString } from '@wordwright/shared/runtime/arguments';
import { withRoom } from './with-room.ts';
import { WordCounts } from './word-counts.ts';

/**
 * Keeps tokens in order, at four bytes each beside the vocabulary, so that they can be read again, which a generator
 * cannot. `order` has the index of each token in `distinct`.
 */
export function listTokens(tokens: Iterable<unknown>): [distinct: readonly string[], order: Uint32Array] {
  const distinct = new WordCounts();
  let order: Uint32Array = new Uint32Array(0);
  let length = 0;
  for (const token of tokens) {
    checkString('countWords', 'each token', token);
    order = withRoom(order, length + 1);
    order[length++] = distinct.positionOf(token);
  }
  return [distinct.words, order.subarray(0, length)];
}
