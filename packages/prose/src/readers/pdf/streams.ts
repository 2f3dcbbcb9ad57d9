// Finds the streams of a PDF that may hold drawing operators. A stream is never packed inside another object, so it can
// be found without the cross-reference table:
//
//   12 0 obj <</Filter/FlateDecode/Length 80>> stream … endstream
import { fromLatin1, toLatin1 } from '@wordwright/text-input/internal';
import { MIB } from '../../errors.ts';

export interface ContentStream {
  number: number;
  generation: number;
  dictionary: string;
  /** The part of the file from the start of the dictionary to the end of the data. */
  bytes: Uint8Array;
  /** The unpacked data, with one character for each byte. It is `undefined` if it is encrypted, broken or huge. */
  content: string | undefined;
}

/** Unpacks zlib data to a string with one character for each byte. It throws if that is broken or longer than the limit. */
export type Inflater = (packed: Uint8Array, maxLength: number) => string | Promise<string>;

const MAX_CONTENT_BYTES = 128 * MIB;
const MAX_DICTIONARY_BYTES = 64 * 1024;
const CARRIAGE_RETURN = 0x0d;
const LINE_FEED = 0x0a;

const OBJECT = fromLatin1('obj');
const STREAM = fromLatin1('stream');
const END_STREAM = fromLatin1('endstream');

const OBJECT_NUMBER = /(\d+)\s+(\d+)\s+$/;
const DIRECT_LENGTH = /\/Length\s+(\d+)\s*[/>]/;
const FORM = /\/Subtype\s*\/Form\b/;
/** Images, fonts, colour profiles, functions and the file's own tables have one of these keys. */
const NOT_CONTENT = /\/(?:Type|Subtype|Length1|N|FunctionType|ShadingType)\b/;
const DEFLATED = /\/Filter\s*(?:\/FlateDecode|\[\s*\/FlateDecode\s*\])/;

export function isForm({ dictionary }: Pick<ContentStream, 'dictionary'>): boolean {
  return FORM.test(dictionary);
}

function isAt(data: Uint8Array, word: Uint8Array, offset: number): boolean {
  for (let index = 0; index < word.length; index++) if (data[offset + index] !== word[index]) return false;
  return true;
}

function indexOf(data: Uint8Array, word: Uint8Array, from: number): number {
  let offset = data.indexOf(word[0], from);
  while (offset >= 0 && !isAt(data, word, offset)) offset = data.indexOf(word[0], offset + 1);
  return offset;
}

function lastIndexOf(data: Uint8Array, word: Uint8Array): number {
  let offset = data.length - word.length;
  while (offset >= 0 && !isAt(data, word, offset)) offset--;
  return offset;
}

async function unpack(
  dictionary: string,
  packed: Uint8Array,
  inflate: Inflater,
): Promise<string | undefined> {
  if (packed.length > MAX_CONTENT_BYTES || dictionary.includes('/DecodeParms')) return undefined;
  if (!dictionary.includes('/Filter')) return toLatin1(packed);
  if (!DEFLATED.test(dictionary)) return undefined;
  try {
    return await inflate(packed, MAX_CONTENT_BYTES);
  } catch {
    // What to make of it is up to PDF.js.
    return undefined;
  }
}

/** The contents of pages and forms, and a few other streams that look the same, in the order of the file. */
export async function* contentStreamsOf(data: Uint8Array, inflate: Inflater): AsyncIterable<ContentStream> {
  let end = 0;
  for (let keyword = indexOf(data, STREAM, 0); keyword >= 0; keyword = indexOf(data, STREAM, end)) {
    const searchStart = Math.max(end, keyword - MAX_DICTIONARY_BYTES);
    const object = searchStart + lastIndexOf(data.subarray(searchStart, keyword), OBJECT);
    let start = keyword + STREAM.length;
    if (data[start] === CARRIAGE_RETURN) start++;
    if (data[start] === LINE_FEED) start++;
    end = start;
    if (object < searchStart) continue;
    const numbers = OBJECT_NUMBER.exec(toLatin1(data.subarray(Math.max(0, object - 24), object)));
    const dictionary = toLatin1(data.subarray(object + OBJECT.length, keyword)).trim();
    if (!numbers || !dictionary.endsWith('>>')) continue;
    // The length steps over the streams of a PDF that is attached to this one.
    const dataEnd = indexOf(data, END_STREAM, start + Number(DIRECT_LENGTH.exec(dictionary)?.[1] ?? 0));
    if (dataEnd < 0) return;
    end = dataEnd + END_STREAM.length;
    if (NOT_CONTENT.test(dictionary) && !isForm({ dictionary })) continue;
    yield {
      number: Number(numbers[1]),
      generation: Number(numbers[2]),
      dictionary,
      bytes: data.subarray(object + OBJECT.length, dataEnd),
      content: await unpack(dictionary, data.subarray(start, dataEnd), inflate),
    };
  }
}
