/** The end of the match at an index. The pattern must be sticky, and must also match the empty string. */
export function skipPattern(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  pattern.test(text);
  return pattern.lastIndex;
}
