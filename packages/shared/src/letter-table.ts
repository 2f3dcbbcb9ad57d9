// The loop that both Metaphones run over the current word.
//
// Most letters have one usual sound, and only certain letters after them can change it: a T is T unless C, D, H, I
// or T follows. So a table of letter pairs settles most of a word without a branch, and rules see only the rest.
import type { KeyBuilder } from './key-builder.ts';
import { letters } from './spelling.ts';
import { ASK_RULE, MARGIN } from './spelling-layout.ts';

/** Adds the sound of the letter at a position to the key, and returns how many letters made it. */
export type Rule = (at: number) => number;

/** The rule of a letter, or its usual sound and the letters after it that call for its rule. */
export type Letter = Rule | readonly [usual: string, unlessBefore: string, rule: Rule];

export interface LetterTable {
  /** By the codes of a letter and the next: the code of a capital, 0 for silence, or {@link ASK_RULE}. */
  pairs: Uint8Array;
  rules: Rule[];
}

/** Letters that are not listed are silent. */
export function compileLetters(entries: Readonly<Record<string, Letter>>): LetterTable {
  const table: LetterTable = { pairs: new Uint8Array(1 << 16), rules: [] };
  for (const [letter, entry] of Object.entries(entries)) {
    const code = letter.charCodeAt(0);
    const row = table.pairs.subarray(code << 8, (code + 1) << 8);
    if (typeof entry === 'function') {
      row.fill(ASK_RULE);
      table.rules[code] = entry;
    } else {
      row.fill(entry[0].charCodeAt(0));
      for (const next of entry[1]) row[next.charCodeAt(0)] = ASK_RULE;
      table.rules[code] = entry[2];
    }
  }
  return table;
}

/** Adds the sounds of the letters from `start` up to `end` to the key. */
export function transcribe({ pairs, rules }: LetterTable, start: number, end: number, key: KeyBuilder): void {
  const word = letters;
  const sounds = key.bytes;
  let length = key.length;
  for (let at = start; at < end; ) {
    const code = word[MARGIN + at];
    const sound = pairs[(code << 8) | word[MARGIN + at + 1]];
    if (sound === ASK_RULE) {
      key.length = length;
      at += rules[code](at);
      length = key.length;
    } else {
      // Every capital has bit 6 and silence has not, so silence is written over by the next sound.
      sounds[length] = sound;
      length += sound >> 6;
      at++;
    }
  }
  key.length = length;
}
