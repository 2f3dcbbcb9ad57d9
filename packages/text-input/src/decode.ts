import { wholeCharactersLength } from '@wordwright/shared/unicode/utf8';
import { encodeUtf8 } from '@wordwright/shared/unicode/utf8-codec';
import { type ByteTools, toLatin1 } from './byte-tools.ts';
import { type Bytes, concatenate, withFullHead } from './bytes.ts';
import { MARKUP_HEAD_BYTES } from './declarations.ts';
import {
  type DecodeOptions,
  type Decoder,
  type DecoderLoader,
  encodingLabels,
  isUtf8Label,
} from './encoding.ts';
import { InputError } from './errors.ts';
import { platformDecoder } from './platform-decoder.ts';
import { isEnoughToSniff, markedEncoding } from './sniff.ts';
import { westernToUtf8 } from './western.ts';

/** Converts one chunk to whole UTF-8 characters; `last` flushes what was held back. */
type Transcoder = (chunk: Uint8Array, last: boolean) => Uint8Array;

const NOTHING = /* @__PURE__ */ new Uint8Array(0);
/** The standard has no decoder for these. They use only ASCII bytes, so ignoring the label would misread them. */
const RETIRED_LABEL = /^(?:(?:cs)?iso-?2022-?kr|iso-2022-cn(?:-ext)?|hz-gb-2312|utf-7)$/i;

function refuseInvalid(encoding: string): never {
  throw new InputError(
    { before: `is not valid ${encoding}; name the right encoding with`, option: 'encoding' },
    {
      code: 'ENCODING',
    },
  );
}

/** A strict decoder that keeps a byte-order mark, or `undefined` for an unknown label. */
export async function findDecoder(label: string, load?: DecoderLoader): Promise<Decoder | undefined> {
  if (!load) return platformDecoder(label);
  const { TextDecoder } = await load();
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    return undefined;
  }
}

function fromDecoder(decoder: Decoder): Transcoder {
  return (chunk, last) => {
    try {
      // Always in streaming mode: Node 20's one-shot Windows-1252 is wrong for ’ and €.
      return encodeUtf8(decoder.decode(chunk, { stream: true }) + (last ? decoder.decode() : ''));
    } catch (error) {
      if (error instanceof InputError) throw error;
      return refuseInvalid(decoder.encoding);
    }
  };
}

/** Valid UTF-8 passes through without a copy, and anything else goes to `repair`. */
function fromUtf8(tools: ByteTools, repair: (bytes: Uint8Array, sawUtf8: boolean) => Uint8Array): Transcoder {
  let held = NOTHING;
  let sawUtf8 = false;
  return (chunk, last) => {
    const bytes = held.length > 0 ? concatenate([held, chunk]) : chunk;
    const whole = bytes.subarray(0, last ? bytes.length : wholeCharactersLength(bytes));
    held = new Uint8Array(bytes.subarray(whole.length));
    if (!tools.isUtf8(whole)) return repair(whole, sawUtf8);
    sawUtf8 ||= !tools.isAscii(whole);
    return whole;
  };
}

function fromUtf8OrWestern(tools: ByteTools, onNotice: DecodeOptions['onNotice']): Transcoder {
  let hasNoticed = false;
  return fromUtf8(tools, (bytes, sawUtf8) => {
    const converted = westernToUtf8(bytes, sawUtf8, tools);
    if (!hasNoticed)
      onNotice?.({
        before: 'is not valid UTF-8, so it is read as Windows-1252;',
        option: 'encoding',
        after: ' overrides',
      });
    hasNoticed = true;
    return converted;
  });
}

async function chooseTranscoder(
  head: Uint8Array,
  options: DecodeOptions,
  tools: ByteTools,
): Promise<Transcoder> {
  for (const label of encodingLabels(head, options)) {
    if (isUtf8Label(label)) break;
    if (RETIRED_LABEL.test(label)) {
      throw new InputError(`is in ${label}, which is not supported; convert it to UTF-8 first`, {
        code: 'ENCODING',
      });
    }
    const decoder = await findDecoder(label, options.loadDecoder);
    if (decoder) return fromDecoder(decoder);
  }
  if (options.encoding !== undefined) return fromUtf8(tools, () => refuseInvalid('utf-8'));
  return fromUtf8OrWestern(tools, options.onNotice);
}

/** Passes on bytes that must be UTF-8, in chunks that split no character. It detects and repairs nothing. */
export async function* validUtf8(source: Bytes, tools: ByteTools): Bytes {
  const transcode = fromUtf8(tools, () => refuseInvalid('utf-8'));
  for await (const chunk of source) yield transcode(chunk, false);
  yield transcode(NOTHING, true);
}

/** Whether the start of a page is long enough to hold any declaration of its encoding. */
function isPastDeclarations(head: Uint8Array): boolean {
  return head.length >= MARKUP_HEAD_BYTES || /<(?:body|p|div|h1)[\s>]/i.test(toLatin1(head));
}

/** Turns text as people save it into valid UTF-8 without a byte-order mark. No chunk splits a character. */
export async function* toUtf8(source: Bytes, options: DecodeOptions, tools: ByteTools): Bytes {
  let transcode: Transcoder | undefined;
  let atStart = true;
  const isEnough = options.html || options.xml ? isPastDeclarations : isEnoughToSniff;
  for await (const chunk of withFullHead(source, isEnough)) {
    transcode ??= await chooseTranscoder(chunk, options, tools);
    const bytes = transcode(chunk, false);
    if (bytes.length === 0) continue;
    yield atStart && markedEncoding(bytes) ? bytes.subarray(3) : bytes;
    atStart = false;
  }
  const rest = transcode?.(NOTHING, true) ?? NOTHING;
  if (rest.length > 0) yield rest;
}
