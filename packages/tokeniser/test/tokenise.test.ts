import { runInNewContext } from 'node:vm';
import { chunkSizes, cut, trickyText, wordOptions } from '@wordwright/test-kit';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as api from '../src/index.ts';
import { createSharedWords, takePlainWords } from '../src/words/plain-words.ts';
import { referenceNormalise, referenceTokenise } from './reference.ts';

const { createTokeniser, tokenise, tokenSpans } = api;

function streamed(chunks, options) {
  const tokeniser = createTokeniser(options);
  return [...chunks.flatMap((chunk) => tokeniser.write(chunk)), ...tokeniser.end()];
}

test('the exported names', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'createTokeniser paragraphs sentences tokenSpans tokenise tokenize',
  );
  expect(api.tokenize).toBe(tokenise);
});

const YESTERDAY = "Yesterday is but today's memory, and tomorrow is today's dream.";

test.each([
  [YESTERDAY, {}, "yesterday is but today's memory and tomorrow is today's dream"],
  [YESTERDAY, { exclude: (t) => t.length < 4 }, "yesterday today's memory tomorrow today's dream"],
  ['Kingdom of the Imagination', { exclude: (t) => t.length < 10 }, 'imagination'],
  ['Sand and Foam', { exclude: /and/ }, 'foam'],
  ['Sand and Foam', { exclude: /and/g }, 'foam'],
  ['Eye of The Prophet', { exclude: 'eye of' }, 'the prophet'],
  ['Eye of The Prophet', { exclude: ['eye', (t) => t.endsWith('he'), /of/] }, 'prophet'],
  ['Eye of The Prophet', { exclude: new Set(['EYE', ['the']]) }, 'of prophet'],
  [
    'Magnificent! That was magnificent, Trevor.',
    { exclude: 'was magnificent', preserveCase: true },
    'That Trevor',
  ],
  ['This is a string', { include: ['this', 'is', 'something'] }, 'this is'],
  ['São Paulo', {}, 'são paulo'],
  ['São Paulo'.normalize('NFD'), {}, 'são paulo'],
  ['I am 007.', {}, 'i am'],
  ['I am 007.', { numbers: true }, 'i am 007'],
  ['3.14, 1,000. 5', { numbers: true }, '3.14 1,000 5'],
  ['How do you do?-you are well, I see.', {}, 'how do you do you are well i see'],
  ["twenty-one rock-and-roll Mohamad's 2nd COVID-19", {}, "twenty-one rock-and-roll mohamad's 2nd covid-19"],
  ["'quoted' up—down a--b - 🙂", {}, 'quoted up down a b'],
  ["it’s it's", {}, "it's it's"],
  ['foo_bar baz __goo', {}, 'foo bar baz goo'],
  ['We-Are-ALL', { pattern: /[^-]+/ }, 'we are all'],
  ['We-Are-ALL', { pattern: /[^-]+/gy }, 'we are all'],
  ['We-Are-ALL', { separator: /-/ }, 'we are all'],
  ['camelCaseName', { separator: /(?=[A-Z])/ }, 'camel case name'],
  ['a,b\r\nc,d', { separator: /(,)/, perLine: true }, 'a b c d'],
  ['a 𝒜 b', { pattern: /\S*/u }, 'a 𝒜 b'],
  ['猫が好き', {}, '猫 が 好き'],
  ['猫が好き'.normalize('NFD'), {}, '猫 が 好き'],
  ['고양이가 잔다', {}, '고양이가 잔다'],
  ['iPhone手机', {}, 'iphone 手机'],
  ['hy\u00adphen non\u2011stop', {}, 'hyphen non-stop'],
  ['می\u200cخواهم\u200c', {}, 'می\u200cخواهم'],
  ['I ❤️you', {}, 'i you'],
  ['İNSAN insan ΟΔΟΣ.Α', {}, 'insan insan οδος α'],
  ['é 𝒜𝒜 abc'.normalize('NFD'), { minLength: 3 }, 'abc'],
  ['cats and dogs', { exclude: 'cat and', transform: (t) => t.replace(/s$/, '') }, 'cat dog'],
  [
    'See https://example.org/a-b?q=1, www.example.org or ann@example.org.',
    {},
    'see https://example.org/a-b?q=1 www.example.org or ann@example.org',
  ],
  [
    '(at https://example.org/Mole_(unit)). <ftp://a.b/>',
    { preserveCase: true },
    'at https://example.org/Mole_(unit) ftp://a.b/',
  ],
  ['见https://example.org。“www.example.org”', {}, '见 https://example.org www.example.org'],
  [
    "j.o'neil+x@mail.example.org @ann react@18.2 me@home",
    {},
    "j.o'neil+x@mail.example.org ann react me home",
  ],
  ['U.S.A. at 9 a.m.', {}, 'u.s.a at a.m'],
  ["stop.Go anti-U.S. it's.A J.R.R.Tolkien т.е.", {}, "stop go anti-u.s it's a j.r.r tolkien т.е"],
  ['3.5mm 1,000th AT&T', {}, '3.5mm 1,000th at&t'],
  ['3.14 salt&pepper R&D', {}, 'salt pepper r&d'],
  ['לa"ל', {}, 'לa ל'],
  ['col·lecció', {}, 'col·lecció'],
  ['ארה״ב צה"ל צה״ל ג׳ירפה "שלום"', {}, `ארה"ב צה"ל צה"ל ג'ירפה שלום`],
  ["м'ята м’ята мʼята John´s dineʼ", {}, "м'ята м'ята м'ята john's dineʼ"],
  ['ﬁnal ＰＤＦ', {}, 'final pdf'],
  ['won\u00ad\nderful won\u00ad\r\nderful a\u00ad\n\nb', {}, 'wonderful wonderful a b'],
  ["L'eau d'aujourd'hui", { language: 'fr' }, "l' eau d' aujourd'hui"],
  ["Jusqu’à lʼété, quelqu'un", { language: 'fr-CA' }, "jusqu' à l' été quelqu'un"],
  ["dell'acqua un po' d'oro", { language: 'it' }, "dell' acqua un po d' oro"],
  ["l'home", { language: 'cat' }, "l' home"],
  ["L'eau", { language: 'en' }, "l'eau"],
  ['IRMAK İzmir', { language: 'tr' }, 'ırmak izmir'],
  ['IRMAK ırmak İzmir', { language: 'tr', exclude: 'Irmak' }, 'izmir'],
])('%j with %o', (text, options, expected) => {
  const tokens = expected.split(' ');
  expect(tokenise(text, options)).toEqual(tokens);
  expect([...tokenSpans(text, options)].map(({ token }) => token)).toEqual(tokens);
  expect(streamed(text.split(''), options)).toEqual(tokens);
});

const regExps = fc.constantFrom(
  /\S+/,
  /[^-]+/u,
  /\b\w/,
  /^\w+/m,
  /\w+$/,
  /(?<=\s)\S*/,
  /\s+/,
  /(?=a)/,
  /\.\s*/,
);
const anyOptions = fc.oneof(
  wordOptions,
  fc.record({ pattern: regExps, perLine: fc.boolean() }),
  fc.record({ separator: regExps, perLine: fc.boolean() }),
);

describe('properties', () => {
  test('the scanner equals the regex reference', () => {
    fc.assert(
      fc.property(trickyText, wordOptions, (text, options) => {
        expect(tokenise(text, options)).toEqual(referenceTokenise(text, options));
      }),
      { numRuns: 1000 },
    );
  });

  test('pattern is `match` and separator is `split`', () => {
    const tidy = (pieces) => pieces.map((piece) => referenceNormalise(piece)).filter(Boolean);
    fc.assert(
      fc.property(trickyText, regExps, fc.boolean(), (text, regExp, perLine) => {
        const subjects = perLine ? text.split(/[\n\r]/) : [text];
        const matches = subjects.flatMap((each) => each.match(new RegExp(regExp, `${regExp.flags}g`)) ?? []);
        expect(tokenise(text, { pattern: regExp, perLine })).toEqual(tidy(matches));
        const parts = subjects.flatMap((each) => each.split(regExp));
        expect(tokenise(text, { separator: regExp, perLine })).toEqual(tidy(parts));
      }),
    );
  });

  test('any chunking gives the same tokens', () => {
    fc.assert(
      fc.property(trickyText, chunkSizes(), anyOptions, (text, sizes, options) => {
        expect(streamed(cut(text, sizes), options)).toEqual(tokenise(text, options));
      }),
      { numRuns: 500 },
    );
  });

  test('spans point at their tokens, in order', () => {
    fc.assert(
      fc.property(trickyText, anyOptions, (text, options) => {
        const spans = [...tokenSpans(text, options)];
        const written = spans.map(({ start, end }) => text.slice(start, end));
        expect(
          written.map((each) =>
            referenceNormalise(each, options.preserveCase, options.language).replace(/ʼ$/, "'"),
          ),
        ).toEqual(tokenise(text, options).map((token) => token.replace(/ʼ$/, "'")));
        expect(spans.every(({ start }, index) => start >= (spans[index - 1]?.end ?? 0))).toBe(true);
      }),
    );
  });
});

test('a RegExp may come from another realm', () => {
  expect(tokenise('a-b-c', runInNewContext('({ separator: /-/, exclude: /b/g })'))).toEqual(['a', 'c']);
});

test('a long word is in NFC too', () => {
  const word = 'ệ한a'.repeat(3000);
  expect(tokenise(word.normalize('NFD'))).toEqual([word]);
});

describe('unspaced scripts', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each(['人人生而自由在尊严和权利上一律平等', 'เราทุกคนเกิดมาอย่างอิสระ'])(
    'windows over a long run of %s find the words of the whole',
    (phrase) => {
      const run = phrase.repeat(150);
      expect(tokenise(run)).toEqual(referenceTokenise(run));
      for (const size of [1, 77, 1000]) expect(streamed(cut(run, [size]))).toEqual(tokenise(run));
    },
  );

  test('without Intl.Segmenter, each character is a word', () => {
    vi.stubGlobal('Intl', {});
    expect(tokenise('猫が好き'.normalize('NFD'))).toEqual(['猫', 'が', '好', 'き']);
  });
});

describe('streams', () => {
  test('a stream stays failed after a callback throws', () => {
    const error = new Error('no');
    const transform = vi
      .fn((token) => token)
      .mockImplementationOnce((token) => token)
      .mockImplementationOnce(() => {
        throw error;
      });
    const tokeniser = createTokeniser({ transform });
    expect(() => tokeniser.write('one two three ')).toThrow(error);
    expect(() => tokeniser.write('four ')).toThrow(error);
    expect(() => tokeniser.end()).toThrow(error);
  });

  test('writing after the end is an error', () => {
    const tokeniser = createTokeniser();
    tokeniser.end();
    expect(() => tokeniser.write('more')).toThrow(/has ended/);
  });
});

test.each([
  [() => tokenise(42), TypeError, 'tokenise: text must be a string, but got 42'],
  [() => tokenSpans(null), TypeError, 'tokenSpans: text'],
  [() => tokenise('a', 'b'), TypeError, 'options must be an object'],
  [() => tokenise('a', { exclude: [5] }), TypeError, 'exclude must be'],
  [() => tokenise('a', { pattern: '\\w' }), TypeError, 'pattern must be a RegExp'],
  [() => tokenise('a', { pattern: /a/, separator: /b/ }), TypeError, 'not both'],
  [() => tokenise('a', { language: 'French' }), RangeError, 'language must be a language tag'],
  [() => tokenise('a', { minLength: -1 }), RangeError, 'minLength'],
  [() => tokenise('a', { transform: () => 1 }), TypeError, 'transform'],
  [() => createTokeniser().write(new Uint8Array(1)), TypeError, 'chunk must be a string'],
])('wrong argument %#', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('tokenise and tokenSpans survive list.map', () => {
  expect(['A b', 'C'].map(tokenise)).toEqual([['a', 'b'], ['c']]);
  expect(['A b', 'C'].map(tokenSpans).map((spans) => [...spans].length)).toEqual([2, 1]);
});

test('words that share a slot in the table of a long text stay apart', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyZ'];
  const words = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const text = words.map((word) => `${word} ${word} `).join('');
  const tokens = [];
  takePlainWords(text, tokens, [0, 0], createSharedWords(Number.POSITIVE_INFINITY), false);
  expect(`${tokens.join(' ')} `).toBe(text.toLowerCase());
});
