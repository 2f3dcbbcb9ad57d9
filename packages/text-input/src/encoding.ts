// Which encoding an input is in.

import { declaredEncodings } from './declarations.ts';
import type { Message } from './message.ts';
import { markedEncoding, refuseKnownKinds, sniffEncoding } from './sniff.ts';

/** The part of `TextDecoder` that is used here. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Loads a module whose `TextDecoder` follows the WHATWG Encoding standard exactly. */
export type DecoderLoader = () => Promise<{
  TextDecoder: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
}>;

export interface DecodeOptions {
  /** A WHATWG encoding label, such as `gbk`. Only a byte-order mark outranks it. */
  encoding?: string;
  /** The encoding that the input's source declares, as an HTTP header does. `encoding` outranks it. */
  declared?: string;
  /** The input is HTML, so its `<meta charset>` or its XML declaration counts. */
  html?: boolean;
  /** The input is XML, so its declaration counts. */
  xml?: boolean;
  /** Without this the platform's decoder is used, and text that it would get wrong is refused. */
  loadDecoder?: DecoderLoader;
  /** Called once per input if the encoding is a guess. */
  onNotice?: (message: Message) => void;
}

/**
 * The labels of the encodings that an input may be in, best first. A reader takes the first that it knows, since
 * the HTML standard ignores an unknown label. The last is always `utf-8`. Throws for binary data.
 */
export function* encodingLabels(head: Uint8Array, options: DecodeOptions): Iterable<string> {
  refuseKnownKinds(head);
  for (const label of [markedEncoding(head), options.encoding, options.declared]) if (label) yield label;
  const sniffed = sniffEncoding(head);
  if (sniffed) yield sniffed;
  if (options.html || options.xml) yield* declaredEncodings(head, options.html ?? false);
  yield 'utf-8';
}

export function isUtf8Label(label: string): boolean {
  return /^utf-?8$/i.test(label);
}

/** The label of the likeliest encoding of an input, given its first bytes. Throws for binary data. */
export function detectEncoding(head: Uint8Array, options: DecodeOptions): string {
  const [label] = encodingLabels(head, options);
  return isUtf8Label(label) ? 'utf-8' : label;
}
