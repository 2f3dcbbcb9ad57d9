import { type KernelMemory, kernelFactory } from '@wordwright/shared/runtime/wasm';
import { binary } from '../../generated/strips.ts';
import { alphabetSize, type Workspace } from './workspace.ts';

interface Address {
  value: number;
}

interface StripsKernel {
  memory: KernelMemory;
  reserve(capacity: number, alphabet: number): number;
  symbols: Address;
  deltas: Address;
  advance: Workspace['advance'];
}

const VECTOR_ROWS = 128;
const MAX_VECTORS = 8;
/** The kernel's addresses are signed 32-bit numbers, and it needs 11 bytes per symbol. */
const MAX_CAPACITY = 2 ** 27;

const createKernel = /* @__PURE__ */ kernelFactory<StripsKernel>(binary);

/** A tall strip keeps the processor busy, but it covers cells outside a narrow band. */
function stripHeight(bandWidth: number): number {
  return VECTOR_ROWS * Math.min(MAX_VECTORS, 1 + Math.floor(bandWidth / VECTOR_ROWS));
}

/** A workspace inside a new instance of the kernel, or `undefined` where the kernel cannot run. */
export function createKernelWorkspace(capacity: number): Workspace | undefined {
  const kernel = capacity <= MAX_CAPACITY ? createKernel() : undefined;
  if (!kernel?.reserve(capacity, alphabetSize(capacity))) return undefined;
  const { buffer } = kernel.memory;
  return {
    symbols: new Int32Array(buffer, kernel.symbols.value, capacity),
    deltas: new Uint8Array(buffer, kernel.deltas.value, capacity),
    stripHeight,
    advance: kernel.advance,
  };
}
