// Reduces text to the letters a to z, which are the only ones that the phonetic rules know.

// Letters that Unicode does not decompose into a letter and marks, each followed by its usual spelling in ASCII.
const SPELLINGS = 'ßssæaeœoeþthðdđdłlŀlŉnøoħhıiŋngŧtĸkəeǝeɛeɔoɓbɗdɖdƒfǥgɣgɨiƙkɲnʉuʋvƴyƶzʒz';

// Normalising is slow, so the result for each character of the Basic Multilingual Plane is cached.
const folds = /* @__PURE__ */ new Map<string, string>();

function spellingOf(letter: string): string | undefined {
  return SPELLINGS.split(letter)[1]?.match(/^[a-z]+/)?.[0];
}

/** The spelling of one lower-case character. A letter that has none in ASCII is only decomposed. */
export function spellCharacter(character: string): string {
  if (/^[\p{M}\p{Cf}]/u.test(character)) return '';
  if (/\s/.test(character)) return ' ';
  // Symbols are not decomposed, or ™ would add the letters TM to a name.
  if (!/\p{L}/u.test(character)) return character;
  const parts = spellingOf(character) ?? character.normalize('NFKD').toLowerCase();
  return parts.replace(/\p{M}/gu, '').replace(/[^a-z]/gu, (part) => spellingOf(part) ?? part);
}

/**
 * Lower-cases a value, and spells its Latin letters in ASCII (é → e, ß → ss). Everything before the first Latin
 * letter and after the last is dropped. Between them, white space becomes a space, combining marks and invisible
 * characters are removed, and other characters are kept.
 * With `keepSpanish`, ç and ñ stay as they are.
 */
export function foldToLatin(value: string, keepSpanish = false): string {
  // One character is normalised at a time, since normalising a long run of marks takes quadratic time.
  const folded = value.toLowerCase().replace(/(?:c\u0327|n\u0303)(?!\p{M})|[^ -~]/gu, (found) => {
    if (keepSpanish && /^[cçnñ]/.test(found)) return found.normalize();
    const fold = folds.get(found) ?? spellCharacter(found);
    if (found.length === 1) folds.set(found, fold);
    return fold;
  });
  return /[a-zçñ](?:.*[a-zçñ])?/s.exec(folded)?.[0] ?? '';
}

/** Whether a UTF-16 unit is one of A to Z or a to z. */
export function isAsciiLetter(unit: number): boolean {
  return ((unit | 0x20) - 0x61) >>> 0 < 26;
}
