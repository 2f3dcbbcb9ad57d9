import { type Bytes, inChunks } from '@wordwright/text-input/internal';
import { damaged } from '../errors.ts';

/** Deflate expands about a thousandfold at most, so this bounds what one step can unpack. */
const STEP_BYTES = 16 * 1024;

/** One of fflate's streams. */
interface Inflater {
  push(chunk: Uint8Array, isFinal?: boolean): void;
}

/** Feeds compressed bytes to a stream in small steps, and yields what it unpacks. */
export async function* inflate(
  source: Bytes | Iterable<Uint8Array>,
  create: (onData: (bytes: Uint8Array) => void) => Inflater,
): Bytes {
  const unpacked: Uint8Array[] = [];
  const inflater = create((bytes) => unpacked.push(bytes));
  const push = (step: Uint8Array, isFinal: boolean): Uint8Array[] => {
    try {
      // The stream keeps its input, and the source may overwrite its chunks.
      inflater.push(new Uint8Array(step), isFinal);
    } catch (error) {
      throw damaged('its compressed data is broken', error);
    }
    return unpacked.splice(0);
  };
  for await (const chunk of source) {
    for await (const step of inChunks(chunk, STEP_BYTES)) yield* push(step, false);
  }
  yield* push(new Uint8Array(0), true);
}
