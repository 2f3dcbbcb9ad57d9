// What the option `ignoreAccents` ignores, in every package that has it.
import { spellCharacter } from './latin.ts';

// The combining marks of Latin, Greek, Cyrillic, Hebrew and Arabic, and the Arabic stretching stroke (tatweel). The
// marks of Indic, Thai and Japanese writing are not accents, and neither is the slash of ≠.
const ACCENTS = /(?=\p{M})[\u0300-\u0337\u0339-\u08ff\u1ab0-\u1aff\u1dc0-\u1dff]|\u0640/gu;

// The engine's Unicode tables are slow, so each character of the basic plane is looked up once.
const plainForms = /* @__PURE__ */ new Map<string, string>();

/** Drops the accents from text in NFD, and gives Latin letters such as ø, ł and æ their spelling in ASCII. */
export function removeDecomposedAccents(decomposed: string): string {
  return decomposed.replace(ACCENTS, '').replace(/(?![a-zA-Z])\p{sc=Latn}/gu, (letter) => {
    const lower = letter.toLowerCase();
    const plain = /[a-z]+/.exec(spellCharacter(lower))?.[0] ?? letter;
    return letter === lower ? plain : plain.toUpperCase();
  });
}

function plainFormOf(character: string): string {
  let plain = plainForms.get(character);
  if (plain === undefined) {
    const decomposed = character.normalize('NFD');
    const stripped = removeDecomposedAccents(decomposed);
    plain = stripped === decomposed ? character : stripped.normalize();
    if (character.length === 1) plainForms.set(character, plain);
  }
  return plain;
}

/**
 * Drops the accents from any text. Each code point is replaced on its own: é by e, ß by ss, and a combining accent
 * by nothing. A character with no accent, such as a Hangul syllable, stays exactly as it is.
 */
export function removeAccents(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.replace(/[^\0-\x7f]/gu, plainFormOf) : text;
}
