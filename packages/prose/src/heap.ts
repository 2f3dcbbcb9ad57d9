// Estimates of the heap that a reader is about to need, by V8's sizes.
import { needHeap } from '@wordwright/shared/runtime/heap';

/** A string takes one or two bytes for each of its units. */
const MAX_BYTES_PER_UNIT = 2;
/** A shorter text cannot need much. */
const MIN_LENGTH = 16 * 1024;

/** Announces that a string of this length is about to be made. */
export function needHeapForText(length: number): void {
  needHeap(MAX_BYTES_PER_UNIT * length);
}

/** Announces what a parser will need for a text. `costs` gives the bytes for each of the characters in its keys. */
export function needHeapToParse(text: string, costs: Readonly<Record<string, number>>): void {
  let bytes = MAX_BYTES_PER_UNIT * text.length;
  for (const [characters, cost] of text.length < MIN_LENGTH ? [] : Object.entries(costs)) {
    for (const character of characters) {
      for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) bytes += cost;
    }
  }
  needHeap(bytes);
}
