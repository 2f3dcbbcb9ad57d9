// Counting as the definitions have it: slow and plainly right.
import { paragraphs, sentences, tokenise } from '@wordwright/tokeniser';

const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

export function referenceOccurrences(tokens) {
  const counts = new Map();
  for (const token of tokens) counts.set(token, (counts.get(token) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || byCodePoint(a[0], b[0]));
}

/** The figures of `toJSON()` from which the others follow. */
export function referenceCount(text, options = {}) {
  const tokens = tokenise(text, options);
  return {
    wordCount: tokens.length,
    charCount: [...tokens.join('')].length,
    textLength: [...text.replace(/^\ufeff/, '').normalize()].length,
    sentenceCount: sentences(text).length,
    paragraphCount: paragraphs(text).length,
    occurrences: referenceOccurrences(tokens),
  };
}
