// Reads bytes that are not UTF-8 as Windows-1252, but only where the result looks like a Western language.
// Every byte string decodes in Windows-1252, so without this test GBK or Cyrillic would be silently misread.
import { encodeUtf8 } from '@wordwright/shared/unicode/utf8-codec';
import { type ByteTools, toLatin1 } from './byte-tools.ts';
import { InputError } from './errors.ts';

// One well-formed multi-byte character, over bytes that are held in a Latin-1 string.
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/g;
const UTF8_CHARACTER_OR_STRAY = /* @__PURE__ */ new RegExp(`${UTF8_CHARACTER.source}|([\\x80-\\xff])`, 'g');

const ACCENTED = /[À-ÖØ-öø-ÿŠšŒœŽžŸ]/g;
const PUNCTUATION = /[\u00a0\u00ad‘’‚“”„«»‹›–—…•·¿¡´]/g;

/** The characters of the bytes 0x80 to 0x9f, the only ones in which Windows-1252 differs from Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** Western text has few non-ASCII characters in a row, and no symbols inside its words. */
function isPlausible(run: string, lettersBeside: number): boolean {
  if (/[\x80-\x9f]/.test(run)) return false;
  const rest = run.replace(PUNCTUATION, '');
  const symbols = rest.replace(ACCENTED, '').length;
  const letters = rest.length - symbols;
  if (symbols > 0) return letters === 0 && symbols <= 2 && lettersBeside < 2; // 5 €, m², but not by³o
  if (letters === 0) return true;
  return lettersBeside > 0 ? letters <= 4 : letters === 1; // déjà, à, but not ÖÐÎÄ
}

function looksWestern(text: string): boolean {
  let total = 0;
  let odd = 0;
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]+/g)) {
    const beside = (text[index - 1] ?? '') + (text[index + run.length] ?? '');
    total += run.length;
    // One odd byte proves nothing: it is the stray byte of a damaged file.
    if (!isPlausible(run, beside.replace(/[^a-z]/gi, '').length)) odd += run.length;
  }
  return odd <= Math.max(1, total * 0.08);
}

function repairStrays(latin1: string): string {
  return latin1.replace(UTF8_CHARACTER_OR_STRAY, (character, stray?: string) =>
    stray ? toLatin1(encodeUtf8(decodeWindows1252(stray))) : character,
  );
}

/**
 * Converts a chunk that is not valid UTF-8. Where UTF-8 characters outnumber the stray bytes, or `mixed` says
 * that the input held some before, only the strays are converted. Elsewhere what looks like UTF-8, such as the
 * end of `CAFÉ”`, is an accident.
 */
export function westernToUtf8(bytes: Uint8Array, mixed: boolean, tools: ByteTools): Uint8Array {
  const latin1 = tools.toLatin1(bytes);
  const strays = latin1.replace(UTF8_CHARACTER, ' ');
  const strayCount = strays.replace(/[\0-\x7f]+/g, '').length;
  const characterCount = latin1.match(UTF8_CHARACTER)?.length ?? 0;
  const onlyStrays = characterCount > 0 && (mixed || characterCount >= strayCount);
  const text = decodeWindows1252(onlyStrays ? strays : latin1);
  if (!looksWestern(text)) {
    throw new InputError(
      {
        before: 'is neither UTF-8 nor Western text; name its encoding with',
        option: 'encoding',
        after: ' (such as gbk, shift_jis or windows-1251)',
      },
      { code: 'ENCODING' },
    );
  }
  return onlyStrays ? tools.fromLatin1(repairStrays(latin1)) : encodeUtf8(text);
}
