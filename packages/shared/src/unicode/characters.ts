// Character classes as bit flags. The engine's own Unicode tables are asked once per code point.

/** A letter of a script that puts spaces between words. */
export const LETTER = 1;
export const DIGIT = 2;
export const MARK = 4;
/** A letter of a script written without spaces: Han, kana, Thai, Lao, Khmer or Burmese. */
export const UNSPACED = 8;
/** Has no width and does not end a word: a soft hyphen, ZWJ, ZWNJ, word joiner or direction mark. */
export const INVISIBLE = 16;
export const SPACE = 32;
export const UPPER = 64;
export const LOWER = 128;
const KNOWN = 256;

// The prolonged-sound, voicing and repeat marks belong to no one script, so they are listed by code point.
const UNSPACED_LETTER =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\u3006\u3031-\u3035\u303c\u30fc\uff70\uff9e\uff9f]/u;

// The system maps a page of this table only when a character on it turns up.
const classes = /* @__PURE__ */ new Uint16Array(0x110000);

/** The RegExps for Unicode properties take two milliseconds to compile, which English text need not wait for. */
function classifyAscii(character: string): number {
  if (/[a-z]/i.test(character)) return LETTER | (character < 'a' ? UPPER : LOWER);
  if (/\d/.test(character)) return DIGIT;
  return /\s/.test(character) ? SPACE : 0;
}

function classify(character: string): number {
  // Dashes, curly quotes and the ellipsis have no flags, like the punctuation of ASCII.
  if (/[\0-\x7f\u2010-\u2027]/.test(character)) return classifyAscii(character);
  if (/[\p{L}\p{Nl}]/u.test(character)) {
    if (UNSPACED_LETTER.test(character)) return UNSPACED;
    if (/[\p{Lu}\p{Lt}]/u.test(character)) return LETTER | UPPER;
    return /\p{Ll}/u.test(character) ? LETTER | LOWER : LETTER;
  }
  if (/\p{Nd}/u.test(character)) return DIGIT;
  if (/\p{M}/u.test(character)) return MARK;
  if (/[\u00ad\u061c\u180e\u200c-\u200f\u2060\ufeff]/.test(character)) return INVISIBLE;
  return /\p{White_Space}/u.test(character) ? SPACE : 0;
}

function learn(codePoint: number): number {
  classes[codePoint] = KNOWN | classify(String.fromCodePoint(codePoint));
  return classes[codePoint];
}

/** The flags of a code point. Test them with `&`: other bits may be set too. */
export function classOf(codePoint: number): number {
  return classes[codePoint] || learn(codePoint);
}
