// Shows matches with the CSS Custom Highlight API, which leaves the DOM alone. The ranges are static, because the
// browser has to update every live Range at every change to the page.
import { boundsOf, currentName, type Hit, namesIn, type Renderer } from './hits.ts';

/** The highlights that highlighters have registered, each with the priority that it was given. */
const givenPriorities = /* @__PURE__ */ new WeakMap<Highlight, number>();

export function canPaint(document: Document): boolean {
  return document.defaultView?.CSS?.highlights !== undefined;
}

export function createPainter(): Renderer {
  /** The range of each hit, and the highlights that it is in. The current hit has a second one. */
  const painted = new Map<Hit | 'current', [StaticRange, Highlight[]]>();
  /** Each frame has its own. */
  const registries = new Set<HighlightRegistry>();
  let wasPaused = false;

  function apply(key: Hit | 'current', method: 'add' | 'delete'): void {
    const [range, highlights = []] = painted.get(key) ?? [];
    for (const highlight of highlights) highlight[method](range as StaticRange);
  }

  /** The page and all highlighters share one Highlight for each name, and each adds and removes only its own ranges. */
  function paint(key: Hit | 'current', { fragments }: Hit, names: string[], priority: number): void {
    const view = fragments[0].node.ownerDocument.defaultView;
    if (!view) return;
    const registry = view.CSS.highlights;
    const highlights = names.map((name) => {
      let highlight = registry.get(name);
      if (!highlight) {
        highlight = new view.Highlight();
        highlight.priority = priority;
        givenPriorities.set(highlight, priority);
        registry.set(name, highlight);
      }
      return highlight;
    });
    registries.add(registry);
    painted.set(key, [new view.StaticRange(boundsOf(fragments)), highlights]);
    if (!wasPaused) apply(key, 'add');
  }

  function unpaint(key: Hit | 'current'): void {
    apply(key, 'delete');
    painted.delete(key);
  }

  return {
    add(hits) {
      for (const hit of hits) paint(hit, hit, namesIn(hit.className), 0);
    },
    remove: (hits) => hits.forEach(unpaint),
    setCurrent(hit, isCurrent) {
      if (isCurrent) paint('current', hit, [currentName(hit.className)], 1);
      else unpaint('current');
    },
    fragmentsOf: (hit) => hit.fragments,
    pause(isPaused) {
      if (isPaused !== wasPaused) for (const key of painted.keys()) apply(key, isPaused ? 'delete' : 'add');
      wasPaused = isPaused;
    },
    release() {
      for (const registry of registries) {
        for (const [name, highlight] of [...registry]) {
          if (highlight.size === 0 && givenPriorities.get(highlight) === highlight.priority)
            registry.delete(name);
        }
      }
      registries.clear();
    },
  };
}
