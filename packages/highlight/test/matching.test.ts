import { runInNewContext } from 'node:vm';
import { doubleMetaphone } from '@wordwright/double-metaphone';
import { distance } from '@wordwright/levenshtein';
import { soundex } from '@wordwright/soundex-code';
import { stemmer } from '@wordwright/stemmer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createHighlighter, findMatches, highlight } from '../src/index.ts';
import { findInShortText } from '../src/match/short-text.ts';
import { graphemesOf, joined, marked, matchOptions, referenceMatches } from './reference.ts';

const substring = { match: 'substring' };
const prefix = { match: 'prefix' };
const accents = { ignoreAccents: true };
const oneTypo = { similar: (word, term) => distance(word, term) <= 1 };

/** Each case is the expected result, the terms and the options. */
function cases(title, table) {
  test.each(table.map(([expected, terms, options]) => [expected, terms, options]))(
    `${title}: %s`,
    (expected, terms, options) => {
      const text = expected.replace(/[«»]/g, '');
      expect(marked(highlight(text, terms, options))).toBe(expected);
      expect(marked(createHighlighter(terms, options).highlight(text))).toBe(expected);
    },
  );
}

cases('words', [
  ['«Test», testing, Attest, «best».', ['test', 'best']],
  ['I like «C++» «(»a lot)', ['C++', '(']],
  ['un «été» au café', ['été', 'caf']],
  ['İ Maß und «Zahl»', ['zahl']],
  ['«sunflower»', ['flow', 'sunflower'], substring],
  ['«ha»«ha»', ['ha'], substring],
  ['«Test», «test»ing, Attest', 'test', prefix],
  ['Test «test»', 'test', { caseSensitive: true }],
  ["«foo»_bar «foo»'s foo1 «foo»-«foo»", 'foo'],
  ['«a b» c, «b c»', ['b c', 'a b']],
  ['«new» yorker', ['new', 'new york']],
  ['«new \r\n\u00a0york» newyork', '  new  york '],
  ["«it’s» «it's»", "it's"],
  ['«e\u2010mail» «e\uff0dmail»', 'e-mail'],
  ['«co\u00adop»\u00ad co\u00adoper', ['coop', 'co', 'oper']],
  ['nothing', ['', ' ', '\u00ad']],
  ['nothing', []],
  ['«constructor» «__proto__»', new Set(['constructor', '__proto__'])],
]);

cases('scripts', [
  ['«café» «cafe\u0301» cafe', 'cafe\u0301'],
  ['café cafe\u0301 «cafe»', 'cafe', substring],
  ['«Vie\u0302\u0323t» «Vi\u00ea\u0323t» «Vi\u1ec7t»', 'việt'],
  ['«İSTANBUL» «istanbul» ıstanbul', 'İstanbul'],
  ['«STRASSE» «Straße» «STRAẞE»', 'straße'],
  ['«ΟΔΟΣ» «οδος»', 'οδος'],
  ['«ﬁnal»', 'final'],
  ['«𐐀𐐁»', '𐐨𐐩'],
  ['«كَتَبَ» «كتـب»', 'كتب', accents],
  ['«Łódź» «Søren» «cafe»', ['lodz', 'soren', 'café'], accents],
  ['«Łódź» łódź', 'Lodz', { ...accents, caseSensitive: true }],
  ['が «か» काम «कम»', ['か', 'कम'], accents],
  ['我的«iPhone»«猫»が好き', ['iphone', '猫']],
  [`«고양이» 고양이가 «${'고양이'.normalize('NFD')}»`, '고양이'],
  [`한 ${'한'.normalize('NFD')} «하»나`, '하', prefix],
  ['«किताब» किताबें', 'किताब'],
  ['«किताबें»', 'किताब', prefix],
  ['«❤️»«love» «👍🏽»', ['❤', 'love', '👍']],
  ['«👩‍💻» «💻»', ['👩', '💻']],
  ['🇺🇸🇪🇸«🇸🇪»', '🇸🇪'],
  ['😀 «\ud83d» «\ude00»', ['\ud83d', '\ude00']],
]);

const SPELLINGS = [
  ...["м'ята", 'м’ята', 'мʼята'].map((term) => ["«м'ята» «м’ята» «мʼята»", term]),
  ["м'«ята» м’«ята» мʼ«ята»", 'ята'],
  ["«John´s» «John's» «John＇s»", 'john’s'],
  ["«ג׳ירפה» «ג'ירפה»", 'ג׳ירפה'],
  ['«צה״ל» «צה"ל»', 'צה"ל'],
  ['«ﬁnal» «final» «ＰＤＦ» «pdf»', ['ﬁnal', 'PDF']],
  ['«ﻻ» «لا»', 'لا'],
  ['«won\u00ad\nderful» «won\u00ad\r\nderful» «won\u00ad\rderful» won\nderful', 'wonderful'],
  ['won\u00ad\nderful', ['won', 'derful', 'won derful']],
  ['«wonderful»', 'won\u00ad\nderful'],
  ['«won»\u00ad\n\n«derful»', ['won', 'derful']],
  ['col·lecció COL·LECCIÓ «col»·«sol»', ['col', 'lecció', 'sol']],
  ['«Col·lecció» «la» col·lecta', ['col·lecció', 'la col', 'la']],
  ['צה"ל ארה״ב ג׳ירפה ח"כים', ['צה', 'ל', 'ארה', 'ב', 'ג', 'ירפה', 'ח', 'כים']],
  ['ב"«הארץ»" "«הארץ»"', 'הארץ'],
  ['https://«example».org/a ann@«example».org', 'example'],
];
cases('spellings', SPELLINGS);
cases(
  'spellings, with by',
  SPELLINGS.map(([expected, terms]) => [expected, terms, { by: (word) => word }]),
);
cases('spellings, with options', [
  ['«ﬁnal» «ＰＤＦ» ｐｄｆ', ['final', 'PDF'], { caseSensitive: true }],
  ['«ｶﾞｽ» «ガス» ｶｽ', 'ガス'],
  ['«col»·lecció', ['col', 'lecció'], prefix],
  ['«col»·«lecció»', ['col', 'lecció'], substring],
  ['«ＲＵＮＳ» «run\u00ad\nning»', 'run', { by: stemmer }],
  ['«мʼяти» «ﬁnals» «col·leccio»', ["м'ята", 'final', 'col·lecció'], oneTypo],
]);

test.each([{ by: () => 'key' }, { similar: () => true }])(
  'a call with %o does not reuse the last one',
  (options) => {
    expect([findMatches('hen', 'fox').length, findMatches('hen', 'fox', options).length]).toEqual([0, 1]);
  },
);

test('by and similar get words in their plain spelling', () => {
  const words = [];
  findMatches('ﬁnal ＰＤＦ won\u00ad\nderful צה״ל', 'x', { by: (word) => `${words.push(word)}` });
  expect(words).toEqual(['x', 'final', 'pdf', 'wonderful', 'צה"ל']);
});

describe.each(['', 'u', 'v'])('a RegExp with the flags "%s" backtracks to a whole word', (flags) => {
  test.each([
    ['Nguy', 'Nguyễn'],
    ['Nguye', 'Nguyễn'.normalize('NFD')],
    ['कम', 'कमल'],
    ['कि', 'किताब'],
    ['Հայ', 'Հայաստան'],
    ['საქ', 'საქართველო'],
    ['தமி', 'தமிழன்'],
    ['𞤀𞤣', '𞤀𞤣𞤤𞤢𞤥'],
    ['co', 'co\u00adop'],
    ['col', 'col·lecció'],
    ['צה"', 'צה"ל'],
  ])('%s, %s', (part, word) => {
    expect(marked(highlight(`${word} ${part}`, new RegExp(`${part}|${word}`, flags)))).toBe(
      `«${word}» «${part}»`,
    );
    expect(findMatches(word, new RegExp(part, flags))).toEqual([]);
  });
});

cases('RegExps', [
  ['«कमल» कमल', /कमल कम|^कमल/],
  ['«Color» «colour» colours', /colou?r/],
  ['«cats» «кошки»', [/cat|cats/, /кошк|кошки/]],
  ['a1 «22» ա3', /\d+/],
  ['a«1» «22»', /\d+/y, substring],
  ['«ABC» abc', /[A-Z]+/, { caseSensitive: true }],
  ['«abc»', /[A-Z]+/i, { caseSensitive: true }],
  ['b«aa»😀b', [/a*/u, /(?:)/, /\b/], substring],
  ['«e\u0301»«😀»', [/e/, /\ude00/], substring],
  ['«a b» «c»', ['a', /a b/, /b c/, 'c']],
  ['«aa» ab', /(\w)\1/],
  ['«far»', runInNewContext('/far/')],
]);

cases('by and similar', [
  ['She «runs»; he was «running».', ['run'], { by: stemmer }],
  ['«Smyth» met Jones', ['Smith'], { by: doubleMetaphone }],
  ['«123» 456 хлеб «пиво»', ['123', 'пиво'], { by: soundex }],
  ['«Run\n shoe», run, shoes', 'running shoes', { by: stemmer }],
  ['«Root 66», root 67', 'route 66', { by: doubleMetaphone }],
  ['«O’Bryan»', "O'Brien", { by: soundex }],
  ['C «C++»', 'C++', { by: stemmer }],
  ['«run\u00adning»', 'run', { by: stemmer }],
  ['«Colour» «colr» cooler', 'color', oneTypo],
  ['«new yrk» «nev» jersey', ['new', 'new york'], oneTypo],
  ['«running» «rum»', 'run', { by: stemmer, ...oneTypo }],
]);

test('the first of equal terms is reported', () => {
  expect(findMatches('a B', ['', /b/, 'b', 'A', 'a'])).toEqual([
    { start: 0, end: 1, termIndex: 3 },
    { start: 2, end: 3, termIndex: 1 },
  ]);
});

test("a RegExp's lastIndex is neither read nor changed", () => {
  const pattern = Object.assign(/a/g, { lastIndex: 2 });
  expect(findMatches('a', pattern)).toHaveLength(1);
  expect(pattern.lastIndex).toBe(2);
});

test('highlighters can take turns, also from inside a callback', () => {
  const [first, second] = [createHighlighter('ab'), createHighlighter('ba')];
  const starts = (highlighter) => highlighter.findMatches('ab ba ab ba').map(({ start }) => start);
  const nested = createHighlighter('ab', { similar: () => starts(second).length === 0 });
  expect([first, second, nested, first].map(starts)).toEqual([
    [0, 6],
    [3, 9],
    [0, 6],
    [0, 6],
  ]);
});

test.each(['', 'ß '])('terms and options that change between calls are read again, after %j', (lead) => {
  const [terms, options] = [['fox'], {}];
  const call = () => marked(highlight(`${lead}Fox hén hens`, terms, options)).slice(lead.length);
  expect(call()).toBe('«Fox» hén hens');
  terms.push('owl');
  call();
  terms[1] = 'hen';
  options.ignoreAccents = true;
  expect(call()).toBe('«Fox» «hén» hens');
  options.caseSensitive = true;
  expect(call()).toBe('Fox «hén» hens');
  options.match = 'prefix';
  expect(call()).toBe('Fox «hén» «hen»s');
  options.ignoreAccents = false;
  expect(call()).toBe('Fox hén «hen»s');
  terms[1] = 'hén';
  expect(call()).toBe('Fox «hén» hens');
});

test('a function that changes its answers between calls is asked again', () => {
  let answer = false;
  const options = { similar: () => answer };
  expect(findMatches('hen', 'fox', options)).toHaveLength(0);
  answer = true;
  expect(findMatches('hen', 'fox', options)).toHaveLength(1);
});

test('similar is asked once per distinct word and term', () => {
  const asked = [];
  const highlighter = createHighlighter(['X', 'y', 'x'], { similar: (...pair) => !asked.push(pair.join()) });
  highlighter.findMatches('One two ONE one');
  highlighter.findMatches('two');
  expect(asked).toEqual(['one,x', 'one,y', 'two,x', 'two,y']);
});

test('inputs that would take quadratic time end', () => {
  const size = 200_000;
  expect(findMatches('a'.repeat(size), ['a', `${'a'.repeat(size / 2)}b`], substring)).toHaveLength(size);
  expect(findMatches('🇪🇸'.repeat(size), '🇸🇪')).toEqual([]);
  expect(findMatches(`a${'\u0323\u0301'.repeat(size)} b`, ['b', /\u0301x/])).toHaveLength(1);
  expect(findMatches(`क${'ा'.repeat(size)}`, 'ा', substring)).toEqual([]);
  expect(findMatches(`a${'\u00ad'.repeat(size)}a`, ['a', /\u00ad/], { by: stemmer })).toEqual([]);
});

describe('properties', () => {
  test.each([
    ['few letters', [...'aab ']],
    ['spellings', [..."llLaＡ· \n\u00ad'ʼ´"]],
    ['many kinds', [..."aAbsSß1 \n-\u2010'’\u00adéİiσς猫😀𐐀𐐨", 'e\u0301', '\r\n', 'e']],
  ])('equals the naive matcher, on %s', (_name, pieces) => {
    const terms = fc.array(joined(pieces, pieces.length > 12 ? 2 : 5), { maxLength: 12 });
    fc.assert(
      fc.property(
        fc.array(joined(pieces, 40), { maxLength: 3 }),
        terms,
        matchOptions,
        (texts, list, options) => {
          const highlighter = createHighlighter(list, options);
          for (const text of texts)
            expect(highlighter.findMatches(text)).toEqual(referenceMatches(text, list, options));
        },
      ),
      { numRuns: 1500 },
    );
  });

  test('equals the naive matcher with more symbols than the table has columns', () => {
    const han = Array.from({ length: 400 }, (_, index) => String.fromCharCode(0x4e00 + index));
    const terms = han.map((character, index) => character + han[(index * 7) % 400]);
    fc.assert(
      fc.property(joined([...han, ...terms], 30), (text) => {
        expect(findMatches(text, terms)).toEqual(referenceMatches(text, terms));
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ['few letters', [...'aab ']],
    ['joiners', [...'lL· ב"ה']],
    ['many kinds', [..."aAＡéÉ1 \n\u00a0-'ʼıİiσςяЯ猫한กำ\u0600\u1112\0\x01ß😀🏽"]],
  ])('the search of short texts equals the automaton, on %s', (_name, pieces) => {
    const terms = fc.array(joined(pieces, pieces.length > 8 ? 2 : 6), { maxLength: 8 });
    let supported = 0;
    fc.assert(
      fc.property(joined(pieces, 20), terms, matchOptions, (text, list, options) => {
        const matches = findInShortText(text, list, options);
        if (!matches) return;
        supported++;
        expect(matches).toEqual(createHighlighter(list, options).findMatches(text));
      }),
      { numRuns: 2000 },
    );
    expect(supported).toBeGreaterThan(200);
  });

  test('a key that is the word itself changes nothing', () => {
    const pieces = [..."abAé '-\n猫"];
    fc.assert(
      fc.property(joined(pieces, 30), fc.array(joined(pieces, 4)), (text, terms) => {
        expect(findMatches(text, terms, { by: (word) => word })).toEqual(findMatches(text, terms));
      }),
    );
  });

  test('matches are ordered, disjoint and made of whole graphemes', () => {
    const pieces = [
      ...'a \r\n👩💻🏽🇸🇪कष्िกำ한\u200d\u200c\u0301\ufe0f\u0600\u1112\u1161\u11ab\uff9e',
      '\ud83d',
      '\udc69',
    ];
    const terms = fc.array(fc.oneof(joined(pieces, 2), fc.constantFrom(/./s, /[^a]/u, /\udc69/, /\n/)));
    const by = fc.constantFrom(undefined, () => 'key');
    fc.assert(
      fc.property(joined(pieces, 16), terms, matchOptions, by, (text, list, options, key) => {
        const boundaries = [...graphemesOf(text).map(({ index }) => index), text.length];
        let done = 0;
        for (const { start, end } of findMatches(text, list, { ...options, by: key })) {
          expect(start >= done && end > start).toBe(true);
          expect(boundaries).toEqual(expect.arrayContaining([start, end]));
          done = end;
        }
      }),
      { numRuns: 2000 },
    );
  });
});
