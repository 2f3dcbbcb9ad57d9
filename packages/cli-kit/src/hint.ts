import { didYouMean } from '@wordwright/shared/spelling/did-you-mean';

/** The end of a message about a mistyped name: `; did you mean --format?`, or nothing if no name is near. */
export function hintFor(
  typed: string,
  names: readonly string[],
  show = (name: string): string => name,
): string {
  const meant = didYouMean(typed, names);
  return meant === undefined ? '' : `; did you mean ${show(meant)}?`;
}
