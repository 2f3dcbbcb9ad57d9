import { open } from 'node:fs/promises';
import { inspect } from './inspect.ts';

/** Chunks of bytes. A chunk may be overwritten once the next is asked for, so copy what you keep. */
export type Bytes = AsyncIterable<Uint8Array>;

const CHUNK_BYTES = 512 * 1024;

export interface ReadFileOptions {
  /** Read only from `start` up to `end`. */
  range?: { start: number; end: number };
  /** Hears what share is done, if the size is known. */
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
      // Its failure is met below, unless the caller stops first.
      ahead?.catch(() => {});
      yield chunk;
      if (size > 0) onProgress?.((position - start) / (Math.min(end, size) - start));
      chunk = await (ahead ?? read());
    }
  } finally {
    await file.close();
  }
}

/** Passes chunks on, and throws `refusal()` in place of the one that takes them over `maxBytes`. */
export async function* limitBytes(
  source: Bytes | Iterable<Uint8Array>,
  maxBytes: number,
  refusal: () => Error,
): Bytes {
  let length = 0;
  for await (const chunk of source) {
    length += chunk.length;
    if (length > maxBytes) throw refusal();
    yield chunk;
  }
}

/** The same memory, with a Buffer's fast searches and conversions. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
