// Where to cut between two sentences, given the text from the first stop to the next sentence's first letter.

import { skipPattern } from '@wordwright/shared/runtime/skip-pattern';
import { classOf, SPACE } from '@wordwright/shared/unicode/characters';
import { EMOTICON } from './rules/emoticons.ts';
import { DECORATION, FULL_STOP, MAX_CITATION, roleOf } from './rules/punctuation.ts';

/** An omission after the sentence's own stop opens the next sentence: `It fell. . . . Then` and `It fell. […] Then`. */
const OMISSION = /(?<=^\.\s)\.\s\.\s\.(?=\s[^\s.]*$)|(?<=\s)[([](?:…|\.\s?\.\s?\.)[)\]](?=\s[^\s.]*$)/;

function createPatterns(): Record<'touching' | 'standingAlone' | 'closing', RegExp> {
  const citation = `\\[[^\\]]{0,${MAX_CITATION}}\\]`;
  const symbols = '(?![▪●◦])[\\p{Pe}\\p{Pf}\\p{So}\\p{Sk}\\p{M}\\u200d]';
  return {
    touching: new RegExp(`(?:${citation}|\\S)*`, 'uy'),
    standingAlone: new RegExp(`(?:\\s+(?:(?:${symbols})+|${EMOTICON})(?=\\s))*`, 'uy'),
    closing: new RegExp(`(?:${citation}|[\\p{Pe}\\p{Pf}\\p{Emoji_Presentation}\\p{M}\\u200d♪☆])*`, 'uy'),
  };
}

let patterns: ReturnType<typeof createPatterns> | undefined;

function isSpaceAt(text: string, index: number): boolean {
  return (classOf(text.charCodeAt(index)) & SPACE) !== 0;
}

/** Like `trim`, but it also removes the line end U+0085. */
export function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpaceAt(text, start)) start++;
  while (start < end && isSpaceAt(text, end - 1)) end--;
  return text.slice(start, end).trim();
}

/** The last stop before the last space, since one after it may open the next sentence: Yes. ...And no. */
function findLastStop(gap: string): number {
  let end = gap.length - 1;
  while (end > 0 && !isSpaceAt(gap, end)) end--;
  for (let index = end || gap.length - 1; index > 0; index--) {
    const role = roleOf(gap.charCodeAt(index));
    if (role >= FULL_STOP && role < DECORATION) return index;
  }
  return 0;
}

/**
 * How much of the gap stays with the first sentence. If it has a space, that is all that touches the stop, and
 * then closing quotes, emoji and emoticons that stand alone. If not, it is the closing marks.
 *
 *     « Oui. » « Non. »       fell.[1] Wind       好。」「不
 *             ^                       ^                ^
 */
export function cutInGap(gap: string, sentence: string): number {
  if (gap.length === 2 && isSpaceAt(gap, 1)) return 1;
  patterns ??= createPatterns();
  // A dot that follows a space belongs to the ellipsis, so all four stay: `It fell . . . . Then`
  const omission = /\s/.test(sentence.slice(-1)) ? -1 : gap.search(OMISSION);
  const afterStop = findLastStop(omission < 0 ? gap : gap.slice(0, omission)) + 1;
  const space = skipPattern(patterns.touching, gap, afterStop);
  if (space === gap.length) return skipPattern(patterns.closing, gap, afterStop);
  // A straight quote that stands alone could open or close, so it stays only if the sentence has one open.
  const closesQuote =
    /^\s"\s/.test(gap.slice(space)) && (sentence + gap.slice(0, space)).split('"').length % 2 === 0;
  return skipPattern(patterns.standingAlone, gap, closesQuote ? space + 2 : space);
}

/** Where a list marker starts, given the offset of its stop or bullet. */
export function cutBeforeMarker(text: string, stop: number): number {
  let index = stop;
  while (index > 0 && !isSpaceAt(text, index - 1)) index--;
  return index;
}
