// The parts of `--check`, put together without a process.
import { createUnknownWordFinder } from '../src/cli/check/unknown-words.ts';
import { loadDictionary } from '../src/cli/dictionary.ts';

/** Finds unknown words, given the lines of the lists for `--dictionary` and `--allow`. */
export async function finderWith(lists = {}) {
  const reader = { readList: async (flag) => lists[flag], notice() {} };
  const flags = Object.fromEntries(Object.keys(lists).map((flag) => [flag, [flag]]));
  return createUnknownWordFinder(await loadDictionary(reader, flags), 0);
}
