// The ending that each stop has, and how the punctuation after it changes that ending.
import {
  ALWAYS,
  AT_JOINED,
  AT_JOINED_UNSPACED,
  BEFORE_CAPITAL,
  BEFORE_SPACE,
  NEVER,
  NEW_ITEM,
  QUOTED,
  UNLESS_LOWER_CASE,
  UNLESS_PARTICLE,
} from './endings.ts';
import { endingOfFullStop } from './full-stop.ts';
import { followsCjk, followsSentenceEnding } from './japanese.ts';
import type { LookBack } from './look-back.ts';
import {
  BULLET,
  CJK_CLOSER,
  CJK_OPENER,
  COLON,
  COMMA,
  DASH,
  DECORATION,
  ELLIPSIS,
  EXCLAMATION,
  FULL_STOP,
  OPENING_PARENTHESIS,
  PARENTHESIS,
  PLAIN_BULLET,
  roleOf,
  SURE_STOP,
  WIDE_EXCLAMATION,
} from './punctuation.ts';
import type { SentenceRules } from './rules.ts';

/** The ending of the first stop after a word. */
export function endingOfStop(role: number, back: LookBack, rules: SentenceRules): number {
  switch (role) {
    case FULL_STOP:
      return endingOfFullStop(back, rules);
    case ELLIPSIS:
      return UNLESS_LOWER_CASE;
    case EXCLAMATION:
      if (back.at(0) === OPENING_PARENTHESIS) return NEVER; // a cheap (!) Rolex
      return followsCjk(back) ? ALWAYS | UNLESS_PARTICLE : BEFORE_SPACE;
    case WIDE_EXCLAMATION:
      return ALWAYS | UNLESS_PARTICLE;
    case DECORATION:
      return rules.japanese && followsSentenceEnding(back)
        ? BEFORE_SPACE | AT_JOINED_UNSPACED | UNLESS_PARTICLE
        : NEVER;
    default:
      return ALWAYS;
  }
}

/** The ending of a mark at the start of a line. An asterisk or hyphen has other uses, so it needs a capital. */
export function endingOfBullet(role: number): number {
  if (role === BULLET) return BEFORE_SPACE | NEW_ITEM;
  return role === PLAIN_BULLET ? BEFORE_CAPITAL | NEW_ITEM : NEVER;
}

/** What becomes of an ending when another mark comes before the next word. */
export function endingAfterMark(ending: number, point: number, afterSpace: boolean): number {
  const role = roleOf(point);
  if (ending & NEW_ITEM) return afterSpace || role === PARENTHESIS ? ending : NEVER; // `2.) Bake`, but `-- and`
  if (role === SURE_STOP) return ALWAYS;
  if (role === WIDE_EXCLAMATION) return ALWAYS | UNLESS_PARTICLE;
  if (role === COMMA) return NEVER;
  if (ending & AT_JOINED) return cjkEndingAfterMark(ending, role);
  if (role === EXCLAMATION) return BEFORE_SPACE;
  if (role === FULL_STOP || role === ELLIPSIS) return UNLESS_LOWER_CASE; // wait... what
  if (afterSpace && role !== DASH) return ending;
  // After a closing quote or a dash, the sentence may go on in lower case: “Why?” he asked.
  return role === COLON ? NEVER : ending & UNLESS_LOWER_CASE || ending;
}

function cjkEndingAfterMark(ending: number, role: number): number {
  if (role === CJK_CLOSER || role === PARENTHESIS) return ending | UNLESS_PARTICLE | QUOTED; // 「はい。」と言った
  if (role === CJK_OPENER) return ending & ALWAYS;
  return role === FULL_STOP && (ending & ALWAYS) !== ALWAYS ? UNLESS_LOWER_CASE : ending; // ですが...実は
}
