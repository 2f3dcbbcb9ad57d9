// A selector can make any element depend on any other, as in `[aria-expanded=false] + div`, and some states, such as
// that of a popover, show in no attribute. So each document or shadow tree that a highlighter has to do with is watched
// as a whole. The highlighters share one observer, which does not keep them in memory.
import { documentOf } from './flat-tree.ts';
import { isWrapper } from './wrap.ts';

/** The first three mostly show or hide something. The others are frequent, and mostly do not. */
const EVENTS = [
  'beforetoggle',
  'toggle',
  'change',
  'transitionend',
  'animationend',
  'focusin',
  'focusout',
  'resize',
];
const URGENT_EVENT_COUNT = 3;

export const ALL_CHANGES = { subtree: true, childList: true, characterData: true, attributeOldValue: true };

/** Gets the records of a tree, or else whether an event is urgent. Returns whether it wants to hear more. */
export type TreeListener = (records: MutationRecord[], isUrgentEvent?: boolean) => boolean;

const listenersByTree = /* @__PURE__ */ new WeakMap<Node, Set<WeakRef<TreeListener>>>();

/** Leaves out the changes to the attributes of wrappers, which highlighters make themselves. */
export function withoutWrappers(records: MutationRecord[]): MutationRecord[] {
  return records.filter(({ attributeName, target }) => !(attributeName && isWrapper(target)));
}

/** Whether a change is likely to show or hide something. An animation sets `style` at every frame, and seldom does. */
export function isUrgent({ attributeName, oldValue, target }: MutationRecord): boolean {
  if (attributeName !== 'style') return attributeName !== null;
  return /display|visibility/.test(`${oldValue}${(target as Element).getAttribute('style')}`);
}

/** Watches a tree until a change finds that no listener is left. */
function startWatching(tree: Node, view: Window & typeof globalThis): Set<WeakRef<TreeListener>> {
  const listeners = new Set<WeakRef<TreeListener>>();
  const observer = new view.MutationObserver((records) => tell(withoutWrappers(records)));
  const darkMode = view.matchMedia?.('(prefers-color-scheme:dark)');

  function tell(records: MutationRecord[], isUrgentEvent?: boolean): void {
    for (const listener of listeners)
      if (!listener.deref()?.(records, isUrgentEvent)) listeners.delete(listener);
    if (listeners.size > 0) return;
    observer.disconnect();
    listen('removeEventListener');
    listenersByTree.delete(tree);
  }

  function onEvent({ type }: Event): void {
    tell([], EVENTS.indexOf(type) < URGENT_EVENT_COUNT);
  }

  function listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of EVENTS) (tree === view.document ? view : tree)[method](type, onEvent, true);
    if (tree === view.document) darkMode?.[method]?.('change', onEvent);
  }

  observer.observe(tree, ALL_CHANGES);
  listen('addEventListener');
  listenersByTree.set(tree, listeners);
  return listeners;
}

export function watchTree(tree: Node, listener: WeakRef<TreeListener>): void {
  const view = documentOf(tree).defaultView;
  if (view) (listenersByTree.get(tree) ?? startWatching(tree, view)).add(listener);
}
