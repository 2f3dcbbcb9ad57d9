import { open } from 'node:fs/promises';
import { needHeap } from '@wordwright/shared/runtime/heap';
import { type Bytes, CHUNK_BYTES } from './bytes.ts';
import { inspect } from './inspect.ts';

export interface ReadFileOptions {
  /** Read only from `start` up to `end`. */
  range?: { start: number; end: number };
  /** Receives the fraction that has been read, if the size is known. */
  onProgress?: (fraction: number) => void;
}

/** Reads a file through two buffers: one is filled while the caller works on the other. */
export async function* readFileBytes(path: string, { range, onProgress }: ReadFileOptions = {}): Bytes {
  const file = await open(path);
  try {
    const { size, isFile } = inspect(file.fd);
    const { start = 0, end = Number.POSITIVE_INFINITY } = range ?? {};
    const buffers = [Buffer.allocUnsafe(CHUNK_BYTES), Buffer.allocUnsafe(CHUNK_BYTES)];
    let position = start;
    const read = async (): Promise<Uint8Array> => {
      const [buffer] = buffers.reverse();
      const length = Math.min(CHUNK_BYTES, end - position);
      const { bytesRead } = await file.read(buffer, 0, length, isFile ? position : null);
      position += bytesRead;
      return buffer.subarray(0, bytesRead);
    };
    for (let chunk = await read(); chunk.length > 0; ) {
      // A read from a pipe may never return, and would keep the process alive after its caller has stopped.
      const ahead = isFile ? read() : undefined;
      // A failed read is reported by the `await` below, unless the caller stops first.
      ahead?.catch(() => {});
      // The caller may keep what it reads.
      needHeap(chunk.length);
      yield chunk;
      if (size > 0) onProgress?.((position - start) / (Math.min(end, size) - start));
      chunk = await (ahead ?? read());
    }
  } finally {
    await file.close();
  }
}
