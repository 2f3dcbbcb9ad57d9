import { outOfRange, wrongType } from '@wordwright/shared/runtime/arguments';
import type { HighlightOptions, Match } from '../types.ts';

// Inline elements that load nothing, run nothing and leave the parsing of their content alone.
const INLINE_TAG =
  /^(?:abbr|b|bdi|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|u|var)$/i;
const CUSTOM_TAG = /^[a-z][a-z\d]*-[a-z\d-]*$/i;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export type MarkSettings = Required<Pick<HighlightOptions, 'tag' | 'className'>>;

/** The tags that surround a match. */
export interface Mark {
  open: string | ((match: Match) => string);
  close: string;
}

export function openingTag({ open }: Mark, match: Match): string {
  return typeof open === 'string' ? open : open(match);
}

export function isSafeTag(tag: string): boolean {
  return INLINE_TAG.test(tag) || CUSTOM_TAG.test(tag);
}

export function escapeText(text: string): string {
  // Three searches for one character are several times as fast as one for any of the three.
  const isPlain = !text.includes('&') && !text.includes('<') && !text.includes('>');
  return isPlain ? text : text.replace(/[&<>]/g, (character) => ENTITIES[character]);
}

const DEFAULT_MARK: Mark = { open: '<span class="highlight">', close: '</span>' };

/** Checks the options `tag` and `className`, and fills in their defaults. */
export function markSettings(caller: string, options: HighlightOptions): MarkSettings {
  const { tag = 'span', className = 'highlight' } = options;
  if (typeof tag !== 'string') throw wrongType(caller, 'tag', 'a string', tag);
  if (!isSafeTag(tag)) {
    throw outOfRange(caller, 'tag', "an inline element such as 'mark', or a custom element", tag);
  }
  if (typeof className === 'string') return { tag, className };
  if (typeof className !== 'function')
    throw wrongType(caller, 'className', 'a string or a function', className);
  const checkedClassName = ({ start, end, termIndex }: Match): string => {
    const name: unknown = className({ start, end, termIndex });
    if (typeof name !== 'string') throw wrongType(caller, 'the result of className', 'a string', name);
    return name;
  };
  return { tag, className: checkedClassName };
}

export function createMark(caller: string, options: HighlightOptions = {}): Mark {
  if (options.tag === undefined && options.className === undefined) return DEFAULT_MARK;
  const { tag, className } = markSettings(caller, options);
  const openWith = (name: string): string =>
    name === '' ? `<${tag}>` : `<${tag} class="${escapeText(name).replaceAll('"', '&quot;')}">`;
  const open =
    typeof className === 'string' ? openWith(className) : (match: Match) => openWith(className(match));
  return { open, close: `</${tag}>` };
}

/** The first `&`, `<` or `>` at or after `from`, or the text's end. `found` holds where each was last seen. */
function nextSpecial(text: string, from: number, found: number[]): number {
  for (let kind = 0; kind < found.length; kind++) {
    if (found[kind] >= from) continue;
    const index = text.indexOf('&<>'[kind], from);
    found[kind] = index < 0 ? text.length : index;
  }
  return Math.min(found[0], found[1], found[2]);
}

/** Slices must be taken in order. Most contain nothing to escape, and are returned without being scanned again. */
function escapedSlice(text: string, start: number, end: number, found: number[]): string {
  const slice = text.slice(start, end);
  return nextSpecial(text, start, found) < end ? escapeText(slice) : slice;
}

/** Escapes plain text and marks its matches. `text` may be the part of a longer one that begins at `offset`. */
export function toMarkup(text: string, matches: readonly Match[], mark: Mark, offset = 0): string {
  if (matches.length === 0) return escapeText(text);
  const found = [-1, -1, -1];
  let markup = '';
  let done = 0;
  for (const match of matches) {
    const start = match.start - offset;
    const end = match.end - offset;
    markup += escapedSlice(text, done, start, found) + openingTag(mark, match);
    markup += escapedSlice(text, start, end, found) + mark.close;
    done = end;
  }
  return markup + escapedSlice(text, done, text.length, found);
}
