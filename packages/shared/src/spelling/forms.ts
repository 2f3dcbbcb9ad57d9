// The forms in which words are compared.
import { removeAccents } from '../unicode/accents.ts';
import { lowerCase } from '../unicode/case-folding.ts';
import { toNfc } from '../unicode/nfc.ts';
import { withPlainLetters, withPlainPunctuation } from '../unicode/spellings.ts';

/** The word without typographic differences: in NFC, with plain apostrophes and hyphens, and with no ligatures. */
export function standardForm(word: string): string {
  if (!/[^ -~]/.test(word)) return word;
  return toNfc(withPlainLetters(withPlainPunctuation(word.replaceAll('\u00ad', ''))));
}

/** A standard form without what people often leave out: capitals, accents, apostrophes and hyphens. */
export function plainForm(word: string): string {
  return removeAccents(lowerCase(word)).replace(/['-]/g, '');
}
