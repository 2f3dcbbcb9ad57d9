import { outOfRange, wrongType } from '@wordwright/shared/arguments';
import type { HighlightOptions, Match } from '../types.ts';

// Inline elements that load nothing, run nothing and leave the parsing of their content alone.
const INLINE_TAG =
  /^(?:abbr|b|bdi|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|u|var)$/i;
const CUSTOM_TAG = /^[a-z][a-z\d]*-[a-z\d-]*$/i;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The tags that go round a match. */
export interface Mark {
  open(match: Match): string;
  close: string;
}

export function isHarmlessTag(tag: string): boolean {
  return INLINE_TAG.test(tag) || CUSTOM_TAG.test(tag);
}

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character]);
}

export function createMark(caller: string, options: HighlightOptions = {}): Mark {
  const { tag = 'span', className = 'highlight' } = options;
  if (typeof tag !== 'string') throw wrongType(caller, 'tag', 'a string', tag);
  if (!isHarmlessTag(tag)) {
    throw outOfRange(caller, 'tag', "an inline element such as 'mark', or a custom element", tag);
  }
  const close = `</${tag}>`;
  const openWith = (name: string): string =>
    name === '' ? `<${tag}>` : `<${tag} class="${escapeText(name).replaceAll('"', '&quot;')}">`;

  if (typeof className === 'string') {
    const open = openWith(className);
    return { open: () => open, close };
  }
  if (typeof className !== 'function')
    throw wrongType(caller, 'className', 'a string or a function', className);
  const open = (match: Match): string => {
    const name: unknown = className({ ...match });
    if (typeof name !== 'string') throw wrongType(caller, 'the result of className', 'a string', name);
    return openWith(name);
  };
  return { open, close };
}

/** Returns a function that escapes slices of a text, in order. Most need nothing, and are not even read. */
function createSliceEscaper(text: string): (start: number, end: number) => string {
  let ampersand = -1;
  let less = -1;
  let greater = -1;
  const find = (character: string, from: number): number => {
    const index = text.indexOf(character, from);
    return index < 0 ? text.length : index;
  };
  return (start, end) => {
    if (ampersand < start) ampersand = find('&', start);
    if (less < start) less = find('<', start);
    if (greater < start) greater = find('>', start);
    const slice = text.slice(start, end);
    return Math.min(ampersand, less, greater) < end ? escapeText(slice) : slice;
  };
}

/** Escapes plain text and marks its matches. `text` may be the part of a longer one that begins at `offset`. */
export function toMarkup(text: string, matches: readonly Match[], mark: Mark, offset = 0): string {
  const escaped = createSliceEscaper(text);
  let markup = '';
  let done = 0;
  for (const match of matches) {
    const start = match.start - offset;
    const end = match.end - offset;
    markup += escaped(done, start) + mark.open(match) + escaped(start, end) + mark.close;
    done = end;
  }
  return markup + escaped(done, text.length);
}
