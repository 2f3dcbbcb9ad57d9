// Simon White's description, step by step.

// Enough for the alphabets of the property tests. Letters with special cases have tests of their own.
const clean = (text) => text.normalize().toLowerCase();

function pairsOf(text) {
  return clean(text)
    .split(/\s/)
    .map((word) => [...word])
    .flatMap((letters) => letters.slice(1).map((letter, index) => `${letters[index]} ${letter}`));
}

export function referenceScore(a, b) {
  const first = pairsOf(a);
  const second = pairsOf(b);
  const total = first.length + second.length;
  if (total === 0) return clean(a) === clean(b) ? 1 : 0;
  let shared = 0;
  for (const pair of first) {
    if (second.includes(pair)) shared += second.splice(second.indexOf(pair), 1).length;
  }
  return (2 * shared) / total;
}

export function referenceMatches(query, candidates, { limit = Infinity, minScore = 0 }) {
  const exactness = ({ item }) => (item === query ? 2 : clean(item) === clean(query) ? 1 : 0);
  return candidates
    .map((item, index) => ({ item, index, score: referenceScore(query, item) }))
    .filter(({ score }) => score >= minScore)
    .sort((a, b) => b.score - a.score || exactness(b) - exactness(a))
    .slice(0, limit);
}
