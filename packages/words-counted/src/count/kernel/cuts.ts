// Where UTF-8 can be cut without splitting a word.
import { isAsciiLetter } from '@wordwright/shared/unicode/latin';

const QUOTE = 0x22;
const COMMA = 0x2c;
const SLASH = 0x2f;
const FULL_STOP = 0x2e;
const LOWER_CASE_W = 0x77;
const SPACE = 0x20;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SOFT_HYPHEN_END = 0xad;

/**
 * Whether it is safe to cut after this byte. It is after a space, after a line end unless a soft hyphen comes before
 * it, and after a quote that follows ASCII, as in JSON.
 */
export function isSafeCut(bytes: Uint8Array, index: number): boolean {
  const byte = bytes[index];
  if (byte === SPACE || byte === TAB) return true;
  if (byte === QUOTE) return bytes[index - 1] < 0x80;
  if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) return false;
  const before = index - (bytes[index - 1] === CARRIAGE_RETURN ? 2 : 1);
  return before >= 0 && bytes[before] !== SOFT_HYPHEN_END;
}

/** The offset of the first safe cut, or 0 if there is none before `length`. */
export function firstCut(bytes: Uint8Array, length: number): number {
  for (let index = 0; index < length; index++) if (isSafeCut(bytes, index)) return index + 1;
  return 0;
}

/** Text without spaces can be cut after a comma that follows a letter, until a URL starts. Returns the last such offset, or 0. */
function lastCommaCut(bytes: Uint8Array, length: number): number {
  let cut = 0;
  for (let index = 1; index < length; index++) {
    const byte = bytes[index];
    if (byte > SLASH) continue;
    const before = bytes[index - 1];
    const followsW = (before | 0x20) === LOWER_CASE_W && (bytes[index - 2] | 0x20) === LOWER_CASE_W;
    if (byte === SLASH ? before === SLASH : byte === FULL_STOP && followsW) break;
    if (byte === COMMA && isAsciiLetter(before)) cut = index + 1;
  }
  return cut;
}

/** The offset of the last safe cut, or 0 if there is none before `length`. */
export function lastCut(bytes: Uint8Array, length: number): number {
  let cut = length;
  while (cut > 0 && !isSafeCut(bytes, cut - 1)) cut--;
  return cut || lastCommaCut(bytes, length);
}
