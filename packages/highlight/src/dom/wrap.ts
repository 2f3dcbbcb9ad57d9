// Shows matches by putting them in elements. The original text node stays where it is, with the text before its
// first match, so a framework that holds it can still update or remove it. The rest moves to new nodes after it:
//
//     "A fox and a hen."   →   "A "  <span>"fox"</span>  " and a "  <span>"hen"</span>  "."
//      original                 original
import { currentName, type Fragment, type Hit, type Renderer } from './hits.ts';
import { keepingSelection, type TextMoved } from './selection.ts';

/** What was done to one text node. */
interface Split {
  /** The text that was left in the original node. */
  head: string;
  /** The new text nodes, in order. */
  pieces: Text[];
  wrappers: Element[];
}

/** What was made for one hit: an element for each of its fragments, and the text inside it. */
interface Wrapped {
  wrappers: Element[];
  fragments: Fragment[];
}

/** The fragments in one text node, in order, each with the hit that it belongs to and the class of that hit. */
type Marks = [Fragment, Wrapped, string][];

const allWrappers = /* @__PURE__ */ new WeakSet<Node>();

/** Whether any highlighter has made this node. */
export function isWrapper(node: Node): boolean {
  return allWrappers.has(node);
}

function splitNode(node: Text, marks: Marks, tag: string, moved: TextMoved): Split {
  const { data, ownerDocument } = node;
  const headLength = marks[0][0].start;
  const split: Split = { head: data.slice(0, headLength), pieces: [], wrappers: [] };
  const inserted = ownerDocument.createDocumentFragment();
  let done = headLength;

  function appendPiece(parent: ParentNode, end: number): Text {
    const piece = parent.appendChild(ownerDocument.createTextNode(data.slice(done, end)));
    split.pieces.push(piece);
    moved(node, done, end, piece, 0);
    done = end;
    return piece;
  }

  for (const [{ start, end }, wrapped, className] of marks) {
    if (start > done) appendPiece(inserted, start);
    const wrapper = inserted.appendChild(ownerDocument.createElement(tag));
    if (className !== '') wrapper.className = className;
    allWrappers.add(wrapper);
    split.wrappers.push(wrapper);
    wrapped.wrappers.push(wrapper);
    wrapped.fragments.push({ node: appendPiece(wrapper, end), start: 0, end: end - start });
  }
  if (done < data.length) appendPiece(inserted, data.length);
  node.deleteData(headLength, data.length);
  node.after(inserted);
  return split;
}

function isEditable({ parentElement, ownerDocument }: Text): boolean {
  return (
    ownerDocument.designMode === 'on' ||
    Boolean(parentElement?.closest('[contenteditable]:not([contenteditable=false])'))
  );
}

function joinNode(node: Text, { head, pieces, wrappers }: Split, moved: TextMoved): void {
  for (const wrapper of wrappers) wrapper.replaceWith(...wrapper.childNodes);
  // A script that sets the node's text, as React does, means to replace all the text that the node once had.
  const isReplaced = node.data !== head && !isEditable(node);
  for (const piece of pieces) {
    // A piece that the page has moved or separated from the node stays where it is.
    if (piece !== node.nextSibling) continue;
    moved(piece, 0, piece.length, node, node.length);
    if (!isReplaced) node.appendData(piece.data);
    piece.remove();
  }
}

function documentsOf(hits: readonly Hit[]): Set<Document> {
  return new Set(hits.map(({ fragments }) => fragments[0].node.ownerDocument));
}

export function createWrapper(tag: string): Renderer {
  const splits = new Map<Text, Split>();
  const wrappedHits = new Map<Hit, Wrapped>();
  return {
    add(hits) {
      const marksByNode = new Map<Text, Marks>();
      for (const hit of hits) {
        const wrapped: Wrapped = { wrappers: [], fragments: [] };
        wrappedHits.set(hit, wrapped);
        for (const fragment of hit.fragments) {
          const marks = marksByNode.get(fragment.node) ?? [];
          marksByNode.set(fragment.node, marks);
          marks.push([fragment, wrapped, hit.className]);
        }
      }
      keepingSelection(documentsOf(hits), (moved) => {
        for (const [node, marks] of marksByNode) splits.set(node, splitNode(node, marks, tag, moved));
      });
    },
    remove(hits) {
      keepingSelection(documentsOf(hits), (moved) => {
        for (const hit of hits) {
          wrappedHits.delete(hit);
          for (const { node } of hit.fragments) {
            const split = splits.get(node);
            if (split) joinNode(node, split, moved);
            splits.delete(node);
          }
        }
      });
    },
    setCurrent(hit, isCurrent) {
      for (const wrapper of (wrappedHits.get(hit) as Wrapped).wrappers) {
        wrapper.classList.toggle(currentName(hit.className), isCurrent);
        if (wrapper.className === '') wrapper.removeAttribute('class');
      }
    },
    fragmentsOf: (hit) => (wrappedHits.get(hit) as Wrapped).fragments,
  };
}
