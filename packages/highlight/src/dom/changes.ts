// Turns mutation records into the smallest parts of the page's text that have to be read again.
import { flatParent, isElement } from './flat-tree.ts';
import { isWrapper } from './wrap.ts';

/** The changes to the text since it was last read. */
export interface Changes {
  /** The nodes that have changed, and all their ancestors. */
  around: Set<Node>;
  /** The nodes whose children have to be listed again. */
  parents: Set<Node>;
  /** The nodes that have to be read again in full, if they are still in the page. */
  replaced: Set<Node>;
}

export function noChanges(): Changes {
  return { around: new Set(), parents: new Set(), replaced: new Set() };
}

function addParent({ around, parents }: Changes, start: Node | undefined): void {
  let isParent = true;
  for (let node = start; node; node = flatParent(node)) {
    around.add(node);
    if (isParent) parents.add(node);
    // Text, wrappers, shadow roots and documents may have no copy with children, so the element above stands in.
    isParent &&= !isElement(node) || isWrapper(node);
  }
}

/** Adds all the slots of a shadow host, because its children may have moved between them. */
function addSlotsOf(changes: Changes, host: Node | null): void {
  for (const slot of (host as Element | null)?.shadowRoot?.querySelectorAll('slot') ?? [])
    addParent(changes, slot);
}

export function addReplaced(changes: Changes, node: Node): void {
  changes.replaced.add(node);
  addParent(changes, flatParent(node) ?? node);
}

/** Adds a record if it can change the text. Most attributes can only change how that is displayed. */
export function addRecord(changes: Changes, record: MutationRecord, hasExclude: boolean): void {
  const { attributeName, target, removedNodes } = record;
  if (!attributeName) {
    for (const node of removedNodes) changes.replaced.add(node);
    addParent(changes, target);
    addSlotsOf(changes, target);
  } else if (attributeName === 'slot' || (hasExclude && attributeName !== 'style')) {
    addReplaced(changes, target);
    addSlotsOf(changes, target.parentNode);
  }
}
