function letterPairs(word: string): Set<string> {
  const padded = ` ${word.toLowerCase()} `;
  return new Set(Array.from(padded.slice(1), (_, index) => padded.slice(index, index + 2)));
}

function overlap(a: Set<string>, b: Set<string>): number {
  return (2 * [...a].filter((item) => b.has(item)).length) / (a.size + b.size);
}

/**
 * The name that a mistyped one most resembles. Shared letter pairs find abbreviations and slips, and shared
 * letters find swaps, which break most pairs of a short name.
 */
export function nearest(typed: string, names: readonly string[]): string {
  const likeness = (name: string): number =>
    overlap(letterPairs(typed), letterPairs(name)) + overlap(new Set(typed), new Set(name));
  return names.reduce((best, name) => (likeness(name) > likeness(best) ? name : best));
}
