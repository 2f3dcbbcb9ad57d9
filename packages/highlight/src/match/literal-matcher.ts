import type { MatchOptions, Term } from '../types.ts';
import { Alphabet } from './alphabet.ts';
import { Automaton } from './automaton.ts';
import type { Cursor, Matcher } from './cursor.ts';
import { characterStart } from './fold.ts';
import { graphemeEnd } from './graphemes.ts';
import { StepTable } from './step-table.ts';
import { splitsWord } from './words.ts';

/**
 * The hot loop. Steps back from `end` over the characters that are one known code unit and take a known step, and
 * returns the end of the first that is not so. Going backwards, it meets a mark before its letter and a low
 * surrogate before the high one, so it never has to look ahead.
 *
 * It takes no object but arrays: V8 drops code that depends on an object's shape once the last such object goes.
 */
function skim(
  text: string,
  end: number,
  first: number,
  byUnit: Uint16Array,
  cells: Int32Array,
  width: number,
  candidates: number[],
): number {
  const known = byUnit.length;
  let row = cells[0];
  let index = end;
  for (; index > first; index--) {
    const unit = text.charCodeAt(index - 1);
    if (unit >= known) break;
    const symbol = byUnit[unit];
    if (symbol >= width) break;
    const next = cells[(row + symbol) | 0];
    if (next > 0) {
      row = next;
    } else {
      if (next === 0) break;
      row = -next | 0;
      candidates.push(row, index - 1);
    }
  }
  cells[0] = row;
  return index;
}

/** Matches all the string terms in one pass, however many there are. */
export class LiteralMatcher implements Matcher {
  readonly #alphabet: Alphabet;
  readonly #table: StepTable;
  readonly #starts: Int32Array;
  readonly #startsAnywhere: boolean;

  constructor(terms: readonly Term[], options: MatchOptions) {
    const { match = 'word' } = options;
    this.#alphabet = new Alphabet(options);
    const spellings = this.#alphabet.spell(terms);
    const joinsWord = this.#alphabet.inWord.map((inWord) => inWord && match === 'word');
    this.#table = new StepTable(new Automaton(spellings, joinsWord), joinsWord.length);
    this.#starts = spellings.starts;
    this.#startsAnywhere = match === 'substring';
  }

  open(text: string, first: number): Cursor {
    const candidates = this.#scan(text, first);
    return (from) => {
      let boundary = from;
      while (candidates.length > 0) {
        const start = candidates.pop() as number;
        const row = candidates.pop() as number;
        if (start < boundary || (!this.#startsAnywhere && splitsWord(text, start))) continue;
        boundary = graphemeEnd(text, start, boundary);
        if (boundary > start) continue;
        const termIndex = this.#table.termAt(row);
        const end = this.#alphabet.matchEnd(
          text,
          start,
          this.#starts[termIndex + 1] - this.#starts[termIndex],
        );
        return { start, end: graphemeEnd(text, end, start), termIndex };
      }
      return undefined;
    };
  }

  /** Every place where a term starts, from the last to the first, as the table's row and the place. */
  #scan(text: string, first: number): number[] {
    const alphabet = this.#alphabet;
    const table = this.#table;
    const candidates: number[] = [];
    let row = table.firstRow;
    for (let start = text.length; start > first; ) {
      table.cells[0] = row;
      const end = skim(text, start, first, alphabet.byUnit, table.cells, table.width, candidates);
      if (end === first) break;
      row = table.cells[0];
      start = characterStart(text, end, first);
      const symbols = alphabet.symbolsOf(text, start, end);
      for (let index = symbols.length - 1; index >= 0; index--) row = table.step(row, symbols[index]);
      if (symbols.length > 0 && table.termAt(row) >= 0) candidates.push(row, start);
    }
    return candidates;
  }
}
