import { editOperations } from 'wordwright';

/** The characters of two strings in pairs, one above the other. An empty string faces an added or dropped one. */
export function alignCharacters(first: string, second: string): [string, string][] {
  const pairs: [string, string][] = [];
  let position = 0;
  const keepUpTo = (end: number): void => {
    for (const character of first.slice(position, end)) pairs.push([character, character]);
  };
  for (const { type, from, to } of editOperations(first, second)) {
    const [removed = ''] = type === 'insert' ? '' : first.slice(from);
    const [added = ''] = type === 'delete' ? '' : second.slice(to);
    keepUpTo(from);
    pairs.push([removed, added]);
    position = from + removed.length;
  }
  keepUpTo(first.length);
  return pairs;
}
