// Finds a word's position in a list. A Map does that for a short list, since it is fast from its first call. For a long
// one, a hash table with linear probing takes less time and memory.
import { detached } from '@wordwright/shared/runtime/detached';

const MAX_WORDS_IN_MAP = 2048;
const NO_SLOTS = /* @__PURE__ */ new Int32Array(0);

/** Random, so that no text can be made to collide. */
let seed = 0;

function hashOf(word: string): number {
  let hash = seed;
  for (let index = 0; index < word.length; index++) {
    hash = Math.imul(hash ^ word.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

export class WordIndex {
  readonly #map = new Map<string, number>();
  #size = 0;
  /** Pairs of a hash and a position plus one, or zeros. They are at most half full. */
  #slots = NO_SLOTS;

  constructor(private readonly words: readonly string[]) {}

  /** The position of a word, or -1. With `add`, a new word gets the next position, where the caller must put it. */
  find(word: string, add: boolean): number {
    if (this.#slots !== NO_SLOTS) return this.#findInSlots(word, add);
    const map = this.#map;
    const position = map.get(word);
    if (position !== undefined || !add) return position ?? -1;
    if (map.set(detached(word), map.size).size > MAX_WORDS_IN_MAP) {
      seed ||= Math.ceil(Math.random() * 2 ** 30);
      this.#slots = new Int32Array(MAX_WORDS_IN_MAP * 32);
      for (const known of map.keys()) this.#findInSlots(known, true);
    }
    return map.size - 1;
  }

  #findInSlots(word: string, add: boolean): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    const hash = hashOf(word);
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.words[slots[slot + 1] - 1] === word) return slots[slot + 1] - 1;
    }
    if (!add) return -1;
    slots[slot] = hash;
    slots[slot + 1] = ++this.#size;
    if (this.#size * 4 > slots.length) this.#grow();
    return this.#size - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
