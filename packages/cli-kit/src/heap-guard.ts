import type { HeapGuard } from '@wordwright/shared/runtime/heap';
import { FatalError } from './errors.ts';

const MIB = 1024 * 1024;
/** The heap is measured whenever this much has been announced. */
const CHECK_INTERVAL_BYTES = 8 * MIB;
/** V8 gives up when collecting garbage no longer gets the heap below about this share of its limit. */
const USABLE_SHARE = 0.8;

/** The limit for lasting objects. V8's own figure also includes the space for young ones, which varies by version. */
function heapLimit(reported: number): number {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;
  const mebibytes = flags.match(/(?<=--max[-_]old[-_]space[-_]size=)\d+/g)?.at(-1);
  return mebibytes ? Math.min(Number(mebibytes) * MIB, reported) : reported * 0.85;
}

function collectGarbage(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  process.getBuiltinModule('node:vm').runInNewContext('gc()');
}

function checkRoom(bytes: number): void {
  // Loading this takes milliseconds, which a small input should not pay.
  const { getHeapStatistics } = process.getBuiltinModule('node:v8');
  const limit = heapLimit(getHeapStatistics().heap_size_limit);
  const needed = (): number => (getHeapStatistics().used_heap_size + bytes) / USABLE_SHARE;
  if (needed() <= limit) return;
  collectGarbage();
  if (needed() <= limit) return;
  const enough = 2 ** Math.ceil(Math.log2(Math.max(needed(), 2 * limit) / MIB));
  throw new FatalError(
    `the input needs a larger heap than ${Math.round(limit / MIB)} MiB; set NODE_OPTIONS=--max-old-space-size=${enough} or more`,
  );
}

/** A guard that ends the command with one line, where V8 would abort it. */
export function createHeapGuard(): HeapGuard {
  let unchecked = 0;
  return (bytes) => {
    unchecked += bytes;
    if (unchecked < CHECK_INTERVAL_BYTES) return;
    unchecked = 0;
    checkRoom(bytes);
  };
}
