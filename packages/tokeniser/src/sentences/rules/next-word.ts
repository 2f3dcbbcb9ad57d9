// After an initial or an abbreviation a capital proves nothing, so the whole word decides.
//
//     She left the U.S. Her mother stayed.        The U.S. Senate met.
//                       ^^^ a starter                      ^^^^^^ any other word
import { classOf, DIGIT, LOWER, SPACE } from '@wordwright/shared/unicode/characters';
import type { SentenceRules } from '../languages/compile.ts';
import type { LookBack } from '../look-back.ts';
import { AT_PRONOUN_I, AT_STARTER } from './endings.ts';
import { DOT } from './punctuation.ts';

/** Whether the full stop at a distance follows a plain word or number, and so is not part of an address or of code. */
function lacksOnlyItsSpace(back: LookBack, stop: number): boolean {
  let start = back.skipWord(stop + 1);
  while (back.has(start, ",'’")) start = back.skipWord(start + 1);
  const endsLikeWord = start > stop + 2 && (classOf(back.at(stop + 1)) & (LOWER | DIGIT)) !== 0;
  return endsLikeWord && back.isBlank(start) && back.slice(stop + 1, start) !== 'www';
}

/** Whether the word that `back` has just passed, and that `follower` ends, confirms an ending. */
export function startsSentence(
  ending: number,
  back: LookBack,
  follower: number,
  { starters }: SentenceRules,
): boolean {
  const length = back.skipWord(0);
  if (back.at(length) === DOT && !lacksOnlyItsSpace(back, length)) return false; // It fell.Then it rose.
  const word = back.slice(0, length).normalize();
  const mark = String.fromCodePoint(follower).replace('’', "'");
  // Any other mark makes the word part of something else: A. Lee, A-list, If(x)
  const standsAlone = (classOf(follower) & SPACE) !== 0 || mark === ',' || mark === "'";
  if (word === 'I') return standsAlone && (ending & AT_PRONOUN_I) !== 0;
  return (ending & AT_STARTER) !== 0 && ((standsAlone && starters.has(word)) || starters.has(word + mark));
}
