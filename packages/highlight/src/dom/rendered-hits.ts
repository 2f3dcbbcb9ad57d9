import type { MarkSettings } from '../render/markup.ts';
import type { Hit, Renderer } from './hits.ts';
import type { Passage, Passages } from './passages.ts';

export function hitsOf(passages: readonly Passage[]): Hit[] {
  return passages.flatMap(({ hits }) => hits);
}

/** The hits that are on the page now, and which of them is current. */
export class RenderedHits {
  /** In the order of the page. */
  all: Hit[] = [];
  passages: Passages = new Map();
  /** Set whenever hits are added or removed. */
  hasChanged = false;
  current: Hit | undefined;
  /** A current hit that has been removed. A new hit that starts at the same place takes over from it. */
  #formerCurrent: Hit | undefined;
  readonly #renderer: Renderer;
  readonly #className: MarkSettings['className'];

  constructor(renderer: Renderer, className: MarkSettings['className']) {
    this.#renderer = renderer;
    this.#className = className;
  }

  select(hit?: Hit): void {
    if (this.current) this.#renderer.setCurrent(this.current, false);
    this.current = hit;
    this.#formerCurrent = undefined;
    if (hit) this.#renderer.setCurrent(hit, true);
  }

  /** Removes the hits of some passages. `show` must follow, unless that is all of them. */
  hide(isOutdated: (passage: Passage) => boolean): void {
    const outdated = [...this.passages.values()].filter(isOutdated);
    for (const { leaves } of outdated) this.passages.delete(leaves[0]);
    const hits = hitsOf(outdated);
    const { current } = this;
    if (current && hits.includes(current)) {
      this.select();
      this.#formerCurrent = current;
    }
    this.#renderer.remove(hits);
    this.all = [];
    this.hasChanged ||= hits.length > 0;
  }

  /** Renders the hits of these passages in place of all others. Those that are rendered already stay. */
  show(passages: Passages): void {
    const isMissingFrom = (others: Passages) => (passage: Passage) =>
      others.get(passage.leaves[0])?.hits !== passage.hits;
    const all = [...passages.values()];
    const added = hitsOf(all.filter(isMissingFrom(this.passages)));
    const className = this.#className;
    for (const hit of added) hit.className = typeof className === 'string' ? className : className(hit.match);

    this.hide(isMissingFrom(passages));
    this.#renderer.add(added);
    this.passages = passages;
    this.all = hitsOf(all);
    this.hasChanged ||= added.length > 0;

    const former = this.#formerCurrent?.fragments[0];
    const successor = added.find(
      ({ fragments: [{ node, start }] }) => node === former?.node && start === former.start,
    );
    if (successor) this.select(successor);
  }
}
