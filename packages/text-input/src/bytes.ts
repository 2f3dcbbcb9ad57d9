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

/** Reads a file through one buffer. */
export async function* readFileBytes(path: string, { range, onProgress }: ReadFileOptions = {}): Bytes {
  const file = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const { start = 0, end = Number.POSITIVE_INFINITY } = range ?? {};
    const size = range ? end - start : inspect(file.fd).size;
    for (let position = start; position < end; ) {
      // Pipes and devices cannot seek, so a whole file is read without positions.
      const length = Math.min(CHUNK_BYTES, end - position);
      const { bytesRead } = await file.read(buffer, 0, length, range ? position : null);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
      if (size > 0) onProgress?.((position - start) / size);
    }
  } finally {
    await file.close();
  }
}

/** The same memory, with a Buffer's fast searches and conversions. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
