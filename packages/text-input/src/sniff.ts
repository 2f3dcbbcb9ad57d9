// What the first bytes of an input say about it.
import { wholeCharactersLength } from '@wordwright/shared/unicode/utf8';
import { PORTABLE_TOOLS, toLatin1 } from './byte-tools.ts';
import { InputError } from './errors.ts';

/** No more of an input than this is looked at. */
export const SNIFF_BYTES = 4096;
/** Every signature ends within this many bytes. */
const SIGNATURE_BYTES = 512;

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-\d/, 'a PDF, not plain text; pipe it from: prose file.pdf'],
  [/^\x89PNG/, 'a PNG image, not text'],
  [/^\xff\xd8\xff/, 'a JPEG image, not text'],
  [/^GIF8[79]a[\s\S]{0,7}[\0-\x08\x80-\xff]/, 'a GIF image, not text'],
  [/^RIFF[\s\S]{4}(?:WEBP|WAVE|AVI )/, 'a media file, not text'],
  [
    /^PK(?:\x03\x04|\x05\x06)/,
    'a zip archive or a document, not plain text; pipe a document from: prose file.docx',
  ],
  [/^\x1f\x8b/, 'a gzip archive, not plain text; pipe it from: prose file.gz'],
  [/^[\s\S]{257}ustar(?:\0| {2}\0)/, 'a tar archive, not text; unpack it first'],
  [/^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, 'a compressed archive, not text; unpack it first'],
  [/^\xd0\xcf\x11\xe0/, 'an old or password-protected office document, not text; save it as text or .docx'],
  [/^\{\\rtf\d/, 'an RTF document, not plain text; save it as text or .docx'],
  [/^\x7fELF/, 'a program, not text'],
];

/** The encoding that a byte-order mark declares. */
export function markedEncoding(head: Uint8Array): string | undefined {
  // Every mark starts with a NUL or a byte beyond ASCII.
  if (head[0] > 0 && head[0] < 0x80) return undefined;
  const start = toLatin1(head.subarray(0, 4));
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') {
    throw new InputError('is UTF-32, which is not supported; convert it first: iconv -f UTF-32 -t UTF-8', {
      code: 'ENCODING',
    });
  }
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** In UTF-16 every other byte names a Unicode block, and the alphabets' blocks are all 0x10 or lower. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const pairs = sample.length >> 1;
  if (pairs < 2 || !sample.includes(0)) return undefined;
  const low = [0, 0];
  const nuls = [0, 0];
  sample.forEach((byte, index) => {
    if (byte <= 0x10) low[index & 1]++;
    if (byte === 0) nuls[index & 1]++;
  });
  const holdsBlocks = (side: number): boolean => low[side] > pairs * 0.75 && nuls[side] > nuls[1 - side] * 4;
  return holdsBlocks(1) ? 'utf-16le' : holdsBlocks(0) ? 'utf-16be' : undefined;
}

/** Text has a stray NUL or control character at most; bell, backspace, white space and escape are text. */
function looksBinary(sample: Uint8Array): boolean {
  let nuls = 0;
  let controls = 0;
  for (let index = 0; index < sample.length; index++) {
    const byte = sample[index];
    if (byte >= 0x20) continue;
    if (byte === 0) nuls++;
    else if (byte < 0x07 || (byte > 0x0d && byte !== 0x1b)) controls++;
  }
  const valid = nuls === 0 || PORTABLE_TOOLS.isUtf8(sample.subarray(0, wholeCharactersLength(sample)));
  const suspects = valid ? controls : controls + nuls;
  return (suspects > 3 && suspects > sample.length * 0.04) || (nuls > 8 && nuls > sample.length * 0.6);
}

/** Whether the start of an input is long enough to examine. One line is, so that a live pipe gets its answer. */
export function isEnoughToSniff(head: Uint8Array): boolean {
  return head.length >= SIGNATURE_BYTES || head.includes(0x0a) || head.includes(0x0d);
}

/** Throws for a file that starts with the signature of a format other than text. */
export function refuseKnownKinds(head: Uint8Array): void {
  const start = toLatin1(head.subarray(0, SIGNATURE_BYTES));
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) throw new InputError(`is ${known[1]}`, { code: 'NOT_TEXT' });
}

/**
 * Whether a sample has a byte below 0x20 other than the white space from tab to carriage return. Nearly all text has
 * none, and a folder has thousands of samples, so it tests four bytes at a time.
 */
function hasOddControls(sample: Uint8Array): boolean {
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const whole = sample.length & ~3;
  let found = 0;
  for (let index = 0; index < whole; index += 4) {
    const bytes = view.getInt32(index);
    const low = bytes & 0x7f7f7f7f;
    // Adding 0x80 - n to seven bits sets the eighth if they are at least n.
    const isWhiteSpace = (low + 0x77777777) & ~(low + 0x72727272);
    found |= ~(bytes | (low + 0x60606060) | isWhiteSpace);
  }
  return (found & 0x80808080) !== 0 || sample.subarray(whole).some((byte) => byte < 0x20);
}

/** The encoding that the first bytes reveal without a mark, if they do. Throws for binary data. */
export function sniffEncoding(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, SNIFF_BYTES);
  if (!hasOddControls(sample)) return undefined;
  const encoding = unmarkedUtf16(sample);
  if (!encoding && looksBinary(sample)) {
    throw new InputError(
      { before: 'is binary data, not text; if it is text, name its encoding with', option: 'encoding' },
      { code: 'NOT_TEXT' },
    );
  }
  return encoding;
}
