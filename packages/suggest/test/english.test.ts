import { expect, test } from 'vitest';
import * as library from '../src/english/index.ts';

const { createEnglishSuggester } = library;
const { has, suggest } = createEnglishSuggester();

test('exports', () => {
  expect(Object.keys(library)).toEqual(['createEnglishSuggester']);
});

test.each([
  ['teh', 'the'],
  ['Recieve', 'Receive'],
  ['definately', 'definitely'],
  ['dont', "don't"],
  ['TEH', 'THE'],
  ['londn', 'London'],
  ['london', 'London'],
  ['iphone', 'iPhone'],
  ['im', "I'm"],
  ['thats', "that's"],
  ['colro', 'color'],
  ['coluor', 'colour'],
  ['sykology', 'psychology'],
  ['Infact', 'In fact'],
  ['well-knwon', 'well-known'],
  ['to-day', 'today'],
  ['Lodnon’s', "London's"],
])('%s is taken for %s', (query, expected) => {
  expect(suggest(query)[0]).toBe(expected);
});

test.each([
  ['fonetik', 'phonetic'],
  ['alot', 'a lot'],
  ['childrens', "children's"],
])('%s may be %s', (query, expected) => {
  expect(suggest(query)).toContain(expected);
});

test.each([
  ["colour color London cat's well-known organise organize travelled geese wouldn’t cats' NASA I", true],
  ["café naïve Zürich pre-war mother-in-law's CAT'S", true],
  ['backend roadmap Kyiv shorn Rebecca ratifications async url urls URL', true],
  ['rebecca english sherif discoverd miniscule Thier recieved al se', false],
  ["teh london dont wel-known teh's 's pre- 123 привет", false],
])('has %s: %s', (words, expected) => {
  expect(words.split(' ').filter((word) => has(word) !== expected)).toEqual([]);
});

test.each(['receive', 'mark', 'Mark', 'US', "cat's", 'well-known'])(
  '%s is not suggested for itself',
  (word) => {
    const found = suggest(word).map((suggestion) => suggestion.toLowerCase());
    expect(found).not.toContain(word.toLowerCase());
    expect(new Set(found).size).toBe(5);
  },
);

test.each(['', '  ', '12345', '?!', 'я', 'привет', '猫が好き', '😀', 'a'.repeat(1e6)])(
  'nothing is like query %#',
  (query) => {
    expect(suggest(query)).toEqual([]);
  },
);

test('obscenities are known but never suggested, alone or in a longer suggestion', () => {
  expect(has('shit')).toBe(true);
  for (const query of ['shiit', 'Shitt', 'fuk', 'fuckking', 'holyshit', 'shit-hoel', "shiit's", 'shit']) {
    expect(suggest(query, { limit: Infinity }).filter((word) => /\b(?:shit|fuck)/i.test(word))).toEqual([]);
  }
});

test.each([
  'class',
  'assess',
  'cocktail',
  'welfare',
  'slave',
  'stupid',
  'holy',
  'spices',
  'sexual',
  'Dickens',
])('the innocent word %s is suggested', (word) => {
  expect(suggest(word + word.at(-1))).toContain(word);
});

test('extra words are known and suggested, by their own suggester only', () => {
  const extended = createEnglishSuggester(['Wordwright', ['zorpctl', 3]]);
  expect(["Wordwright's", 'zorpctl', 'the'].every(extended.has)).toBe(true);
  expect(['wordright', 'zorctl', 'teh'].map((word) => extended.suggest(word)[0])).toEqual([
    'Wordwright',
    'zorpctl',
    'the',
  ]);
  expect(has('zorpctl')).toBe(false);
  expect(() => createEnglishSuggester('word')).toThrow('createEnglishSuggester: extraWords must be an array');
});

test.each([
  ["serializerers Serializerers SERIALIZERERS serializerer's zunches zunchified zunchifies ZUNCHIFIES", true],
  ['zunched zunching zorped zorping zibbed zibbing zunchifying well-zorped', true],
  ['serializereres zorpexs zunchifys zunchifyed zorpeed zorpeing childs', false],
])('the regular forms of extra words, %s: %s', (words, expected) => {
  const extended = createEnglishSuggester([
    'serializerer',
    'zunch',
    'zunchify',
    'zorpe',
    'zib',
    'zorpex',
    'child',
  ]);
  expect(words.split(' ').filter((word) => extended.has(word) !== expected)).toEqual([]);
});
