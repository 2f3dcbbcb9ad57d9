import { checkOptions, checkString } from '@wordwright/shared/runtime/arguments';
import { withoutMapIndex } from '@wordwright/shared/runtime/map-index';
import { type EqualityOptions, resolveOptions } from '../options.ts';
import { type NearMatch, searchText } from './search.ts';

/** How near a match must be, and which characters count as equal. */
export interface FindNearOptions extends Pick<EqualityOptions, 'ignoreCase' | 'ignoreAccents'> {
  /** The most edits that a match may need. The default is a quarter of the pattern's length, rounded down. */
  maxDistance?: number;
}

/**
 * The parts of `text` that are within `maxDistance` edits of `pattern`, in the order of the text. Of two that overlap,
 * the nearer wins, then the one that starts earlier, then the longer. No match is empty.
 *
 * @param options A number is ignored, so that the function can be passed to `map`.
 * @example
 * findNear('harry potter', 'the harry poter book'); // [{ start: 4, end: 15, distance: 1 }]
 */
export function findNear(pattern: string, text: string, options?: FindNearOptions | number): NearMatch[] {
  const caller = 'findNear';
  checkString(caller, 'pattern', pattern);
  checkString(caller, 'text', text);
  const given = withoutMapIndex(options);
  checkOptions(caller, given);
  const { maxDistance, ignoreCase, ignoreAccents } = given ?? {};
  const settings = resolveOptions(caller, { maxDistance, ignoreCase, ignoreAccents });
  return searchText(pattern, text, settings, false).matches;
}
