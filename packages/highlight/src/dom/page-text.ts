// A copy of the page's flat tree with its text, so that a change makes us read only the nodes that it touches. Reading
// asks for no style. layout.ts decides what a reader sees of the text.
import type { Reach } from './candidates.ts';
import type { Changes } from './changes.ts';
import { kindOf } from './element-kinds.ts';
import { CDATA_SECTION_NODE, ELEMENT_NODE, isElement, isText, TEXT_NODE } from './flat-tree.ts';
import type { Fragment } from './hits.ts';
import type { Place } from './layout.ts';

/** An element with more text is read node by node, so that finding the node of a match never takes long. */
const MAX_ELEMENT_TEXT_LENGTH = 200;

/**
 * The copy of a node. One with no children is a leaf: a text node, an empty element, which may still part two words, or
 * an element that holds only text. The browser makes an object for each node that a script touches, and the last kind
 * saves that for most text nodes. It is not used with `wrap` or `observe`, which keep track of each text node.
 */
export interface Copy {
  node: Node;
  text: string;
  /** A text node has none. */
  children: Copy[] | undefined;
  /** This is unknown until the leaf has been searched for the current terms. */
  reach: Reach | undefined;
  /** This is unknown until a match depends on it. */
  place: Place | undefined;
}

export interface ReadingOptions {
  exclude?: string;
  observe?: boolean;
  wraps: boolean;
  /** Gets each shadow host, slot, frame and custom element, because their content can change out of the root's sight. */
  watch(element: Element): void;
}

/** Adds all the leaves of a copy to `leaves`, in order. */
export function leavesOf(copy: Copy, leaves: Copy[] = []): Copy[] {
  const { children } = copy;
  if (!children?.length) leaves.push(copy);
  else for (let index = 0; index < children.length; index++) leavesOf(children[index], leaves);
  return leaves;
}

function createCopy(node: Node, text: string, children?: Copy[]): Copy {
  return { node, text, children, reach: undefined, place: undefined };
}

/** Reads a node and all that is in it, except for the children that `known` has copies of. */
export function readNode(node: Node, options: ReadingOptions, known?: Map<Node, Copy>): Copy {
  let container: Node | null = node;
  let assigned: Node[] | undefined;
  if (isElement(node)) {
    const { exclude, observe, wraps, watch } = options;
    const { content, mayBeCustom } = kindOf(node);
    // SVG cannot hold a wrapper.
    if (content === 'none' || (content === 'svg' && wraps) || (exclude && node.matches(exclude)))
      return createCopy(node, '', []);
    // A frame of another origin has no `contentDocument`.
    container = content === 'frame' ? (node as HTMLIFrameElement).contentDocument : (node.shadowRoot ?? node);
    if (content === 'slot') assigned = (node as HTMLSlotElement).assignedNodes?.();
    if (container !== node || assigned || mayBeCustom) watch(node);
    else if (content === 'children' && !wraps && !observe && !node.firstElementChild) {
      const text = node.textContent as string;
      if (text.length <= MAX_ELEMENT_TEXT_LENGTH) return createCopy(node, text, []);
    }
  }

  const children: Copy[] = [];
  let index = 0;
  let child: Node | null | undefined = assigned?.[0] ?? container?.firstChild;
  for (; child; child = assigned?.length ? assigned[++index] : child.nextSibling) {
    const old = known?.get(child);
    const type = child.nodeType;
    if (old) children.push(old);
    else if (type === ELEMENT_NODE) children.push(readNode(child, options));
    else if (type === TEXT_NODE || type === CDATA_SECTION_NODE)
      children.push(createCopy(child, (child as Text).data));
  }
  return createCopy(node, '', children);
}

/** Where the text of a leaf from `start` to `end` is. Both may lie outside the leaf. */
export function fragmentsIn({ node, text, children }: Copy, start: number, end: number): Fragment[] {
  const fragments: Fragment[] = [];
  const first = children ? node.firstChild : node;
  let offset = 0;
  for (let child = first; child && offset < text.length; child = child.nextSibling) {
    if (!isText(child)) continue;
    // A wrapper may have taken text out of the node, but only out of one that has a copy of its own.
    const length = children ? child.length : text.length;
    const fragment = { node: child, start: Math.max(start - offset, 0), end: Math.min(end - offset, length) };
    if (fragment.start < fragment.end) fragments.push(fragment);
    offset += length;
  }
  return fragments;
}

/** Drops the copies that some changes have made wrong, and adds their leaves to `dropped`. Call `readAgain` next. */
export function dropChanged(copy: Copy, changes: Changes, wraps: boolean, dropped: Copy[]): void {
  const { around, parents, replaced } = changes;
  if (!around.has(copy.node)) return;
  copy.children = copy.children?.filter((child) => {
    // Wrappers lie between the children that are about to be listed, so they have to go first.
    const isStaleText = !child.children && parents.has(copy.node) && (wraps || around.has(child.node));
    const isStale = isStaleText || replaced.has(child.node);
    if (isStale) leavesOf(child, dropped);
    else dropChanged(child, changes, wraps, dropped);
    return !isStale;
  });
}

/** Lists the children of each changed parent again, and reads those that have no copy. */
export function readAgain(copy: Copy, changes: Changes, options: ReadingOptions): void {
  const { node, children } = copy;
  if (!children || !changes.around.has(node)) return;
  for (const child of children) readAgain(child, changes, options);
  if (!changes.parents.has(node)) return;
  copy.children = readNode(node, options, new Map(children.map((child) => [child.node, child]))).children;
}
