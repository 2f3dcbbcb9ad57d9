import { expect, test } from 'vitest';
import { parseWordList } from '../src/cli/word-lists/parse.ts';

const parse = (text, path = 'list.txt') => parseWordList(path, text.split('\n'));
const entriesOf = (text) => Object.fromEntries(parse(text).entries);

test.each([
  'haus\t900\nmaus\t2',
  'haus 900\nmaus 2',
  'haus   900\nmaus 2',
  'haus,900\nmaus,2',
  'haus, 900\nmaus, 2',
  'haus;900\nmaus;2',
  'haus;900;;\n;;;\nmaus;2,0;;',
  '"haus","900"\n"maus","2"',
  'word,count\nhaus,900\nmaus,2',
  'word\tcount\nhaus\t900\nmaus\t2',
  'word count\nhaus 900\nmaus 2',
  'My words\nGerman\nMay\nCount;Word\n900;haus\n2;maus',
  'file,word,count\na.txt,haus,900\nb.txt,maus,2',
  '900 haus\n2 maus',
  '900\thaus\n2\tmaus',
  '"haus"\t"900"\n"maus"\t"2"',
  'word,count,remark\nhaus,900,noun\nmaus,2,',
  '# German\nhaus 900\nmaus 2',
])('%j has counts', (text) => {
  const { entries, notice } = parse(text);
  expect([entries, notice]).toEqual([Object.entries({ haus: 900, maus: 2 }), undefined]);
});

test.each([
  ['haus;1.200\nmaus;1 200\nlaus;0,5', { haus: 1200, maus: 1200, laus: 0.5 }],
  ['haus,"1,200"\n"a ""b"", c",3', { haus: 1200, 'a "b", c': 3 }],
  ['haus\t1.250\nmaus\t0.5', { haus: 1.25, maus: 0.5 }],
  ['"\t3\n"a"\t2', { '"': 3, '"a"': 2 }],
  ['haus,9\nmaus\nWashington, D.C.', { haus: 9, maus: 1, 'Washington, D.C.': 1 }],
  ['iPhone 15\t7\nNew York', { 'iPhone 15': 7, 'New York': 1 }],
  ['new york 7\nhaus 3', { 'new york': 7, haus: 3 }],
  ['word,9\ncount,2', { word: 9, count: 2 }],
  ['word,count', {}],
])('%j', (text, expected) => {
  expect(entriesOf(text)).toEqual(expected);
});

test.each([
  'New York\niPhone 15',
  '10,000 Maniacs\nBlur',
  '1,000\n2020\nTCP/IP',
  'word\ncount',
  '#tag\nC#',
  'March 5, 2020\nSpring',
])('each line of %j is one entry', (text) => {
  expect(parse(text)).toEqual({ entries: text.split('\n').map((line) => [line, 1]) });
});

test.each([
  ['Haus 900\nMaus 2', 'read "Haus 900" as a word and its count', { Haus: 900, Maus: 2 }],
  ['haus 900\nmaus 2\nlaus', 'read "haus 900" as a word and its count', { haus: 900, maus: 2, laus: 1 }],
  ['python 3\nruby', 'read "python 3" as one entry', { 'python 3': 1, ruby: 1 }],
  ['iPad 2\nPixel 8\nMac', 'read "iPad 2" as one entry', { 'iPad 2': 1, 'Pixel 8': 1, Mac: 1 }],
])('%j is ambiguous', (text, notice, expected) => {
  expect([parse(text).notice, entriesOf(text)]).toEqual([expect.stringContaining(notice), expected]);
});

test('a long list with a number on nearly every line has counts, whatever its capitals', () => {
  const { entries, notice } = parse(`${'Haus 9\n'.repeat(100)}Maus`);
  expect([entries[0], notice]).toEqual([['Haus', 9], undefined]);
});

test.each([
  ['words.txt', '75000\nHaus/Tp\nMaus/F'],
  ['de.dic', '2\nHaus\nMaus'],
  ['de.aff', 'SET UTF-8\nSFX F Y 3\nSFX F 0 nen in'],
])('the Hunspell file %s is refused', (path, text) => {
  expect(() => parse(text, path)).toThrow(/Hunspell.*unmunch/);
});

test("Word's custom dictionary and a list that starts with a number are plain lists", () => {
  expect(parse('Haus\nTCP/IP', 'CUSTOM.DIC').entries).toHaveLength(2);
  expect(parse('1984\nHaus\nMaus\nLaus\nTCP/IP').entries).toHaveLength(5);
});

test.each(['haus,900,0.5', '1;haus;900', 'haus\tviel', 'maus,2\nhaus,NaN', 'maus, 2\nlaus, 3\nhaus, 9, 0'])(
  'the last line of %j is refused',
  (text) => {
    expect(() => parse(text)).toThrow(`a count, but got ${JSON.stringify(text.split('\n').at(-1))}`);
  },
);
