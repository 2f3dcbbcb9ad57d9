import { foldsAround } from './folds.ts';
import type { Hit } from './hits.ts';
import { hasLayout } from './layout.ts';
import { sideOf } from './scroll.ts';

/** The index of the first hit in view, or else of the first one after the view, or else 0. */
export function nearestIndex(hits: readonly Hit[], rangeOf: (hit: Hit) => Range): number {
  let firstAfter: number | undefined;
  for (const [index, hit] of hits.entries()) {
    const { node } = hit.fragments[0];
    if (!hasLayout(node)) break;
    // A folded match counts as being where its outermost fold is.
    const fold = foldsAround(node).at(-1);
    const side = sideOf(fold ?? node, (fold ?? rangeOf(hit)).getBoundingClientRect());
    if (side === 'in view') return index;
    if (side === 'after') firstAfter ??= index;
  }
  return firstAfter ?? 0;
}
