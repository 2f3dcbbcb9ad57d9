// Keeps idle kernels, so that counting many short texts does not set one up for each.
import { hasDotlessI, hasElision, type Rules } from '@wordwright/tokeniser/internal';
import { Kernel } from './kernel.ts';

/** Setting up the first kernel takes about as long as counting this much text without one. */
export const WORTHWHILE_LENGTH = 32 * 1024;
/** Below this length, the calls to the kernel cost more than they save. */
export const SHORTEST_TEXT = 40;
/** A kernel that has held more entries than this has touched megabytes, so the collector may take it. */
const MAX_KEPT_ENTRIES = 16_384;

const idle: (Kernel | WeakRef<Kernel> | undefined)[] = [];
let lengthSeen = 0;

/** Rules with the same number spell every character alike, so they can use the same kernel. */
function spellingOf({ preserveCase, language }: Rules): number {
  return Number(preserveCase) + 2 * Number(hasDotlessI(language)) + 4 * Number(hasElision(language));
}

/** Lends a kernel for a text of at least this length. Returns `undefined` if none can run, or none is worth starting yet. */
export function borrowKernel(rules: Rules, length: number): Kernel | undefined {
  lengthSeen += length;
  if (length < SHORTEST_TEXT || lengthSeen < WORTHWHILE_LENGTH) return undefined;
  const spelling = spellingOf(rules);
  const kept = idle[spelling];
  idle[spelling] = undefined;
  return (kept instanceof Kernel ? kept : kept?.deref()) ?? Kernel.create();
}

/** Takes back a kernel that has been cleared. One whose count failed is never returned. */
export function returnKernel(kernel: Kernel, rules: Rules): void {
  idle[spellingOf(rules)] = kernel.peakEntries > MAX_KEPT_ENTRIES ? new WeakRef(kernel) : kernel;
}
