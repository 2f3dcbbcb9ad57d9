// What the rules know of the word as a whole, and the two keys that they add to.
import { KeyBuilder } from '@wordwright/shared/key-builder';
import { codeAt, has, isOneOf, spell } from '@wordwright/shared/spelling';

const primary = /* @__PURE__ */ new KeyBuilder();
const secondary = /* @__PURE__ */ new KeyBuilder();
let keysDiffer = false;
let slavoGermanic: boolean | undefined;

/** Whether to follow Apache Commons Codec where it parts from the npm package `double-metaphone`. */
export let philips = false;
/** The position of the last letter. */
export let last = 0;

/** Makes a value the current word, with two empty keys, and returns its length. */
export function startWord(value: string, followPhilips: boolean): number {
  const length = spell(value, true);
  philips = followPhilips;
  last = length - 1;
  keysDiffer = false;
  slavoGermanic = undefined;
  primary.start(2 * length);
  secondary.start(2 * length);
  return length;
}

export function finishKeys(maxLength: number): [string, string] {
  const key = primary.text(maxLength);
  return [key, keysDiffer ? secondary.text(maxLength) : key];
}

/** Adds a sound to both keys, and passes on how many letters made it. */
export function say(sound: string, used: number): number {
  primary.add(sound);
  secondary.add(sound);
  return used;
}

/** Adds a different sound to each key, and passes on how many letters made them. */
export function sayEither(likely: string, other: string, used: number): number {
  primary.add(likely);
  secondary.add(other);
  keysDiffer = true;
  return used;
}

/** 2 if the letter at a position is doubled, else 1. */
export function run(at: number): number {
  return codeAt(at + 1) === codeAt(at) ? 2 : 1;
}

export function isVowel(at: number): boolean {
  return isOneOf(at, 'AEIOUY');
}

export function isGermanic(): boolean {
  return has(0, 'VAN ') || has(0, 'VON ') || has(0, 'SCH');
}

function hasSlavoGermanicLetters(): boolean {
  for (let at = 0; at <= last; at++) if (has(at, 'W') || has(at, 'K') || has(at, 'CZ')) return true;
  return false;
}

/** The word is searched once, and only if a rule asks. */
export function isSlavoGermanic(): boolean {
  slavoGermanic ??= hasSlavoGermanicLetters();
  return slavoGermanic;
}
