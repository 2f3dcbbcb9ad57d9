// A highlighter that wraps changes the text nodes that other highlighters of the same text depend on. They therefore
// take turns like a stack: those that wrapped later undo their work first, and redo it afterwards.
import { encloses } from './flat-tree.ts';
import type { PageWatcher } from './page-watcher.ts';

export interface Neighbour {
  readonly root: Node;
  readonly wraps: boolean;
  readonly watcher: PageWatcher;
  /** Removes the highlights and forgets the page's text. */
  forget(): void;
  /** Brings the highlights up to date with the page. */
  refresh(): void;
}

/** The highlighters that have not been cleared, oldest first. One whose part of the page is gone can be collected. */
const active = /* @__PURE__ */ new Set<WeakRef<Neighbour>>();
let isEditing = false;

/** Registers a highlighter, and returns a function that removes it again. */
export function register(highlighter: Neighbour): () => void {
  const reference = new WeakRef(highlighter);
  active.add(reference);
  return () => active.delete(reference);
}

function activeHighlighters(): Neighbour[] {
  return [...active].flatMap((reference) => {
    const highlighter = reference.deref();
    if (!highlighter) active.delete(reference);
    return highlighter ?? [];
  });
}

function overlaps({ root }: Neighbour, others: readonly Neighbour[]): boolean {
  return others.some((other) => encloses(root, other.root) || encloses(other.root, root));
}

/** Runs an edit of `editor`'s highlights, in such a way that no highlighter is disturbed by it. */
export function editInTurn(editor: Neighbour, edit: () => void): void {
  if (!editor.wraps || isEditing) {
    edit();
    return;
  }
  const all = activeHighlighters();
  const stack = [editor];
  for (const other of all.slice(all.indexOf(editor) + 1))
    if (other.wraps && overlaps(other, stack)) stack.push(other);
  const affected = all.filter((other) => stack.includes(other) || overlaps(other, stack));
  const wrapping = affected.filter(({ wraps }) => wraps);
  const later = stack.slice(1);

  isEditing = true;
  try {
    for (const { watcher } of wrapping) watcher.markStaleIfChanged();
    for (const other of [...later].reverse()) other.forget();
    edit();
  } finally {
    try {
      for (const other of later) other.refresh();
    } finally {
      for (const { watcher } of wrapping) watcher.discardRecords();
      isEditing = false;
    }
  }
  for (const other of affected) if (!other.wraps) other.refresh();
}
