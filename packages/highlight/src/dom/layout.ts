// What a reader sees of each node, according to its styles. Text that runs on without a break is called a line here,
// however often the browser wraps it. Where nothing is laid out, as in jsdom, the names of elements decide the lines.
import { kindOf } from './element-kinds.ts';
import { documentOf, flatParent, isElement } from './flat-tree.ts';
import { isFoldedChild, isUntilFound } from './folds.ts';
import type { ElementOptions } from './types.ts';

export interface Place {
  /** The element that makes the line. Leaves that follow each other, and have the same one, are in one line. */
  line?: Element;
  /** The ruby annotation that the node is in. It is read apart from the rest of its line. */
  annotation?: Element;
  /** Whether the node and all that is in it are left off the page. */
  isGone?: boolean;
  /** A descendant can undo these two. */
  isInvisible?: boolean;
  isInert?: boolean;
}

/** Gives the place of a node. It caches its answers, so make a new one after the page has changed. */
export type Layout = (node: Node) => Place;

/** The elements of SVG whose text is drawn where it stands. */
const DRAWN_TEXT = ':is(text,text *,foreignObject):not(desc,:is(defs,symbol,clipPath,mask,marker,pattern) *)';

export function hasLayout(node: Node): boolean {
  return node.isConnected && Boolean(documentOf(node).defaultView?.visualViewport);
}

export function styleOf(element: Element, pseudoElement?: string): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView as Window).getComputedStyle(element, pseudoElement);
}

export function isShown({ isGone, isInvisible, isInert }: Place): boolean {
  return !isGone && !isInvisible && !isInert;
}

/** A large first letter is often a float, which CSS makes a block. */
function isDropCap(element: Element, style: CSSStyleDeclaration): boolean {
  return style.float !== 'none' && /^\P{L}?\p{L}$/u.test(element.textContent as string);
}

/** `readsSheets` says whether to compute styles, or to look only at the attributes of each element. */
export function createLayout(root: Node, { exclude, reveal }: ElementOptions, readsSheets: boolean): Layout {
  const isLaidOut = hasLayout(root);
  const places = new Map<Node, Place>();
  // A modal dialog makes the rest of the page inert. One that is not searched may be the find bar itself.
  const modals = isLaidOut ? [...(root as ParentNode).querySelectorAll('dialog:modal')] : [];
  const outermost: Place = { isInert: modals.some((modal) => !(exclude && modal.closest(exclude))) };

  function staysInLine(element: Element, style: CSSStyleDeclaration, display: string): boolean {
    const { flow } = kindOf(element);
    // A Range cannot leave its tree, so a match also stops at a shadow host.
    if (flow === 'box' || element.shadowRoot || (exclude && element.matches(exclude))) return false;
    if (!isLaidOut) return flow !== 'block';
    if (flow === 'annotation' || display === 'inline' || display === 'contents') return true;
    return flow === 'inline' && (/^(inline|ruby)/.test(display) || isDropCap(element, style));
  }

  function placeOfElement(element: Element, outer: Place): Place {
    const style = (readsSheets ? styleOf(element) : (element as HTMLElement).style) ?? {};
    const { display, visibility } = style;
    const { flow, content } = kindOf(element);
    const isFolded = isUntilFound(element);
    const isRemoved = isFolded
      ? !reveal
      : display
        ? display === 'none'
        : isLaidOut || element.hasAttribute('hidden');
    const isInert = element.hasAttribute('inert');
    const isInvisible = visibility ? visibility !== 'visible' : outer.isInvisible;
    const hidesContent = !isFolded && display !== 'inline' && style.contentVisibility === 'hidden';
    const isInLine = (isRemoved && isLaidOut) || (!isInert && staysInLine(element, style, display));
    return {
      line: isInLine ? outer.line : element,
      annotation: flow === 'annotation' ? element : outer.annotation,
      isGone: isRemoved || hidesContent || (content === 'frame' && isInvisible),
      isInvisible: isInvisible || ('ownerSVGElement' in element && !element.matches(DRAWN_TEXT)),
      isInert: isInert || (outer.isInert && !modals.includes(element)),
    };
  }

  return function placeOf(node: Node): Place {
    let place = places.get(node);
    if (place) return place;
    const parent = flatParent(node);
    place = parent ? placeOf(parent) : outermost;
    if (parent && !reveal && isFoldedChild(parent, node)) place = { ...place, isGone: true };
    if (!isElement(node)) return place;
    if (!place.isGone) place = placeOfElement(node, place);
    places.set(node, place);
    return place;
  };
}
