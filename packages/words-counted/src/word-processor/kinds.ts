// What each character means to a word processor's count. This file imports nothing, so its constants are inlined.

// plain-run.ts relies on the order of the kinds.
/** Any character of a word that stands between spaces, including digits and symbols. */
export const WORD_PART = 1;
export const BLANK = 2;
export const LINE_END = 3;
/** An en or em dash, which separates words and is not one. */
export const DASH = 4;
// Each character of the next three kinds is a word.
export const HAN = 5;
export const KANA = 6;
export const CJK_PUNCTUATION = 7;
/** A letter of Thai, Lao, Khmer or Burmese, whose words are found by dictionary. */
export const DICTIONARY_LETTER = 8;
/** A mark or an invisible character, which belongs to the character before it. */
export const DEPENDENT = 9;
/** Added to a kind if NFC may join the character to the one before it, or split it. */
export const UNSTABLE = 16;
