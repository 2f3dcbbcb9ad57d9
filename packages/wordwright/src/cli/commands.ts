import type { Command } from '@wordwright/cli-kit';

/** Each command is loaded only when it runs, so it starts as fast here as from its own package. */
export const COMMANDS: ReadonlyMap<string, () => Promise<{ command: Command }>> = new Map([
  ['tokeniser', () => import('@wordwright/tokeniser/command')],
  ['words-counted', () => import('@wordwright/words-counted/command')],
  ['soundex-code', () => import('@wordwright/soundex-code/command')],
  ['metaphone', () => import('@wordwright/metaphone/command')],
  ['double-metaphone', () => import('@wordwright/double-metaphone/command')],
  ['stemmer', () => import('@wordwright/stemmer/command')],
  ['levenshtein', () => import('@wordwright/levenshtein/command')],
  ['dice-coefficient', () => import('@wordwright/dice-coefficient/command')],
  ['jaro-winkler', () => import('@wordwright/jaro-winkler/command')],
  ['highlight', () => import('@wordwright/highlight/command')],
  ['prose', () => import('@wordwright/prose/command')],
  ['suggest', () => import('@wordwright/suggest/command')],
  ['dedupe', () => import('@wordwright/dedupe/command')],
]);
