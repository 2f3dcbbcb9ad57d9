export type Pair = [word: string, value: number];

/** UTF-16 order puts surrogates before U+E000 to U+FFFF; this moves them after. */
function codePointRank(unit: number): number {
  return unit < 0xd800 ? unit : unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  if (index === a.length || index === b.length) return a.length - b.length;
  return codePointRank(a.charCodeAt(index)) - codePointRank(b.charCodeAt(index));
}

/**
 * The words in groups of equal value, highest first, and within a group by code point. A group is sorted only
 * when it is reached, so the top of a list never pays for the many words that occur once.
 */
function* rankGroups(pairs: Iterable<Pair>): Generator<[words: string[], value: number]> {
  const groups = new Map<number, string[]>();
  for (const [word, value] of pairs) {
    const group = groups.get(value);
    if (group) group.push(word);
    else groups.set(value, [word]);
  }
  for (const [value, words] of [...groups].sort(([a], [b]) => b - a)) {
    // The built-in order is much faster, and right where there are no surrogates.
    yield [
      words.some((word) => /[\ud800-\udfff]/.test(word)) ? words.sort(byCodePoint) : words.sort(),
      value,
    ];
  }
}

export function rank(pairs: Iterable<Pair>, limit = Number.POSITIVE_INFINITY): Pair[] {
  const ranked: Pair[] = [];
  for (const [words, value] of rankGroups(pairs)) {
    for (let index = 0; index < words.length && ranked.length < limit; index++)
      ranked.push([words[index], value]);
    if (ranked.length === limit) break;
  }
  return ranked;
}

/** The words that share the highest value. */
export function leaders(pairs: Iterable<Pair>): Pair[] {
  const [[words, value] = [[], 0]] = rankGroups(pairs);
  return words.map((word) => [word, value]);
}
