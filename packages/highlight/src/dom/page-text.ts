// The text of a live page, kept in a tree so that any part of it can be read again on its own:
//
//     <div>One <b>two</b><p>three</p>four</div>      section div ─┬─ block "One two"
//                                                                 ├─ section p ─── block "three"
//                                                                 └─ block "four"
import { hasFallbackContent } from '@wordwright/shared/html/elements';
import { endsMatch, isUnmarkable } from '../html/elements.ts';
import {
  CDATA_SECTION_NODE,
  ELEMENT_NODE,
  flatParent,
  isElement,
  isFrame,
  isSlot,
  TEXT_NODE,
} from './flat-tree.ts';

/** Text that a match can span, such as a paragraph. */
export interface Block {
  text: string;
  nodes: Text[];
  /** For each node, the index in `text` at which it ends. */
  ends: number[];
  /** Whether the attributes of an inline element in it suggest that the element is hidden. */
  seemsPartlyHidden: boolean;
}

/** The root, or an element at whose edges a match stops. */
export interface Section {
  node: Node;
  parent: Section | undefined;
  /** The node whose children are displayed here: `node` itself, its shadow root or its document. */
  container: Node | undefined;
  items: Item[];
}

export type Item = Block | Section;

/** The items of a section from the index `from` up to `to`. Its neighbours, if it has any, are sections. */
export interface Span {
  from: number;
  to: number;
}

/** What the reader finds that has to be watched for changes. */
export interface Watcher {
  enter(section: Section): void;
  leave(section: Section): void;
  /** An element that may be a custom element, and may get a shadow root when it is defined. */
  awaitDefinition(element: Element): void;
}

/** What an element's name says about how to read it. */
interface Kind {
  endsBlock: boolean;
  isFrame: boolean;
  isSkipped: boolean;
  mayBeCustom: boolean;
}

/** Working out a kind takes several look-ups, and a page has many elements but few names. */
const kinds = /* @__PURE__ */ new Map<string, Kind>();

function kindOf(element: Element): Kind {
  const name = element.localName;
  let kind = kinds.get(name);
  if (!kind) {
    kind = {
      endsBlock: endsMatch(name) || name === 'slot' || isFrame(element),
      isFrame: isFrame(element),
      isSkipped: (isUnmarkable(name) && name !== 'frameset') || hasFallbackContent(name),
      mayBeCustom: name.includes('-'),
    };
    kinds.set(name, kind);
  }
  return kind;
}

function seemsHidden(element: Element): boolean {
  const style = element.getAttribute('style');
  return element.hasAttribute('hidden') || (style !== null && /none|hidden/.test(style));
}

export function isSection(item: Item): item is Section {
  return 'items' in item;
}

export function emptyBlock(): Block {
  return { text: '', nodes: [], ends: [], seemsPartlyHidden: false };
}

export function appendText(block: Block, node: Text, text: string): void {
  block.text += text;
  block.nodes.push(node);
  block.ends.push(block.text.length);
}

/** Adds all the blocks in some items to `blocks`, in order. */
export function blocksIn(items: readonly Item[], blocks: Block[] = []): Block[] {
  for (const item of items) {
    if (isSection(item)) blocksIn(item.items, blocks);
    else blocks.push(item);
  }
  return blocks;
}

export class PageText {
  readonly #exclude: string | undefined;
  readonly #watcher: Watcher;
  /** Each section is listed under its node and under its container. */
  readonly #sections = new Map<Node, Section>();

  constructor(exclude: string | undefined, watcher: Watcher) {
    this.#exclude = exclude;
    this.#watcher = watcher;
  }

  sectionOf(node: Node): Section | undefined {
    return this.#sections.get(node);
  }

  /** The nearest section at or above a node, and the child of that section on the way there. */
  locate(node: Node | undefined): { section: Section; child?: Node } | undefined {
    let child: Node | undefined;
    for (let ancestor = node; ancestor; ancestor = flatParent(ancestor)) {
      const section = this.#sections.get(ancestor);
      if (section) return { section, child };
      child = ancestor;
    }
    return undefined;
  }

  /** Reads a node and all that is in it, and adds the blocks to `added`. */
  read(node: Node, parent: Section | undefined, added: Block[]): Section {
    const section: Section = { node, parent, container: this.#containerOf(node), items: [] };
    this.#sections.set(node, section);
    if (section.container && section.container !== node) this.#sections.set(section.container, section);
    this.#watcher.enter(section);
    section.items = this.#readItems(section, undefined, undefined, added);
    return section;
  }

  /** Reads a span again, and adds its new blocks to `added`. The sections that are still known are kept as they are. */
  reread(section: Section, { from, to }: Span, added: Block[]): void {
    const { items } = section;
    const [before, after] = [items[from - 1], items[to]] as (Section | undefined)[];
    const fresh = this.#readItems(section, before?.node, after?.node, added);
    const rest = items.splice(from).slice(to - from);
    for (const item of fresh.concat(rest)) items.push(item);
  }

  /** Forgets an item and all that is in it, and adds the blocks to `removed`. */
  forget(item: Item, removed: Block[]): void {
    if (!isSection(item)) {
      removed.push(item);
      return;
    }
    for (const node of [item.node, item.container]) {
      if (node && this.#sections.get(node) === item) this.#sections.delete(node);
    }
    this.#watcher.leave(item);
    for (const inner of item.items) this.forget(inner, removed);
  }

  #isExcluded(element: Element): boolean {
    return this.#exclude !== undefined && element.matches(this.#exclude);
  }

  #containerOf(node: Node): Node | undefined {
    if (!isElement(node)) return node;
    if (this.#isExcluded(node)) return undefined;
    const kind = kindOf(node);
    // A frame of another origin has no `contentDocument`.
    if (kind.isFrame) return (node as HTMLIFrameElement).contentDocument ?? undefined;
    return kind.isSkipped ? undefined : (node.shadowRoot ?? node);
  }

  /** Reads the children of a section that lie between two of them. */
  #readItems(section: Section, before: Node | undefined, after: Node | undefined, added: Block[]): Item[] {
    const items: Item[] = [];
    let block: Block | undefined;

    const endBlock = (): void => {
      if (block && /\S/.test(block.text)) {
        items.push(block);
        added.push(block);
      }
      block = undefined;
    };

    const visit = (node: Node): void => {
      const type = node.nodeType;
      if (type === TEXT_NODE || type === CDATA_SECTION_NODE) {
        block ??= emptyBlock();
        appendText(block, node as Text, (node as Text).data);
      }
      if (type !== ELEMENT_NODE) return;
      const element = node as Element;
      const kind = kindOf(element);
      if (kind.mayBeCustom) this.#watcher.awaitDefinition(element);
      // A Range cannot leave its tree, so a match also stops at a shadow host.
      if (kind.endsBlock || element.shadowRoot || this.#isExcluded(element)) {
        endBlock();
        const known = this.#sections.get(element);
        items.push(known?.parent === section ? known : this.read(element, section, added));
        return;
      }
      block ??= emptyBlock();
      block.seemsPartlyHidden ||= seemsHidden(element);
      for (let child = element.firstChild; child; child = child.nextSibling) visit(child);
    };

    const { container } = section;
    const assigned = container && isSlot(container) ? container.assignedNodes() : [];
    if (assigned.length > 0) {
      for (const node of assigned) visit(node);
    } else {
      const first = before ? before.nextSibling : container?.firstChild;
      for (let child = first; child && child !== after; child = child.nextSibling) visit(child);
    }
    endBlock();
    return items;
  }
}
