// Two copies of the library: one that has WebAssembly, and one that has never seen it.
import { expect, test, vi } from 'vitest';

const realWebAssembly = globalThis.WebAssembly;
const KERNEL_ENTRIES = { strips: 'advance', lcs: 'score' };
const entriesCalled = new Set();

/** The real thing, but it records which kernels have run. */
const recordingWebAssembly = {
  Module: realWebAssembly.Module,
  Instance: class {
    exports;
    constructor(module) {
      const { exports } = new realWebAssembly.Instance(module);
      this.exports = { ...exports };
      for (const name of Object.values(KERNEL_ENTRIES)) {
        this.exports[name] = (...args) => {
          entriesCalled.add(name);
          return exports[name](...args);
        };
      }
    }
  },
};

async function loadEngine(webAssembly) {
  vi.resetModules();
  return { webAssembly, library: await import('../src/index.ts') };
}

const engines = [await loadEngine(recordingWebAssembly), await loadEngine(undefined)];

/** Checks the library with WebAssembly, and then without. */
export function onBothEngines(check) {
  for (const { webAssembly, library } of engines) {
    globalThis.WebAssembly = webAssembly;
    try {
      check(library);
    } finally {
      globalThis.WebAssembly = realWebAssembly;
    }
  }
}

/** The names of the kernels that run during `work`. */
export function kernelsUsedBy(work) {
  entriesCalled.clear();
  work();
  return Object.keys(KERNEL_ENTRIES).filter((kernel) => entriesCalled.has(KERNEL_ENTRIES[kernel]));
}

/** A test that fails unless this kernel runs. Otherwise TypeScript would take over and give the same answers. */
export function testKernel(kernel, name, body) {
  test(name, () => expect(kernelsUsedBy(body)).toContain(kernel));
}
