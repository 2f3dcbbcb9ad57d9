// The ending that each stop has, and how the punctuation after it changes that ending.
import type { SentenceRules } from '../languages/compile.ts';
import type { LookBack } from '../look-back.ts';
import { followsEyes } from './emoticons.ts';
import {
  ALWAYS,
  AT_CAPITAL,
  AT_JOINED,
  AT_JOINED_UNSPACED,
  AT_LINE_END,
  AT_STARTER,
  BEFORE_CAPITAL,
  BEFORE_SPACE,
  BEFORE_STARTER,
  NEVER,
  NEW_ITEM,
  QUOTED,
  UNLESS_LOWER_CASE,
  UNLESS_PARTICLE,
} from './endings.ts';
import { endingOfFullStop } from './full-stop.ts';
import { followsCjk, followsSentenceEnding } from './japanese.ts';
import {
  BULLET,
  CJK_CLOSER,
  CJK_OPENER,
  CLOSING_QUOTES,
  COLON,
  COMMA,
  DASH,
  DECORATION,
  ELLIPSIS,
  EXCLAMATION,
  FULL_STOP,
  isOneOf,
  OPENING_PARENTHESIS,
  PARENTHESIS,
  PLAIN_BULLET,
  QUESTION_MARK,
  roleOf,
  SEMICOLON,
  SURE_STOP,
  WIDE_EXCLAMATION,
} from './punctuation.ts';

/** The ending of the first mark after a word. */
export function endingOfStop(point: number, back: LookBack, rules: SentenceRules): number {
  switch (roleOf(point)) {
    case FULL_STOP:
      return endingOfFullStop(back, rules);
    case ELLIPSIS:
      return UNLESS_LOWER_CASE;
    case EXCLAMATION:
      if (back.at(0) === OPENING_PARENTHESIS) return NEVER; // a cheap (!) Rolex
      if (followsCjk(back)) return ALWAYS | UNLESS_PARTICLE;
      // A name or a cry may have the mark as part of it: at Yahoo! in May, Alas! he fell
      return rules.trustsCase || (point !== QUESTION_MARK && back.isCapitalised(back.skipWord(0)))
        ? UNLESS_LOWER_CASE | AT_LINE_END
        : BEFORE_SPACE;
    case WIDE_EXCLAMATION:
      return ALWAYS | UNLESS_PARTICLE;
    case DECORATION:
      return rules.japanese && followsSentenceEnding(back)
        ? BEFORE_SPACE | AT_JOINED_UNSPACED | UNLESS_PARTICLE
        : NEVER;
    case BULLET:
      return back.isBlank(0) ? UNLESS_LOWER_CASE | NEW_ITEM : NEVER;
    case COLON:
      // French, which puts a space before a semicolon, ends the sentences of a list with one.
      return point === SEMICOLON && back.isBlank(0) ? AT_STARTER : NEVER;
    case SURE_STOP:
      return ALWAYS;
    default:
      return NEVER;
  }
}

/** The ending of a mark at the start of a line. An asterisk or hyphen has other uses, so it needs a capital. */
export function endingAtLineStart(role: number): number {
  if (role === BULLET) return BEFORE_SPACE | NEW_ITEM;
  return role === PLAIN_BULLET ? BEFORE_CAPITAL | NEW_ITEM : NEVER;
}

/** Whether a dot is the third of a spaced ellipsis that follows no stop of its own: `I was . . .` */
function endsSpacedEllipsis(back: LookBack): boolean {
  return /[^.!?([\s]\s?\.\s\.\s$/.test(back.slice(0, 6));
}

/** What becomes of an ending when another mark comes before the next word. `back` looks from that mark. */
export function endingAfterMark(ending: number, point: number, afterSpace: boolean, back: LookBack): number {
  const role = roleOf(point);
  if (ending & NEW_ITEM) return afterSpace || role === PARENTHESIS ? ending : NEVER; // `2.) Bake`, but `-- and`
  if (role === SURE_STOP) return ALWAYS;
  if (role === WIDE_EXCLAMATION) return ALWAYS | UNLESS_PARTICLE;
  if (role === COMMA) return NEVER;
  if (ending & AT_JOINED) return cjkEndingAfterMark(ending, role);
  if (role === EXCLAMATION) return BEFORE_SPACE;
  // Three spaced dots mark a pause or an omission within a sentence. A fourth dot ends it.
  if (role === FULL_STOP && afterSpace && endsSpacedEllipsis(back)) return AT_STARTER;
  if (role === FULL_STOP || role === ELLIPSIS) return UNLESS_LOWER_CASE; // wait... what
  if (afterSpace && point === OPENING_PARENTHESIS) {
    // An abbreviation or a quotation may have its source after it: etc. (Lee 2012)
    return ending === BEFORE_CAPITAL || back.has(1, CLOSING_QUOTES) ? BEFORE_STARTER : ending;
  }
  if (role === PARENTHESIS && followsEyes(back)) return ending | BEFORE_CAPITAL;
  // A closing quote shows that the stop was not just an abbreviation's: “Take plan B.” Ann left.
  if (!(ending & AT_CAPITAL) && isOneOf(point, CLOSING_QUOTES) && !back.isBlank(0)) return BEFORE_CAPITAL;
  if (afterSpace && role !== DASH) return ending;
  if (role === COLON) return NEVER;
  // After a closing quote or a dash, the sentence may go on in lower case: “Why?” he asked.
  return ending & UNLESS_LOWER_CASE;
}

function cjkEndingAfterMark(ending: number, role: number): number {
  if (role === CJK_CLOSER || role === PARENTHESIS) return ending | UNLESS_PARTICLE | QUOTED; // 「はい。」と言った
  if (role === CJK_OPENER) return ending & ALWAYS;
  return role === FULL_STOP && (ending & ALWAYS) !== ALWAYS ? UNLESS_LOWER_CASE : ending; // ですが...実は
}
