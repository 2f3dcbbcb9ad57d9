import type { Match, Part } from '../types.ts';

/** The matches and what lies between them. No part is empty. */
export function toParts(text: string, matches: readonly Match[]): Part[] {
  const parts: Part[] = [];
  let done = 0;
  for (const { start, end, termIndex } of matches) {
    if (start > done) parts.push({ text: text.slice(done, start), termIndex: undefined });
    parts.push({ text: text.slice(start, end), termIndex });
    done = end;
  }
  if (done < text.length) parts.push({ text: text.slice(done), termIndex: undefined });
  return parts;
}
