// V8 aborts the whole process when its heap is full, with no error that could be caught. Code that keeps much of its
// input therefore announces what it is about to allocate, and a command refuses the input while it still can.

/** Throws if the heap has no room for so many more bytes. */
export type HeapGuard = (bytes: number) => void;

// A command may load a second copy of this module, in a peer package. The copies meet at this key.
const GUARD: unique symbol = /* @__PURE__ */ Symbol.for('wordwright.heap');

type Guarded = { [GUARD]?: HeapGuard };

export function setHeapGuard(guard: HeapGuard | undefined): void {
  (globalThis as Guarded)[GUARD] = guard;
}

/**
 * Announces that about so many more bytes of the heap will be needed. Call it before one large allocation, or for each
 * of many small ones, since small announcements cost almost nothing. In a command it throws if there is no room. In a
 * library it does nothing, because the heap is the program's own business.
 */
export function needHeap(bytes: number): void {
  (globalThis as Guarded)[GUARD]?.(bytes);
}
