import { chunkSizes, cut, trickyText } from '@wordwright/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paragraphs, sentences } from '../src/index.ts';
import { rulesFor, Structure, settlesStructure, stopsAndLineEnds } from '../src/sentences/internal.ts';
import { withAbbreviations } from '../src/sentences/languages/own-abbreviations.ts';
import { GENERAL, LANGUAGES } from '../src/sentences/languages/word-lists.ts';
import { SentenceStream } from '../src/sentences/sentence-stream.ts';
import { CASES } from './sentence-cases.ts';

test.each(CASES)('whole, streamed and as UTF-8: $marked', ({ text, language, expected }) => {
  expect(sentences(text, { language })).toEqual(expected);
  const stream = new SentenceStream(rulesOf({ language }));
  expect([...text].flatMap((character) => stream.write(character)).concat(stream.end())).toEqual(expected);
  const structure = structureFor({ language });
  readAsUtf8(structure, text);
  expect(structure.sentenceCount).toBe(expected.length);
});

test('every listed abbreviation continues its sentence, also in capitals', () => {
  for (const [language, lists] of [[undefined, GENERAL], ...Object.entries(LANGUAGES)]) {
    const words = `${lists.leading ?? ''} ${lists.titles ?? ''} ${lists.ambiguous ?? ''}`.match(/\S+/g) ?? [];
    const texts = words
      .flatMap((word) => [word.toUpperCase(), word[0].toUpperCase() + word.slice(1)])
      .map((word) => `Ask ${word}. Lee`);
    expect(texts.filter((text) => sentences(text, { language }).length > 1)).toEqual([]);
  }
});

test('what has no letter or digit is no sentence', () => {
  expect(sentences('A title\r\n\r\nBody.\r\n\r\n* * *\r\n\r\nMore')).toEqual(['A title', 'Body.', 'More']);
  expect(sentences(' \n... ')).toEqual([]);
});

test.each(['\n', '\r\n', '\r', '\x85', '\u2028'])('blank lines of %j separate paragraphs', (end) => {
  const text = ['', 'one', 'two', ' \t', '', '* * *', '', ' three ', ''].join(end);
  expect(paragraphs(text)).toEqual([`one${end}two`, '* * *', 'three']);
  expect(paragraphs(end)).toEqual([]);
});

const PIECES = [
  ...'. . . . ! ? … ... 。 ！ ． ♪ ) ( : ; , - -- * • [ ] 「 」 “ ” " ° / § %'.split(' '),
  ...'1 2 3 12 1990 1. 2. 3. a. b. a) b) [1] :) :-( :P a b I J É P rain Then Then The It À Mr U.S Inc a.m At II then Dr etc e.g am Seite г Мир'.split(
    ' ',
  ),
  ...[
    'です',
    'と',
    '本',
    '𠮷',
    '𝐀',
    'x'.repeat(30),
    '\u0301',
    '\u00ad',
    '\u00a0',
    '\t',
    '\r',
    '\r\n',
    '\u2029',
  ],
];
const piece = fc.tuple(
  fc.constantFrom(...PIECES),
  fc.constantFrom('', '', '', ' ', ' ', ' ', '\n', '. ', '\n\n'),
);
const punctuated = fc.array(piece, { maxLength: 50, size: 'max' }).map((pieces) => pieces.flat().join(''));
const anyText = fc.oneof({ weight: 3, arbitrary: punctuated }, trickyText).map((text) => text.toWellFormed());
const anyOptions = fc.record({
  language: fc.constantFrom(undefined, 'de', 'ja', 'ru', 'cs'),
  abbreviations: fc.constantFrom(undefined, undefined, ['rain', '1990', 'É']),
});
const rulesOf = ({ language, abbreviations }) =>
  withAbbreviations(rulesFor(language?.slice(0, 2)), abbreviations);
const structureFor = (options) => new Structure(rulesOf(options));

function readAsUtf8(structure, text, listener) {
  const stops = [...text.matchAll(new RegExp(`[${stopsAndLineEnds()}]`, 'g'))];
  const offsets = stops.map(({ index }) => Buffer.byteLength(text.slice(0, index)));
  structure.readUtf8(Buffer.from(text), Uint32Array.from(offsets), listener);
}

/** The events of a text, with their UTF-16 offsets. */
function eventsOf(chunks, structure, { asUtf8 = false } = {}) {
  const bytes = Buffer.from(chunks.join(''));
  const found = [];
  let offset = 0;
  const listener = (events, index) =>
    found.push([events, asUtf8 ? bytes.toString('utf8', 0, offset + index).length : offset + index]);
  for (const chunk of chunks) {
    if (asUtf8) readAsUtf8(structure, chunk, listener);
    else structure.read(chunk, listener);
    offset += asUtf8 ? Buffer.byteLength(chunk) : chunk.length;
  }
  return found;
}

const chunksOf = (text, sizes) => cut([...text], sizes).map((chunk) => chunk.join(''));

test('jumping from stop to stop finds what reading every character finds, whatever the chunks', () => {
  fc.assert(
    fc.property(anyText, anyOptions, chunkSizes(), (text, options, sizes) => {
      // With every character listed as a stop, there is nothing to jump over.
      const bytes = Buffer.from(text);
      const everywhere = Uint32Array.from(bytes.keys()).filter((index) => bytes[index] >> 6 !== 2);
      const expected = [];
      structureFor(options).readUtf8(bytes, everywhere, (events, index) => {
        expected.push([events, bytes.toString('utf8', 0, index).length]);
      });
      expect(eventsOf([text], structureFor(options))).toEqual(expected);
      for (const asUtf8 of [false, true])
        expect(eventsOf(chunksOf(text, sizes), structureFor(options), { asUtf8 })).toEqual(expected);
    }),
    { numRuns: 400 },
  );
});

test('sentences keep every letter and match the count, whatever the chunks', () => {
  const letters = (text) => text.match(/[\p{L}\p{Nd}]/gu);
  fc.assert(
    fc.property(anyText, anyOptions, chunkSizes(), (text, options, sizes) => {
      const expected = sentences(text, options);
      const stream = new SentenceStream(rulesOf(options));
      const found = chunksOf(text, sizes).flatMap((chunk) => stream.write(chunk));
      expect([...found, ...stream.end()]).toEqual(expected);
      expect(letters(expected.join(' '))).toEqual(letters(text));
      expect(expected.filter((sentence) => !/[\p{L}\p{Nl}\p{Nd}]/u.test(sentence))).toEqual([]);
      const structure = structureFor(options);
      structure.read(text);
      expect(structure.sentenceCount).toBe(expected.length);
    }),
    { numRuns: 400 },
  );
});

test('after a lead-in that settles the state, earlier text makes no difference', () => {
  const leadIns = fc.tuple(anyText, anyText).map((texts) => `${texts.join('')} `);
  fc.assert(
    fc.property(
      anyText,
      leadIns.filter(settlesStructure),
      anyText,
      anyOptions,
      (before, leadIn, after, options) => {
        const [whole, resumed] = [structureFor(options), structureFor(options)];
        whole.read(before + leadIn);
        resumed.read(leadIn);
        expect(eventsOf([after], resumed)).toEqual(eventsOf([after], whole));
      },
    ),
    { numRuns: 400 },
  );
});

test.each([
  ['It rained. We left. ', true],
  ['words with no stop ', true],
  ['1. Mix it\nwell.\n', true],
  ['下雨了。我们走 ', true],
  ['" " ', false],
  ['[note] ', false],
  ['1. Mix it 2. Bake it ', false],
])('whether a lead-in made of %j settles the state', (text, settles) => {
  expect(settlesStructure(text.repeat(50))).toBe(settles);
});

test('takes abbreviations from any collection, in any case', () => {
  const text = 'Ask ASSOC. Prof. Lee, M.Sc. Oxon. et seq. Now. Then go.';
  const without = sentences(text);
  expect(without).toHaveLength(5);
  const abbreviations = new Set(['Assoc.', 'm.sc', 'Oxon', 'et seq.']);
  expect(sentences(text, { abbreviations })).toEqual([
    'Ask ASSOC. Prof. Lee, M.Sc. Oxon. et seq. Now.',
    'Then go.',
  ]);
  expect(sentences('Viz ČSN. Norma.', { abbreviations: ['čsn'] })).toHaveLength(1);
  expect(sentences(text)).toEqual(without);
});

test('survives list.map', () => {
  expect(['One. Two.', 'Three.'].map(sentences)).toEqual([['One.', 'Two.'], ['Three.']]);
});

test.each([
  ['de', 'options must be an object'],
  [{ language: 'German text' }, 'language must be a language tag'],
  [{ abbreviations: 'Dr.' }, 'abbreviations must be a list of strings'],
  [{ abbreviations: [1] }, 'each of abbreviations must be a string'],
  [{ abbreviations: ['...'] }, 'each of abbreviations must be a word'],
  [{ abbreviations: ['x'.repeat(25)] }, 'each of abbreviations must be a word'],
])('refuses the options %j', (options, message) => {
  expect(() => sentences('One.', options)).toThrow(`sentences: ${message}`);
});

test('both take strings only', () => {
  expect(() => sentences(1)).toThrow('sentences: text must be a string');
  expect(() => paragraphs()).toThrow('paragraphs: text must be a string');
});
