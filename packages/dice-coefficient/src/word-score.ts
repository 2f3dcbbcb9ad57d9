// The score of a short text, with no allocation. Each letter has a bit set of its places in that text, so the
// places of a pair are those of its first letter, moved on by one, that are also places of its second:
//
//   text          b a n a n a
//   a, moved on   . . x . x . x
//   n             . . x . x .
//   pair "an"     . . x . x .      each is struck out once it is matched, so repeats count
import { classOf, MARK, SPACE } from '@wordwright/shared/characters';
import { caselessCodePoint } from '@wordwright/shared/letter-case';

/** Says that the texts need the general path: both are long, or not plain, or they have no pairs. */
export const NOT_WORDS = -1;

const WORD_BITS = 32;
/** Stands for all white space. */
const GAP = 0x20;
/** Stands for a code unit that is half a character, or that NFC may change or join to its neighbour. */
const NOT_PLAIN = 0xffff;

const letterTable = /* @__PURE__ */ new Uint16Array(0x10000);
/** By letter. All zero between calls. */
const placeTable = /* @__PURE__ */ new Int32Array(0x10000);
const shortLetters = /* @__PURE__ */ new Uint16Array(WORD_BITS);

function learn(unit: number): number {
  const character = String.fromCharCode(unit);
  const flags = classOf(unit);
  const isSurrogateOrJamo = /[\u1100-\u11ff\ud800-\udfff]/.test(character);
  const plain = !(flags & MARK) && !isSurrogateOrJamo && character.normalize() === character;
  letterTable[unit] = flags & SPACE ? GAP : plain ? caselessCodePoint(unit) : NOT_PLAIN;
  return letterTable[unit];
}

/** Dice's coefficient, or {@link NOT_WORDS}. */
export function wordScore(a: string, b: string): number {
  const short = a.length < b.length ? a : b;
  const long = a.length < b.length ? b : a;
  if (short.length > WORD_BITS) return NOT_WORDS;

  // V8 checks a module's variables at each use, so the loops touch none.
  const letterOf = letterTable;
  const placesOf = placeTable;
  const letters = shortLetters;
  let plain = true;
  let pairs = 0;
  let previous = GAP;
  for (let index = 0; index < short.length; index++) {
    const unit = short.charCodeAt(index);
    const letter = letterOf[unit] || learn(unit);
    if (letter === NOT_PLAIN) plain = false;
    if (letter !== GAP && previous !== GAP) pairs++;
    placesOf[letter] |= 1 << index;
    letters[index] = letter;
    previous = letter;
  }

  let shared = 0;
  let unmatched = -1;
  previous = GAP;
  for (let index = 0; index < long.length; index++) {
    const unit = long.charCodeAt(index);
    const letter = letterOf[unit] || learn(unit);
    if (letter === NOT_PLAIN) plain = false;
    if (letter !== GAP && previous !== GAP) {
      const places = (placesOf[previous] << 1) & placesOf[letter] & unmatched;
      // This strikes out the lowest place, if there is one.
      unmatched ^= places & ~(places - 1);
      shared += Number(places !== 0);
      pairs++;
    }
    previous = letter;
  }

  for (let index = 0; index < short.length; index++) placesOf[letters[index]] = 0;
  return plain && pairs > 0 ? (2 * shared) / pairs : NOT_WORDS;
}
