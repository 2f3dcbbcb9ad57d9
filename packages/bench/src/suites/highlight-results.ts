// A list of search results: many short texts, each highlighted by a call of its own. No text is repeated.
import assert from 'node:assert/strict';
import { createHighlighter, highlight, splitMatches } from '@wordwright/highlight';
import peer from 'highlight-words-core';
import { declaration, novel, stateOfTheUnion } from '../corpora.ts';
import { race } from '../race.ts';

const THREE = ['freedom', 'government', 'people'];
/** The peer matches inside words, so we do too. */
const SUBSTRING = { match: 'substring' } as const;

function snippetsOf(text: string, count: number): string[] {
  return (text.match(/.{160}/gs) ?? []).slice(0, count).map((snippet) => Buffer.from(snippet).toString());
}

/** Three words of a snippet, none inside another, because the peer merges matches that overlap. */
function termsOf(snippet: string): string[] {
  const words = [...new Set(snippet.toLowerCase().match(/\p{L}{5,}/gu))];
  return words.filter((word) => !words.some((other) => other !== word && other.includes(word))).slice(0, 3);
}

/** The peer gives offsets, so its runner takes the slices that a caller would need. */
function peerParts(text: string, searchWords: string[]): { text: string; isMatch: boolean }[] {
  return peer
    .findAll({ searchWords, textToHighlight: text })
    .map(({ start, end, highlight: isMatch }) => ({ text: text.slice(start, end), isMatch }));
}

function raceParts(title: string, snippets: string[], terms: string[][], target?: number): void {
  race({
    title: `splitMatches on ${snippets.length.toLocaleString('en')} results of 160 characters, ${title}`,
    runners: {
      ours() {
        let count = 0;
        for (let index = 0; index < snippets.length; index++) {
          count += splitMatches(snippets[index], terms[index], SUBSTRING).length;
        }
        return count;
      },
      'highlight-words-core'() {
        let count = 0;
        for (let index = 0; index < snippets.length; index++)
          count += peerParts(snippets[index], terms[index]).length;
        return count;
      },
    },
    check() {
      snippets.forEach((snippet, index) => {
        const ours = splitMatches(snippet, terms[index], SUBSTRING).filter(
          (part) => part.termIndex !== undefined,
        );
        const theirs = peerParts(snippet, terms[index]).filter((part) => part.isMatch);
        assert.equal(ours.map((part) => part.text).join(''), theirs.map((part) => part.text).join(''));
      });
    },
    targets: target ? { 'highlight-words-core': target } : {},
    rounds: 15,
  });
}

const speeches = snippetsOf(stateOfTheUnion().slice(-2e6), 10_000);
const melville = snippetsOf(novel(), 5000);
const russian = snippetsOf(['rus', 'ukr', 'bul', 'bel'].map(declaration).join(' '), 1000);

raceParts(
  'the same 3 terms',
  speeches,
  speeches.map(() => THREE),
  1.5,
);
raceParts('other terms at each call', speeches, speeches.map(termsOf), 0.5);
raceParts(
  'the same 3 terms, in a novel',
  melville,
  melville.map(() => ['whale', 'captain', 'ship']),
  1.5,
);
raceParts('other terms at each call, in Cyrillic', russian, russian.map(termsOf));
const withEmoji = speeches.map((snippet) => Buffer.from(`${snippet} 🙂`).toString());
raceParts(
  'the same 3 terms, with an emoji in each result',
  withEmoji,
  speeches.map(() => THREE),
);
raceParts('other terms at each call, with an emoji in each result', withEmoji, speeches.map(termsOf));

const compiled = createHighlighter(THREE);
const regex = new RegExp(`\\b(${THREE.join('|')})\\b`, 'gi');
race({
  title: 'highlight on the 10,000 results, the same 3 terms as whole words',
  runners: {
    ours: () => speeches.map((snippet) => highlight(snippet, THREE)).join('\n'),
    createHighlighter: () => speeches.map((snippet) => compiled.highlight(snippet)).join('\n'),
    regex: () =>
      speeches.map((snippet) => snippet.replace(regex, '<span class="highlight">$1</span>')).join('\n'),
  },
  check(answers) {
    assert.ok(answers.ours === answers.createHighlighter);
    assert.ok(answers.ours.replaceAll('&amp;', '&') === answers.regex);
  },
  targets: { regex: 1.2 },
  rounds: 15,
});
