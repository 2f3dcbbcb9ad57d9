// Folded text is hidden until the reader, or a search, asks for it.
import { flatParent, isElement } from './flat-tree.ts';

export function isUntilFound(element: Element): boolean {
  return element.getAttribute('hidden') === 'until-found';
}

/** Whether `parent` is a closed `details`, and `child` is not its summary. */
export function isFoldedChild(parent: Node, child: Node): boolean {
  const details = parent as HTMLDetailsElement;
  return (
    details.localName === 'details' && !details.open && child !== details.querySelector(':scope>summary')
  );
}

/** The elements that fold a node away, from the inside out. */
export function foldsAround(node: Node): Element[] {
  const parent = flatParent(node);
  if (!parent) return [];
  const folds = foldsAround(parent);
  return isElement(parent) && (isUntilFound(parent) || isFoldedChild(parent, node))
    ? [parent, ...folds]
    : folds;
}

/** Unfolds an element as the browser's own find does, which tells the page first, so that it can follow. */
export function unfold(element: Element): void {
  if (isUntilFound(element)) {
    const { Event } = element.ownerDocument.defaultView ?? globalThis;
    element.dispatchEvent(new Event('beforematch', { bubbles: true }));
    element.removeAttribute('hidden');
  }
  if (element.localName === 'details') element.setAttribute('open', '');
}
