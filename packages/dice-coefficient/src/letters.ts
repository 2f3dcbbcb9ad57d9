// Gives each letter a small code, the same for all its cases, when it is first seen.

import { caselessCodePoint } from '@wordwright/shared/unicode/case-folding';
import { classOf, MARK, SPACE } from '@wordwright/shared/unicode/characters';
import { CODE_COUNT, UNKNOWN, UNSUPPORTED, WORD_BREAK } from './letter-codes.ts';

export const codesByUnit = /* @__PURE__ */ new Uint16Array(0x10000);
let nextCode = WORD_BREAK + 1;

/** Whether a code unit is a whole character that NFC neither changes nor joins to the one before it. */
function standsAlone(unit: number): boolean {
  // Han and Hangul have more characters than there are codes, so they come here repeatedly and need a quick test.
  if (unit >= 0x3400 && unit < 0xd800) return !(classOf(unit) & MARK);
  const character = String.fromCharCode(unit);
  return !/[\p{M}\p{Cs}\u1100-\u11ff]/u.test(character) && character.normalize() === character;
}

function codeFor(unit: number): number {
  if (classOf(unit) & SPACE) return WORD_BREAK;
  if (!standsAlone(unit)) return UNSUPPORTED;
  const letter = caselessCodePoint(unit);
  if (codesByUnit[letter] === UNKNOWN) codesByUnit[letter] = nextCode++;
  return codesByUnit[letter];
}

/** Assigns codes to a text's letters, and returns whether all have one. When the codes run out, all are reset. */
export function assignCodes(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (nextCode === CODE_COUNT) {
      codesByUnit.fill(UNKNOWN);
      nextCode = WORD_BREAK + 1;
      return false;
    }
    const unit = text.charCodeAt(index);
    if (codesByUnit[unit] === UNKNOWN) codesByUnit[unit] = codeFor(unit);
    if (codesByUnit[unit] === UNSUPPORTED) return false;
  }
  return true;
}
