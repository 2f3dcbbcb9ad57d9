// The part of the WebAssembly API that kernels need, declared here so that no package needs the DOM's types.
interface WebAssemblyApi {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
}

export interface KernelMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

function webAssembly(): WebAssemblyApi {
  return (globalThis as unknown as { WebAssembly: WebAssemblyApi }).WebAssembly;
}

/**
 * Returns a function that makes an instance of a kernel, with a memory of its own. The kernel is compiled on
 * the first call. Where WebAssembly or SIMD is missing or forbidden, or the address space has no room for
 * another memory, the function returns `undefined` and the caller takes its TypeScript path.
 */
export function kernelFactory<Exports>(hex: string): () => Exports | undefined {
  let compiled: object | undefined;
  let tried = false;
  return () => {
    try {
      if (!tried) {
        tried = true;
        const bytes = Uint8Array.from(hex.match(/../g) ?? [], (digits) => Number.parseInt(digits, 16));
        compiled = new (webAssembly().Module)(bytes);
      }
      return compiled && (new (webAssembly().Instance)(compiled).exports as Exports);
    } catch {
      return undefined;
    }
  };
}
