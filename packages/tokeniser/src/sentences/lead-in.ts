import { LOOK_BACK } from './look-back.ts';
import { MAX_ITEM_LENGTH } from './rules/list-markers.ts';
import { MAX_CITATION } from './rules/punctuation.ts';

/** Everything that can be a list marker, up to the space that confirms it. */
const POSSIBLE_MARKER = /(?:\d|(?<![A-Za-z])[a-h])[.)．]\P{White_Space}*/u;

/**
 * Whether a thread can start after `leadIn` without knowing the text before it: a `Structure` that reads the lead-in
 * must end up in the same state either way, in any language.
 *
 * That is so if the lead-in has a stretch without list markers that holds two things in turn:
 *
 * 1. A line end, or more text than a list item can have. After that, no next item is expected.
 * 2. Three letters, with at most a space between two, that cannot be in a citation mark. The first may belong to
 *    an emoticon, the second cancels or confirms any ending, and the third rules out a list marker.
 *
 * The lead-in must end between words. Its start is skipped, because the rules look back beyond it there.
 */
export function settlesStructure(leadIn: string): boolean {
  const settles = new RegExp(
    `^(?:[^\\n]*\\n|.{${MAX_ITEM_LENGTH + 1}}).*?(?<!\\[.{0,${MAX_CITATION}})(?:\\p{L}[ \\n]?){3}`,
    'su',
  );
  const stretches = leadIn.slice(2 * LOOK_BACK).split(POSSIBLE_MARKER);
  return stretches.some((stretch) => settles.test(stretch));
}
