// The flat tree is the tree as it is displayed: a shadow root takes the place of its host's children, and the nodes
// that are assigned to a slot appear inside it. We extend it into frames. Nodes are told apart by `nodeType`, because
// `instanceof` fails for those of another frame.

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const CDATA_SECTION_NODE = 4;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_FRAGMENT_NODE = 11;

export function isElement(node: Node): node is Element {
  return node.nodeType === ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === TEXT_NODE || node.nodeType === CDATA_SECTION_NODE;
}

export function documentOf(node: Node): Document {
  return node.ownerDocument ?? (node as Document);
}

/** The host of a shadow root, or the frame of a document. */
export function ownerOf(tree: Node): Element | undefined {
  if (tree.nodeType === DOCUMENT_NODE) return (tree as Document).defaultView?.frameElement ?? undefined;
  return tree.nodeType === DOCUMENT_FRAGMENT_NODE ? (tree as ShadowRoot).host : undefined;
}

export function flatParent(node: Node): Node | undefined {
  return (node as Element).assignedSlot ?? node.parentNode ?? ownerOf(node);
}

/** Whether `inner` is `outer` or is inside it, also through shadow roots and frames. */
export function encloses(outer: Node, inner: Node): boolean {
  for (let node: Node | undefined = inner; node; node = ownerOf(node.getRootNode())) {
    if (outer.contains(node)) return true;
  }
  return false;
}
