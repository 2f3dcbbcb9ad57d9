// Derives the English dictionary from npm packages, and writes it and its notices to generated/.
import { writeFileSync } from 'node:fs';
import american from 'dictionary-en';
import british from 'dictionary-en-gb';
import { packLexicon } from '../src/english/packing.ts';
import { createLexicon, NEVER_SUGGEST, toRarity } from '../src/lexicon.ts';
import { readHunspell } from './hunspell.ts';
import { collectNotices } from './notices.ts';
import { findOffensive } from './offensive.ts';
import { createRankEstimator } from './ranks.ts';
import { readScowlSizes } from './sources.ts';
import { readSupplement } from './supplement.ts';

/** Any word may take 's, so those forms are not stored, except for these contractions. */
const CONTRACTIONS_IN_S = /^(?:he|she|it|that|there|here|what|who|where|how|let)'s$/;

function isWanted(word: string): boolean {
  return /^[\p{L}']+$/u.test(word) && (!word.endsWith("'s") || CONTRACTIONS_IN_S.test(word));
}

const families = [...readHunspell(american), ...readHunspell(british)];
const scowlSizes = readScowlSizes();
const core = new Set([...families.flatMap(({ forms }) => forms), ...scowlSizes.keys()].filter(isWanted));
const words = new Set([...core, ...readSupplement(core)]);

const isOffensive = findOffensive(families);
const estimateRank = createRankEstimator(words, scowlSizes);
const rarities = new Map<string, number>();
for (const word of words)
  rarities.set(word, isOffensive(word) ? NEVER_SUGGEST : toRarity(estimateRank(word)));

const notices = collectNotices();
writeFileSync('generated/NOTICES.txt', notices);
// Bundlers and minifiers keep a comment that starts with `/*!`, so the notices travel with the data.
writeFileSync(
  'generated/english.ts',
  `/*! @license\n${notices.replaceAll('*/', '* /')}*/
export const packedEnglish = ${JSON.stringify(packLexicon(createLexicon(rarities)))};\n`,
);
