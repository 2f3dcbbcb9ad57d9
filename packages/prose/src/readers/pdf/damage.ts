// Signs that the text of a PDF is not what its pages show.
import type { Fonts } from './fonts.ts';

const UNMAPPED_GLYPHS = 'glyphs that its fonts map to no character';
const CHARACTERS_PER_WORD = 5;

/** Each sign with what to tell the user about it. A symbol that stands alone, like a bullet, does no harm. */
const SIGNS: readonly (readonly [pattern: RegExp, description: string])[] = [
  [/[\ufffd\p{Co}]{3,}|[\ufffd\p{Co}](?:(?=\p{L}[\p{L}\p{M}])|(?<=\p{L}[\p{L}\p{M}].))/gu, UNMAPPED_GLYPHS],
  // Cyrillic in a font that does not say so comes out as "Ïðèâåò", and a Thai tone mark as "é".
  [/[À-ÖØ-öø-ÿ](?:[À-ÖØ-öø-ÿ]{4,}|(?<=[\u0900-\u0eff].))/g, 'letters of the wrong alphabet'],
  [
    /(?<![\p{L}\p{M}\ufffd\p{Co}\p{Join_Control}◌])(?=[\u0900-\u109f\u1780-\u17ff])\p{M}/gu,
    'vowel signs at the start of words',
  ],
];
const ARABIC_FORM_STARTS_WORD = /(?<![\p{L}\p{M}\ufffd\u200d])[\ufe81-\ufefc\u0629](?=\p{L})/gu;
const TEH_MARBUTA = '\u0629';

/** The signs are looked for only in a line that has one of these. */
const MAY_SHOW_SIGN = /[À-ÿ]{5}|[\u0600-\u17ff\ud800-\uffff]/;
/** Formulas and ornaments give a few signs in sound documents: up to one in this many characters. */
const CHARACTERS_PER_USUAL_SIGN = 5000;

/** Whether an Arabic letter is one that ends a word, or is in a form that joins the letter before it. */
function continuesWord(letter: string): boolean {
  // The forms of each letter are in the order isolated, final, initial, medial, and each letter has two or four.
  return letter === TEH_MARBUTA || letter.charCodeAt(0) % 2 === 0;
}

export class Damage {
  readonly #counts = new Map<string, number>();
  #length = 0;

  /** Looks at a line before its characters are normalised. */
  inspect(line: string): void {
    this.#length += line.length;
    if (!MAY_SHOW_SIGN.test(line)) return;
    for (const [pattern, description] of SIGNS) this.#count(description, line.match(pattern)?.length);
    const backwardWords = line.match(ARABIC_FORM_STARTS_WORD)?.filter(continuesWord);
    this.#count('Arabic words that are backwards or in pieces', backwardWords?.length);
  }

  /** The notice to give, if there are more signs than usual. */
  notice(fonts: Fonts): string | undefined {
    for (const font of fonts.byName.values()) {
      if (font?.isUndecodable) this.#count(UNMAPPED_GLYPHS, font.drawnCount / CHARACTERS_PER_WORD);
    }
    const signs = [...this.#counts].filter(([, count]) => count * CHARACTERS_PER_USUAL_SIGN > this.#length);
    if (signs.length === 0) return undefined;
    const descriptions = signs.map(([description]) => description).join(', and ');
    return `has ${descriptions}, so some words may be wrong; use its source document, or run OCR on it`;
  }

  #count(description: string, count = 0): void {
    this.#counts.set(description, (this.#counts.get(description) ?? 0) + count);
  }
}
