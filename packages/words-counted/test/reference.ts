// Counting as the definitions have it: slow and plainly right.
import { paragraphs, sentences, tokenise, tokenSpans } from '@wordwright/tokeniser';
import { rulesFor, STARTS_SENTENCE, Structure } from '@wordwright/tokeniser/internal';

const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

export function referenceOccurrences(tokens) {
  const counts = new Map();
  for (const token of tokens) counts.set(token, (counts.get(token) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || byCodePoint(a[0], b[0]));
}

function referencePhrases(text, { ngram, ...options }) {
  const starts = [];
  new Structure(rulesFor(options.language?.slice(0, 2))).read(
    text,
    (events, index) => events & STARTS_SENTENCE && starts.push(index),
  );
  const phrases = [];
  let window = [];
  for (const { token, end } of tokenSpans(text, options)) {
    for (; starts[0] < end; starts.shift()) window = [];
    window = [...window, token].slice(-ngram);
    if (window.length === ngram) phrases.push(window.join(' '));
  }
  return phrases;
}

/** The figures of `toJSON()` from which the others follow. */
export function referenceCount(text, options = {}) {
  const { ngram = 1, language } = options;
  const tokens = ngram > 1 ? referencePhrases(text, options) : tokenise(text, options);
  return {
    wordCount: tokens.length,
    charCount: [...tokens.join('')].length,
    textLength: [...text.replace(/^\ufeff/, '').normalize()].length,
    sentenceCount: sentences(text, { language }).length,
    paragraphCount: paragraphs(text).length,
    occurrences: referenceOccurrences(tokens),
  };
}
