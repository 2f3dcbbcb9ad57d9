// The textbook matrix, and searches by brute force.

// Enough for the alphabets of the property tests.
const unaccented = (text) =>
  text.replace(
    /[éÉšßﬃ]|\u0301/g,
    (letter) => ({ é: 'e', É: 'E', š: 's', ß: 'ss', ﬃ: 'ffi', '\u0301': '' })[letter] ?? letter,
  );

const segmenter = new Intl.Segmenter('en');

function tokensOf(original, { ignoreCase, ignoreAccents, graphemes }) {
  const sequence = ignoreAccents ? unaccented(original) : original;
  let tokens = [...sequence];
  if (graphemes && typeof sequence === 'string') {
    tokens = Array.from(segmenter.segment(sequence), ({ segment }) => segment);
  }
  if (graphemes) tokens = tokens.map((token) => token.normalize());
  // Enough for the alphabets of the property tests. Letters with special cases have tests of their own.
  return ignoreCase ? tokens.map((token) => token.toLowerCase()) : tokens;
}

/** Numbers are much quicker to compare than strings. */
function numbered(...lists) {
  const numbers = new Map(lists.flat().map((token, number) => [token, number]));
  return lists.map((tokens) => tokens.map((token) => numbers.get(token)));
}

export function referenceDistance(first, second, options = {}) {
  const { maxDistance = Infinity, transpositions, costs } = options;
  const { insert = 1, delete: remove = 1, replace = 1 } = costs ?? {};
  const [a, b] = numbered(tokensOf(first, options), tokensOf(second, options));
  // Only the last three rows of the matrix are kept.
  let [twoAbove, above, row] = [[], [], []];
  for (let i = 0; i <= a.length; i++) {
    [twoAbove, above, row] = [above, row, twoAbove];
    for (let j = 0; j <= b.length; j++) {
      let best = i === 0 && j === 0 ? 0 : Infinity;
      if (i > 0) best = Math.min(best, above[j] + remove);
      if (j > 0) best = Math.min(best, row[j - 1] + insert);
      if (i > 0 && j > 0) best = Math.min(best, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : replace));
      if (transpositions && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        best = Math.min(best, twoAbove[j - 2] + replace);
      }
      row[j] = best;
    }
  }
  const found = row[b.length];
  return found > maxDistance ? maxDistance + 1 : found;
}

export function referenceSimilarity(a, b, options = {}) {
  const longer = Math.max(tokensOf(a, options).length, tokensOf(b, options).length);
  return longer === 0 ? 1 : Math.max(0, 1 - referenceDistance(a, b, options) / longer);
}

export function referenceSearch(query, candidates, { limit = 5, maxDistance = Infinity, ...options } = {}) {
  return candidates
    .map((item, index) => ({ item, index, distance: referenceDistance(query, item, options) }))
    .filter(({ distance }) => distance <= maxDistance)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, limit);
}

/** Applies the edits from left to right, and throws if one names a place in b that the result has not reached. */
export function applyOperations(a, b, operations) {
  const width = (sequence, place) =>
    typeof sequence === 'string' && sequence.codePointAt(place) > 0xffff ? 2 : 1;
  let result = a.slice(0, 0);
  let position = 0;
  for (const { type, from, to } of operations) {
    result = result.concat(a.slice(position, from));
    if (from < position || to !== result.length) throw new Error(`${type} ${from} ${to} is out of place`);
    if (type !== 'delete') result = result.concat(b.slice(to, to + width(b, to)));
    position = type === 'insert' ? from : from + width(a, from);
  }
  return result.concat(a.slice(position));
}

/** Measures every part of the text, and takes them in order of merit unless they overlap one already taken. */
export function referenceFind(pattern, text, { maxDistance, ...options } = {}) {
  const characters = [...text];
  const [rows, ...spellings] = numbered(...[pattern, ...characters].map((part) => tokensOf(part, options)));
  const limit = Math.min(rows.length, maxDistance ?? Math.floor(rows.length / 4));
  const parts = [];
  for (let first = 0, start = 0; first < characters.length; start += characters[first++].length) {
    if (spellings[first].length === 0) continue;
    const column = [0, ...rows.map((_, row) => row + 1)];
    for (
      let last = first, end = start;
      last < characters.length && column[0] <= rows.length + limit;
      last++
    ) {
      for (const token of spellings[last]) {
        for (let row = 1, diagonal = column[0]++; row <= rows.length; row++) {
          const replaced = diagonal + (rows[row - 1] === token ? 0 : 1);
          diagonal = column[row];
          column[row] = Math.min(replaced, column[row] + 1, column[row - 1] + 1);
        }
      }
      end += characters[last].length;
      if (column.at(-1) <= limit) parts.push({ start, end, distance: column.at(-1) });
    }
  }

  const taken = [];
  for (const part of parts.sort((a, b) => a.distance - b.distance || a.start - b.start || b.end - a.end)) {
    if (taken.every(({ start, end }) => part.end <= start || part.start >= end)) taken.push(part);
  }
  return taken.sort((a, b) => a.start - b.start);
}
