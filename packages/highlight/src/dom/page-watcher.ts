import { addRecord, addReplaced, type Changes, noChanges } from './changes.ts';
import { kindOf } from './element-kinds.ts';
import { documentOf, encloses, ownerOf } from './flat-tree.ts';
import { ALL_CHANGES, isUrgent, type TreeListener, watchTree, withoutWrappers } from './surroundings.ts';
import type { ElementOptions } from './types.ts';

/** Changes that seldom show or hide other text are collected for this many milliseconds before styles are read. */
const RESTYLE_DELAY = 100;

/** Collects the changes to a page, its shadow roots and its frames. */
export interface PageWatcher {
  /** Watches the content of an element, where that is not among its children. */
  watch(element: Element): void;
  /** Returns the changes to the text since the last call. The first call starts the watch. */
  take(): Changes;
  /** Whether styles may have changed since the last call. */
  takeRestyle(): boolean;
  /** Call this before another highlighter changes the DOM, which would make the details of earlier changes wrong. */
  markStaleIfChanged(): void;
  /** Drops the records of changes that highlighters have made. */
  discardRecords(): void;
  stop(): void;
  /** The page holds this only weakly, so the watcher has to keep it. */
  onSurroundings: TreeListener;
}

/** A name may never be defined, and its promise must not keep the page's text in memory for ever. */
function whenDefined(registry: CustomElementRegistry, name: string, callback: WeakRef<() => void>): void {
  // Some names with a hyphen, such as `font-face`, cannot be custom elements.
  if (!registry.get(name))
    registry.whenDefined(name).then(
      () => callback.deref()?.(),
      () => {},
    );
}

/**
 * `onChange` is called after anything that may have changed the text or its styles, or removed the root. The watcher,
 * and with it `onChange`, stays in memory for as long as the root does.
 */
export function createWatcher(
  root: Node,
  { exclude, observe }: ElementOptions,
  onChange: () => void,
): PageWatcher {
  // A document without a window, outside a browser, has no observer. It then always counts as stale.
  const Observer = documentOf(root).defaultView?.MutationObserver ?? globalThis.MutationObserver;
  const observer: MutationObserver | undefined =
    Observer &&
    new Observer((records) => {
      keep(records);
      onChange();
    });
  const listener = new WeakRef<TreeListener>(onSurroundings);
  const seenNames = new Set<string>();
  let changes = noChanges();
  let isWatching = false;
  let isRestyled = false;
  let isRestyleDue = false;

  function restyle(isNow: boolean): void {
    isRestyled ||= isNow;
    if (isNow || isRestyleDue) return;
    isRestyleDue = true;
    setTimeout(() => {
      isRestyleDue = false;
      isRestyled = true;
      queueMicrotask(onChange);
    }, RESTYLE_DELAY);
  }

  /** Reports a change that makes no mutation record. */
  function replace(node = root): void {
    addReplaced(changes, observe ? node : root);
    queueMicrotask(onChange);
  }

  function onLoad({ target }: Event): void {
    replace(target as Node);
  }

  function keep(all: MutationRecord[]): void {
    const records = withoutWrappers(all);
    if (records.length > 0) restyle(records.some(isUrgent));
    for (const record of records) addRecord(changes, record, Boolean(exclude));
    // Without `observe` no details are kept, because they might pile up for ever.
    if (observe || changes.around.size === 0) return;
    changes = noChanges();
    addReplaced(changes, root);
  }

  /** Watches the trees that the root is in now, and its document, which a root that is not in a page may join. */
  function watchSurroundings(): void {
    watchTree(documentOf(root), listener);
    for (let node: Node | undefined = root; node?.isConnected; node = ownerOf(node.getRootNode())) {
      watchTree(node.getRootNode(), listener);
    }
  }

  function onSurroundings(records: MutationRecord[], isUrgentEvent?: boolean): boolean {
    const isOutside = ({ target }: MutationRecord): boolean => !encloses(root, target);
    if (isWatching && (isUrgentEvent !== undefined || records.some(isOutside))) {
      watchSurroundings();
      restyle(isUrgentEvent ?? records.filter(isUrgent).some(isOutside));
      queueMicrotask(onChange);
    }
    return isWatching;
  }

  return {
    onSurroundings,
    watch(element) {
      const { localName, shadowRoot, ownerDocument } = element;
      const { content, mayBeCustom } = kindOf(element);
      const tree = shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
      // If the root is in a shadow tree, the nodes of its slots are outside it.
      const container = content === 'slot' ? ownerOf(element.getRootNode()) : tree;
      if (container) observer?.observe(container, ALL_CHANGES);
      if (tree && observe) watchTree(tree, listener);
      if (content === 'frame') element.addEventListener('load', onLoad);
      // A custom element may get a shadow root when it is defined.
      const registry = ownerDocument.defaultView?.customElements;
      if (registry && mayBeCustom && !seenNames.has(localName))
        whenDefined(registry, localName, new WeakRef(replace));
      seenNames.add(localName);
    },
    take() {
      if (!isWatching || !observer) {
        isWatching = true;
        observer?.observe(root, ALL_CHANGES);
        watchSurroundings();
        addReplaced(changes, root);
      }
      keep(observer?.takeRecords() ?? []);
      const taken = changes;
      changes = noChanges();
      return taken;
    },
    takeRestyle() {
      const wasRestyled = isRestyled;
      isRestyled = false;
      return wasRestyled;
    },
    markStaleIfChanged() {
      if (withoutWrappers(observer?.takeRecords() ?? []).length + changes.around.size > 0) replace();
    },
    discardRecords: () => observer?.takeRecords(),
    stop() {
      observer?.disconnect();
      isWatching = false;
      changes = noChanges();
    },
  };
}
