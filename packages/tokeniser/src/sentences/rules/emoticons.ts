// Emoticons such as :) and ;-P. One stays with the sentence before it, and can take the place of its stop.
import type { LookBack } from '../look-back.ts';
import { COLON, roleOf } from './punctuation.ts';

/** An emoticon, as the source of a regular expression. */
export const EMOTICON = '[:;]-?[()DPpOo]+';

const NOSE = 0x2d;

/** Whether the character that `back` looks from is the mouth of an emoticon. */
export function followsEyes(back: LookBack): boolean {
  return roleOf(back.at(back.at(0) === NOSE ? 1 : 0)) === COLON;
}

export function isMouthLetter(point: number): boolean {
  return point < 0x80 && 'DPpOo'.includes(String.fromCharCode(point));
}
