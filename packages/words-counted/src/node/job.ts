import type { DecodeOptions } from '@wordwright/text-input';
import type { InputFormat } from '../documents/formats.ts';
import type { Plan } from '../options.ts';

/** How to read and count one input. The library and the command both make one. */
export interface Job {
  plan: Plan;
  decoding: DecodeOptions;
  /** Overrides what the name or the server says. */
  format?: InputFormat;
  /** How many threads may share a file. Left out, that follows the file's size and the machine's cores. */
  jobs?: number;
  /** For a download, in milliseconds. */
  timeout?: number;
  /** Hears what share of a file is done. */
  onProgress?: (fraction: number) => void;
}
