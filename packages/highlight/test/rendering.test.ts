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
    [text, 'fox', { maxLength: 17, limit: 1 }, ['…brown «fox» jumps…']],
    [text, 'quick brown fox', { maxLength: 9 }, ['…«quick b»…']],
    ['👩‍💻', '👩', { maxLength: 1 }, ['«👩‍💻»']],
    ['won\u00ad\nderful fox', 'fox', { radius: 8 }, ['…«fox»']],
    [text, ['fox', 'other'], { radius: 0, best: true, limit: 1 }, ['…«fox»…']],
    [text, ['fox', 'other'], { radius: 1, best: true }, ['…«other» «fox»', '…«fox»…']],
    ['fox and then fox fox', 'fox', { radius: 1, best: true, limit: 1 }, ['…«fox» «fox»']],
    ['今日は猫が好きです', '猫', { radius: 2 }, ['…日は«猫»が好…']],
  ])('%j, %j, %j', (input, terms, options, expected) => {
    expect(excerpt(input, terms, options).map(marked)).toEqual(expected);
  });

  const plain = (snippet) => marked(snippet).replace(/[«»]/g, '');
  const sentence = (word) => `${word} and then some forty more characters go by. `;

  test('a text that is full of matches gives snippets of a bounded length', () => {
    const [snippet] = excerpt(sentence('fox').repeat(1000), 'fox', { limit: 1 });
    expect(plain(snippet).length).toBeGreaterThan(250);
    expect(plain(snippet).length).toBeLessThanOrEqual(320);
    expect(excerpt(sentence('fox').repeat(1000), 'fox', { maxLength: Infinity })).toHaveLength(1);
    expect(plain(excerpt(sentence('fox').repeat(1000), 'fox', { radius: 500 })[0]).length).toBeGreaterThan(
      3000,
    );
  });

  test('best finds the cluster with the most terms, wherever it lies', () => {
    for (let before = 0; before < 12; before++) {
      const words = [...Array(before).fill('fox'), 'hen', 'owl', 'cat', 'dog', ...Array(9).fill('fox')];
      const [best] = excerpt(words.map(sentence).join(''), new Set(words), { best: true, limit: 1 });
      expect(new Set(marked(best).match(/«\w+»/g)).size).toBe(5);
    }
  });

  test('snippets keep to maxLength, do not overlap, and show every match once', () => {
    const options = fc.record({
      radius: fc.nat(12),
      maxLength: fc.integer({ min: 5, max: 40 }),
      best: fc.boolean(),
    });
    fc.assert(
      fc.property(joined(['a ', 'bb ', 'c ', 'other ', '  ', '😀 '], 40), options, (input, settings) => {
        const snippets = excerpt(input, ['a', 'bb', 'c'], settings);
        for (const snippet of snippets) expect(plain(snippet).length).toBeLessThanOrEqual(settings.maxLength);
        expect(snippets.map(plain).join('').replaceAll('…', '').length).toBeLessThanOrEqual(input.length);
        const shown = marked(snippets.join('')).match(/(?<=«)\w+/g) ?? [];
        expect(shown.sort()).toEqual((input.match(/a|bb|c/g) ?? []).sort());
      }),
      { numRuns: 1000 },
    );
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
  [() => excerpt('a', 'a', { maxLength: 0 }), RangeError, 'excerpt: maxLength must be'],
  [() => excerpt('a', 'a', { best: 1 }), TypeError, 'excerpt: best must be'],
  [() => html.highlightHtml(undefined, 'a'), TypeError, 'highlightHtml: html must be'],
])('wrong argument %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
