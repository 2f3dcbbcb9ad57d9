// Steps by code point. A lone surrogate counts as one.
import { isHighSurrogate, isLowSurrogate } from './characters.ts';

export function splitsSurrogatePair(text: string, index: number): boolean {
  return isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
}

/** The code point at `index`, or NUL past the end. */
export function codePointAt(text: string, index: number): number {
  return index < text.length ? (text.codePointAt(index) as number) : 0;
}

export function nextIndex(text: string, index: number): number {
  return index + (codePointAt(text, index) > 0xffff ? 2 : 1);
}

export function previousIndex(text: string, index: number): number {
  return index - (splitsSurrogatePair(text, index - 1) ? 2 : 1);
}
