// Lawrence Philips, "Hanging on the Metaphone", Computer Language 7(12), 1990, in the reading that the npm package
// `metaphone` 2.0.1 gives it. In a key, 0 is "th" and X is "sh".
//
// Each rule is given the position of its letter, adds what it sounds like, and returns how many letters it used.
import { checkString } from '@wordwright/shared/arguments';
import { KeyBuilder } from '@wordwright/shared/key-builder';
import { codeAt, has, isLetter, isOneOf, spell } from '@wordwright/shared/spelling';

const key = /* @__PURE__ */ new KeyBuilder();

function say(sound: string, used = 1): number {
  key.add(sound);
  return used;
}

function isVowel(at: number): boolean {
  return isOneOf(at, 'AEIOU');
}

/** Whether a letter softens the C or G before it. */
function softens(at: number): boolean {
  return isOneOf(at, 'EIY');
}

/** The rules for the start of a word. They use no letter when none applies. */
function opening(): number {
  if (has(0, 'AE')) return say('E', 2); // aerial
  if (isVowel(0)) return say(String.fromCharCode(codeAt(0))); // otter
  if (has(1, 'N') && isOneOf(0, 'GKP')) return say('N', 2); // gnome, knight, pneumatic
  if (has(0, 'WR')) return say('R', 2); // wright
  if (has(0, 'WH')) return say('W', 2); // whale
  return has(0, 'X') ? say('S') : 0; // xylophone
}

function letterB(at: number): number {
  return has(at - 1, 'M') ? 1 : say('B'); // dumb, bat
}

function letterC(at: number): number {
  if (has(at + 1, 'H')) return say('X', 2); // church
  if (!softens(at + 1)) return say('K'); // cat
  if (has(at + 1, 'IA')) return say('X'); // social
  return has(at - 1, 'S') ? 1 : say('S'); // science, city
}

function letterD(at: number): number {
  return has(at + 1, 'G') && softens(at + 2) ? say('J', 2) : say('T'); // edge, dog
}

function letterG(at: number): number {
  if (has(at + 1, 'H')) return isOneOf(at - 3, 'BDH') || has(at - 4, 'H') ? 1 : say('F', 2); // bough, laugh
  if (has(at + 1, 'N')) return !isLetter(at + 2) || has(at + 2, 'ED') ? 1 : say('K'); // sign, signed, signal
  return say(softens(at + 1) ? 'J' : 'K'); // gem, gum
}

function letterH(at: number): number {
  return isVowel(at + 1) && !isOneOf(at - 1, 'CGPST') ? say('H') : 1; // ahead, oh
}

function letterK(at: number): number {
  return has(at - 1, 'C') ? 1 : say('K'); // back, kite
}

function letterP(at: number): number {
  return say(has(at + 1, 'H') ? 'F' : 'P'); // phone, pot
}

function letterS(at: number): number {
  if (has(at + 1, 'H')) return say('X', 2); // ship
  return say(has(at + 1, 'IO') || has(at + 1, 'IA') ? 'X' : 'S'); // vision, asia, sun
}

function letterT(at: number): number {
  if (has(at + 1, 'IO') || has(at + 1, 'IA')) return say('X'); // nation, martian
  if (has(at + 1, 'H')) return say('0', 2); // thin
  return has(at + 1, 'CH') ? 1 : say('T'); // watch, top
}

function semivowel(at: number, sound: string): number {
  return isVowel(at + 1) ? say(sound) : 1; // wet, yes; law, day
}

// biome-ignore format: a table of letters reads best with one on each line
function applyRule(at: number): number {
  const code = codeAt(at);
  if (code === codeAt(at - 1) && !has(at, 'C')) return 1; // butter, but not accent
  switch (code) {
    case /* B */ 66: return letterB(at);
    case /* C */ 67: return letterC(at);
    case /* D */ 68: return letterD(at);
    case /* F */ 70: return say('F');
    case /* G */ 71: return letterG(at);
    case /* H */ 72: return letterH(at);
    case /* J */ 74: return say('J');
    case /* K */ 75: return letterK(at);
    case /* L */ 76: return say('L');
    case /* M */ 77: return say('M');
    case /* N */ 78: return say('N');
    case /* P */ 80: return letterP(at);
    case /* Q */ 81: return say('K');
    case /* R */ 82: return say('R');
    case /* S */ 83: return letterS(at);
    case /* T */ 84: return letterT(at);
    case /* V */ 86: return say('F');
    case /* W */ 87: return semivowel(at, 'W');
    case /* X */ 88: return say('KS');
    case /* Y */ 89: return semivowel(at, 'Y');
    case /* Z */ 90: return say('S');
    default: return 1;
  }
}

/** The Metaphone key of a word. A value with no Latin letter has the empty key. */
export function metaphone(value: string): string {
  checkString('metaphone', 'value', value);
  const length = spell(value, false);
  key.start(2 * length);
  for (let at = opening(); at < length; ) at += applyRule(at);
  return key.text(key.length);
}
