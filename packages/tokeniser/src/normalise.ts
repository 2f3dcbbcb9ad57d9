import { lowerCase } from '@wordwright/shared/unicode/case-folding';
import { toNfc } from '@wordwright/shared/unicode/nfc';
import { withPlainLetters, withPlainPunctuation } from '@wordwright/shared/unicode/spellings';

/** Turns a word as it is written into its token. */
export type Normaliser = (word: string) => string;

const MODIFIER_APOSTROPHE = '\u02bc';

/** Whether a word needs no more than `toLowerCase`: ASCII, Latin letters except İ, and Cyrillic letters. */
export function isPlain(word: string): boolean {
  return !/[^\0-\xac\xae-\xb3\xb5-\u012f\u0131-\u024f\u0400-\u0482]/.test(word);
}

/** At either end of a word, ʼ is a letter and not an apostrophe, as in the Navajo dineʼ. */
function withPlainInnerPunctuation(word: string): string {
  const start = word.startsWith(MODIFIER_APOSTROPHE) ? 1 : 0;
  const end = Math.max(start, word.length - (word.endsWith(MODIFIER_APOSTROPHE) ? 1 : 0));
  return word.slice(0, start) + withPlainPunctuation(word.slice(start, end)) + word.slice(end);
}

/** NFC, with plain letters, apostrophes and hyphens, and without soft hyphens or direction marks. */
function respell(word: string): string {
  // Nothing else applies to these, which are most of Chinese, Japanese and Korean text.
  if (!/[^\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3]/.test(word)) return word;
  const visible = word.replace(/\u00ad(?:\r\n?|\n)?|[\u061c\u200e\u200f\u2060\ufeff]/g, '');
  // With these two calls the other way round, the minifier of webpack 5.114 drops the inner one.
  return toNfc(withPlainInnerPunctuation(withPlainLetters(visible)));
}

function keepingCase(word: string): string {
  return isPlain(word) ? word : respell(word);
}

/** Some pairs compose only in lower case, such as J̌, so the result is composed again. */
function lowerCasing(word: string): string {
  return isPlain(word) ? word.toLowerCase() : toNfc(lowerCase(respell(word)));
}

function lowerCasingTurkic(word: string): string {
  return lowerCasing(keepingCase(word).replaceAll('I', 'ı'));
}

/** In Turkish and Azerbaijani, the lower case of I is ı. */
export function hasDotlessI(language: string | undefined): boolean {
  return language === 'tr' || language === 'az';
}

export function chooseNormaliser(preserveCase: boolean, language?: string): Normaliser {
  if (preserveCase) return keepingCase;
  return hasDotlessI(language) ? lowerCasingTurkic : lowerCasing;
}
