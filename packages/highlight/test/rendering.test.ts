import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as html from '../src/html/index.ts';
import * as library from '../src/index.ts';
import { joined, marked, matchOptions } from './reference.ts';

const { createHighlighter, excerpt, findMatches, highlight, highlightAnsi, splitMatches } = library;

test('the exported names', () => {
  expect(Object.keys(library).sort()).toEqual([
    'createHighlighter',
    'excerpt',
    'findMatches',
    'highlight',
    'highlightAnsi',
    'splitMatches',
  ]);
  expect(Object.keys(html)).toEqual(['highlightHtml']);
});

test('every rendering gives the text back', () => {
  const pieces = [...'ab &<>";\né😀', 'amp', 'lt', '&amp;', '</span>', '\ud800'];
  fc.assert(
    fc.property(joined(pieces, 30), fc.array(joined(pieces, 2)), matchOptions, (text, terms, options) => {
      const bare = marked(highlight(text, terms, options)).replace(/[«»]/g, '');
      expect(bare).not.toMatch(/[<>]/);
      expect(bare.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')).toBe(text);
      expect(highlightAnsi(text, terms, options).replace(/\x1b\[[\d;]+m/g, '')).toBe(text);
      const parts = splitMatches(text, terms, options).map((part) => part.text);
      expect(parts.join('')).toBe(text);
      expect(parts).not.toContain('');
    }),
  );
});

describe('highlight', () => {
  test('matches the text, not its escapes', () => {
    expect(marked(highlight('salt & <pepper>', ['amp', 'lt'], { match: 'substring' }))).toBe(
      'sa«lt» &amp; &lt;pepper&gt;',
    );
  });

  test.each([
    [{ tag: 'mark', className: '' }, '<mark>a</mark>'],
    [{ tag: 'search-hit' }, '<search-hit class="highlight">a</search-hit>'],
    [{ className: '"><img>&' }, '<span class="&quot;&gt;&lt;img&gt;&amp;">a</span>'],
    [{ className: ({ termIndex, end }) => `t${termIndex}"${end}` }, '<span class="t1&quot;1">a</span>'],
  ])('takes %o', (options, expected) => {
    expect(highlight('a', ['b', 'a'], options)).toBe(expected);
  });

  test.each(['script', 'STYLE', 'textarea', 'img', 'b onclick=x', 'x-y>', 'b\n', ''])(
    'refuses the tag %j',
    (tag) => {
      expect(() => highlight('a', 'a', { tag })).toThrow(RangeError);
    },
  );
});

describe('highlightAnsi', () => {
  const shown = (text, terms) => highlightAnsi(text.replaceAll('^', '\x1b'), terms).replaceAll('\x1b', '^');

  test.each([
    ['^[31mbus 31^[0m', '31', '^[31mbus ^[30;43m31^[31;49m^[0m'],
    ['^[1;38;5;0;48;2;0;31;0ma b', 'a', '^[1;38;5;0;48;2;0;31;0m^[30;43ma^[38;5;0;48;2;0;31;0m b'],
    ['^[31;44m^[ma', 'a', '^[31;44m^[m^[30;43ma^[39;49m'],
    ['f^[92mox', 'fox', '^[30;43mf^[39;49m^[92m^[30;43mox^[92;49m'],
    ['a\r\nb', 'a b', '^[30;43ma^[39;49m\r\n^[30;43mb^[39;49m'],
    ['^]8;;http://fox^\\link^]8;;^\\', 'fox', '^]8;;http://fox^\\link^]8;;^\\'],
  ])('%j', (text, term, expected) => {
    expect(shown(text, term)).toBe(expected);
  });

  test('gives 70 terms 70 colours', () => {
    const terms = Array.from({ length: 70 }, (_, index) => `w${index}`);
    expect(new Set(shown(terms.join(' '), terms).match(/\^\[30;[\d;]+m/g)).size).toBe(70);
  });
});

test('splitMatches', () => {
  expect(splitMatches('a <b>', 'b')).toStrictEqual([
    { text: 'a <', termIndex: undefined },
    { text: 'b', termIndex: 0 },
    { text: '>', termIndex: undefined },
  ]);
});

describe('excerpt', () => {
  const text = 'The quick brown fox jumps over the lazy dog & the other fox';

  test.each([
    [text, 'fox', { radius: 9 }, ['…brown «fox» jumps…', '…other «fox»']],
    [text, 'fox', { radius: 0, limit: 1, ellipsis: '<>' }, ['&lt;&gt;«fox»&lt;&gt;']],
    [text, ['lazy', 'other'], { radius: 6 }, ['…the «lazy» dog &amp; the «other» fox']],
    [text, 'cat', {}, []],
    [text, 'fox', { limit: 0 }, []],
    [' a fox \n', 'fox', { radius: Infinity }, ['a «fox»']],
    ["today's fox isn't", 'fox', { radius: 4 }, ['…«fox»…']],
    ['😀😀fox😀😀', 'fox', { radius: 3 }, ['…😀«fox»😀…']],
    ['今日は猫が好きです', '猫', { radius: 2 }, ['…日は«猫»が好…']],
  ])('%j, %j, %j', (input, terms, options, expected) => {
    expect(excerpt(input, terms, options).map(marked)).toEqual(expected);
  });

  test("a highlighter's settings can be overridden, and its methods mapped", () => {
    const highlighter = createHighlighter('fox', { radius: 0, ellipsis: '~' });
    expect(highlighter.excerpt(text, { limit: 1 }).map(marked)).toEqual(['~«fox»~']);
    expect(['fox'].flatMap(highlighter.excerpt)).toEqual(['fox'].map(highlighter.highlight));
  });
});

test.each([
  [() => highlight(1, 'a'), TypeError, 'highlight: text must be a string'],
  [() => findMatches('a'), TypeError, 'findMatches: terms must be'],
  [() => splitMatches('a', ['a', null]), TypeError, 'splitMatches: terms[1] must be'],
  [() => highlightAnsi('a', 'a', null), TypeError, 'highlightAnsi: options must be'],
  [() => createHighlighter('a', { match: 'all' }), RangeError, 'createHighlighter: match must be'],
  [() => highlight('a', 'a', { by: 'stem' }), TypeError, 'by must be a function'],
  [() => highlight('a', 'a', { by: () => undefined }), TypeError, 'the result of by must be'],
  [() => highlight('a', 'a', { className: () => 1 }), TypeError, 'the result of className must be'],
  [() => excerpt('a', 'a', { radius: -1 }), RangeError, 'excerpt: radius must be'],
  [() => html.highlightHtml(undefined, 'a'), TypeError, 'highlightHtml: html must be'],
])('wrong argument %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
