// Floors for the ranking that need no reference data: slips are made in common words, and must be undone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEnglishSuggester } from '../src/english/index.ts';
import { englishLexicon } from '../src/english/lexicon.ts';
import { toRarity } from '../src/lexicon.ts';

const { has, suggest } = createEnglishSuggester();
const lexicon = englishLexicon();
const COMMON_WORDS = Array.from(lexicon.rarities.keys())
  .filter((index) => lexicon.rarities[index] <= toRarity(10_000))
  .map((index) => lexicon.wordAt(index))
  .filter((word) => /^[a-z]{6,}$/.test(word));

const KEYS = 'qwertyuiopasdfghjklzxcvbnm';
const RESPELLINGS = Object.entries({
  ph: 'f',
  tion: 'shun',
  ce: 'se',
  c: 'k',
  s: 'z',
  ea: 'ee',
  er: 'ur',
  y: 'ie',
  o: 'u',
});

const drop = (word, at) => word.slice(0, at) + word.slice(at + 1);
const double = (word, at) => word.slice(0, at + 1) + word.slice(at);
const swap = (word, at) => word.slice(0, at - 1) + word[at] + word[at - 1] + word.slice(at + 1);
const missKey = (word, at) => word.slice(0, at) + KEYS.at(KEYS.indexOf(word[at]) - 1) + word.slice(at + 1);
const spellByEar = (word) =>
  RESPELLINGS.reduce((text, [written, heard]) => text.replace(written, heard), word);

function slip(word, number) {
  const kinds = [drop, double, swap, missKey];
  return kinds[number % kinds.length](word, 1 + ((number >> 2) % (word.length - 1)));
}

/** A common word and two numbers that choose its slips. The seed is fixed, since a floor is no law. */
const CASES = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), { seed: 1, numRuns: 400 });

test.each([
  ['one slip', (word, first) => slip(word, first), { first: 94, amongFive: 99 }],
  ['two slips', (word, first, second) => slip(slip(word, first), second), { first: 76, amongFive: 92 }],
  ['spelling by ear', spellByEar, { first: 90, amongFive: 98 }],
])('the share of words found after %s', (_name, mistype, floors) => {
  const typos = CASES.map(([choice, ...numbers]) => {
    const meant = COMMON_WORDS[choice % COMMON_WORDS.length];
    return { meant, typed: mistype(meant, ...numbers) };
  }).filter(({ meant, typed }) => typed !== meant);
  const flagged = typos.filter(({ typed }) => !has(typed));
  const places = flagged.map(({ meant, typed }) => suggest(typed).indexOf(meant));
  const percent = (isFound) => (100 * places.filter(isFound).length) / places.length;

  expect(flagged.length / typos.length).toBeGreaterThan(0.95);
  expect(percent((place) => place === 0)).toBeGreaterThan(floors.first);
  expect(percent((place) => place >= 0)).toBeGreaterThan(floors.amongFive);
});
