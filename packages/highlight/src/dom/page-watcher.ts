import { changesText } from './changes.ts';
import { documentOf, isFrame, isSlot, ownerOf } from './flat-tree.ts';
import type { Section, Watcher } from './page-text.ts';
import type { ElementOptions } from './types.ts';

const EVERYTHING = { subtree: true, childList: true, characterData: true, attributes: true };

/** Collects the changes to a page, its shadow roots and its frames. */
export class PageWatcher implements Watcher {
  /** Whether the whole page has to be read again. */
  isStale = true;
  readonly #root: Node;
  readonly #hasExclude: boolean;
  /** Without `observe` no details are kept, and a change only makes the page stale. */
  readonly #observes: boolean;
  /** It also keeps the highlighter in memory for as long as the nodes that are observed. */
  readonly #onChange: () => void;
  readonly #observer: MutationObserver | undefined;
  readonly #awaitedNames = new Set<string>();
  #records: MutationRecord[] = [];
  #replaced: Node[] = [];

  constructor(root: Node, { exclude, observe = false }: ElementOptions, onChange: () => void) {
    this.#root = root;
    this.#hasExclude = exclude !== undefined;
    this.#observes = observe;
    this.#onChange = onChange;
    // A document without a window, outside a browser, has no observer. It then always counts as stale.
    const Observer = documentOf(root).defaultView?.MutationObserver ?? globalThis.MutationObserver;
    this.#observer =
      Observer &&
      new Observer((records) => {
        this.#keep(records);
        if (observe) onChange();
      });
  }

  enter({ node, container, parent }: Section): void {
    if (!parent) this.#observer?.observe(node, EVERYTHING);
    if (container && container !== node) this.#observer?.observe(container, EVERYTHING);
    if (isFrame(node)) node.addEventListener('load', this);
    // If the root is in a shadow tree, the nodes of its slots are outside it.
    const host = isSlot(node) && ownerOf(node.getRootNode());
    if (host) this.#observer?.observe(host, EVERYTHING);
  }

  leave({ node }: Section): void {
    if (isFrame(node)) node.removeEventListener('load', this);
  }

  awaitDefinition({ localName, ownerDocument }: Element): void {
    if (this.#awaitedNames.has(localName)) return;
    this.#awaitedNames.add(localName);
    const registry = ownerDocument.defaultView?.customElements;
    if (!registry || registry.get(localName)) return;
    registry.whenDefined(localName).then(replaceRootOf(new WeakRef(this)), ignoreInvalidName);
  }

  /** Receives the `load` event of a frame. */
  handleEvent({ currentTarget }: Event): void {
    this.replace(currentTarget as Node);
  }

  /** Reports that the content of a node has changed in a way that makes no mutation record. */
  replace(node = this.#root): void {
    if (this.#observes) this.#replaced.push(node);
    else this.isStale = true;
    if (this.#observes) this.#onChange();
  }

  /** Returns the changes since the last call. Check `isStale` afterwards. */
  take(): { records: MutationRecord[]; replaced: Node[] } {
    if (this.#observer) this.#keep(this.#observer.takeRecords());
    else this.isStale = true;
    return { records: this.#records.splice(0), replaced: this.#replaced.splice(0) };
  }

  /** Call this before another highlighter changes the DOM, which would make the details of earlier changes wrong. */
  markStaleIfChanged(): void {
    if (!this.#observer?.takeRecords().length) return;
    this.isStale = true;
    if (this.#observes) queueMicrotask(this.#onChange);
  }

  /** Drops the records of changes that highlighters have made. */
  discardRecords(): void {
    this.#observer?.takeRecords();
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#records = [];
    this.#replaced = [];
    this.isStale = true;
  }

  #keep(records: MutationRecord[]): void {
    if (this.#observes) this.#records = this.#records.concat(records);
    else this.isStale ||= records.some((record) => changesText(record, this.#hasExclude));
  }
}

/** A name may never be defined, and its promise must not keep the page's text in memory for ever. */
function replaceRootOf(watcher: WeakRef<PageWatcher>): () => void {
  return () => watcher.deref()?.replace();
}

/** Some names with a hyphen, such as `font-face`, cannot be custom elements. */
function ignoreInvalidName(): void {}
