// Most of a large notebook is plots and other output. They are emptied as the JSON arrives, and never fill the heap:
//
//   {"outputs": [{"data": "…"}], "source": "a"}   →   {"outputs": [], "source": "a"}
import { detached } from '@wordwright/shared/runtime/detached';

// These pass over what does not matter, such as whole short strings. Repetitions are bounded, since each takes room on
// the stack.
const IN_STRING = /[^"\\]*(?:\\[\s\S][^"\\]*){0,1000}/y;
const OUTSIDE_STRINGS = /[^"[\]{}]*(?:"[^"\\]{0,1000}(?:\\.[^"\\]{0,1000}){0,10}"[^"[\]{}]*){0,1000}/y;
const BULKY_KEY = /"(?:outputs|attachments|metadata)"\s*:\s*$/;
/** How far before a bracket its key is looked for. */
const KEY_LENGTH = 32;

/** Makes a function that takes a notebook's JSON in chunks, and returns what is kept of each. */
export function createOutputFilter(): (chunk: string) => string {
  let isInString = false;
  /** Where the next chunk starts. That is 1 if its first character is escaped. */
  let start = 0;
  /** How many brackets are open in the value that is being emptied. */
  let depth = 0;
  let tail = '';

  function followsBulkyKey(chunk: string, index: number): boolean {
    return BULKY_KEY.test(
      index < KEY_LENGTH ? tail + chunk.slice(0, index) : chunk.slice(index - KEY_LENGTH, index),
    );
  }

  return (chunk) => {
    const kept: string[] = [];
    let copied = 0;
    let position = start;
    while (position < chunk.length) {
      const pattern = isInString ? IN_STRING : OUTSIDE_STRINGS;
      pattern.lastIndex = position;
      pattern.test(chunk);
      position = pattern.lastIndex;
      if (position === chunk.length) break;
      const character = chunk[position++];
      if (character === '\\') position++;
      else if (character === '"') isInString = !isInString;
      else if (character === ']' || character === '}') {
        if (depth > 0 && --depth === 0) copied = position - 1;
      } else if (depth > 0) depth++;
      else if (followsBulkyKey(chunk, position - 1)) {
        kept.push(chunk.slice(copied, position));
        depth = 1;
      }
    }
    if (depth === 0) kept.push(chunk.slice(copied));
    start = Math.max(0, position - chunk.length);
    tail = (tail + chunk.slice(-KEY_LENGTH)).slice(-KEY_LENGTH);
    // A mere slice would keep its whole chunk in memory.
    return kept.length === 1 && kept[0].length < chunk.length ? detached(kept[0]) : kept.join('');
  };
}
