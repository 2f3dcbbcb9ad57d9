// Chinese and Japanese put no space after a stop, so their rules go by the characters on each side of it.
import { classOf, LETTER, SPACE } from '@wordwright/shared/unicode/characters';
import { LOOK_BACK, type LookBack } from '../look-back.ts';
import { QUOTED } from './endings.ts';
import { isOneOf } from './punctuation.ts';

export function isHiragana(point: number): boolean {
  return point >= 0x3041 && point <= 0x3096;
}

/** CJK punctuation, kana, Han and full-width forms. */
function isCjk(point: number): boolean {
  return (point > 0x3000 && point < 0xa000) || (point > 0xff00 && point < 0xffa0);
}

/** Whether the text since the last space has a path or query in it: example.org/wiki/日本?q=1 */
function isInAddress(back: LookBack): boolean {
  for (let distance = 0; distance < LOOK_BACK && !(classOf(back.at(distance)) & SPACE); distance++) {
    if (back.has(distance, '/=') && classOf(back.at(distance + 1)) & LETTER) return true;
  }
  return false;
}

/** Whether a narrow `!` or `?` stands for the full-width one: 本当!そうか, but not Yahoo!ニュース */
export function followsCjk(back: LookBack): boolean {
  return isCjk(back.at(0)) && !isInAddress(back);
}

/** Whether a symbol such as ♪ follows the usual last syllable of a sentence: 楽しいです♪, but not らき☆すた */
export function followsSentenceEnding(back: LookBack): boolean {
  return back.has(0, 'すたねよいうんだなるー');
}

/** Whether a letter directly after a stop is a particle that continues the sentence. */
export function isParticle(point: number, ending: number): boolean {
  return isOneOf(point, ending & QUOTED ? 'とっのをがはにでもなやへか' : 'とっのをが');
}
