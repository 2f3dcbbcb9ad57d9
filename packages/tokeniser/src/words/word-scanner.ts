import { classOf, DIGIT, LETTER, MARK, UNSPACED } from '@wordwright/shared/unicode/characters';
import { ADDRESS_LOOKAHEAD, readAddress } from '@wordwright/shared/web/addresses';
import type { Normaliser } from '../normalise.ts';
import type { Scanner } from '../scanner.ts';
import type { ElisionFinder } from './elision.ts';
import { CONDITIONAL_JOINERS, skipGap } from './gaps.ts';
import { MAX_WINDOW, nextUnspacedWords, type Word } from './unspaced.ts';

const SPACE_CHARACTER = 0x20;
const LOWER_CASE_A = 0x61;
const LOWER_CASE_Z = 0x7a;
/** After one of these, whether a word has ended depends on the text that follows. */
export const MAY_CONTINUE_WORD = `${CONDITIONAL_JOINERS}:_+%@`;

/** What it takes to turn the text that was found into its token. */
type Spelling = 'as written' | 'normalised' | 'elided';

export interface WordRules {
  numbers: boolean;
  normalise: Normaliser;
  findElision: ElisionFinder | undefined;
}

/**
 * Finds words. A word starts at a letter or digit, since a mark belongs to what it follows. It continues over
 * letters, digits, marks and the gaps that gaps.ts allows.
 *
 *     “rock-and-roll”--2nd 42 www.example.org.
 *      ^^^^^^^^^^^^^   ^^^    ^^^^^^^^^^^^^^^     42 has no letter, so it needs `numbers`
 */
export class WordScanner implements Scanner {
  start = 0;
  end = 0;
  position = 0;
  readonly lookahead = Math.max(MAX_WINDOW, ADDRESS_LOOKAHEAD);
  readonly settlesLines = true;
  #text = '';
  #final = true;
  #spelling: Spelling = 'normalised';
  /** The words still to come from a run of unspaced script, last first. */
  #queue: Word[] = [];
  readonly #rules: WordRules;

  constructor(rules: WordRules) {
    this.#rules = rules;
  }

  load(text: string, from: number, final: boolean): void {
    this.#text = text;
    this.#final = final;
    this.position = from;
  }

  token(): string {
    if (this.#spelling === 'elided')
      return `${this.#rules.normalise(this.#text.slice(this.start, this.end - 1))}'`;
    const word = this.#text.slice(this.start, this.end);
    return this.#spelling === 'as written' ? word : this.#rules.normalise(word);
  }

  next(): boolean {
    if (this.#queue.length > 0) return this.#dequeue();
    const text = this.#text;
    const { length } = text;
    const { findElision, numbers } = this.#rules;
    let index = this.position;
    while (index < length) {
      let point = text.codePointAt(index) as number;
      let flags = classOf(point);
      if (!(flags & (LETTER | DIGIT))) {
        if (flags & UNSPACED) return this.#enqueue(index);
        index++;
        continue;
      }

      const start = index;
      const elisionEnd = findElision ? findElision(text, start) : -1;
      if (elisionEnd >= 0) return this.#found(start, elisionEnd, 'elided');

      let partStart = index;
      let end = index;
      let seen = 0;
      let lowerCaseLetters = 0;
      // Each round takes one character. `index` runs ahead of `end` only while it looks across a gap.
      while (flags & (LETTER | DIGIT | MARK)) {
        seen |= flags;
        if (point >= LOWER_CASE_A && point <= LOWER_CASE_Z) lowerCaseLetters++;
        index += point > 0xffff ? 2 : 1;
        end = index;
        if (index === length) break;
        point = text.codePointAt(index) as number;
        flags = classOf(point);
        if (flags & (LETTER | DIGIT | MARK) || point === SPACE_CHARACTER) continue;
        index = skipGap(text, index, partStart, start);
        if (index === length) break;
        partStart = index;
        point = text.codePointAt(index) as number;
        flags = classOf(point);
      }

      if (index === length && !this.#final) return this.#wait(start);
      if (point !== SPACE_CHARACTER && end < length && MAY_CONTINUE_WORD.includes(text[end])) {
        if (this.#mayChange(end)) return this.#wait(start);
        const address = readAddress(text, start, end);
        if (address?.readTo === length && !this.#final) return this.#wait(start);
        if (address) return this.#found(start, address.end, 'normalised');
      }
      if (seen & LETTER || numbers) {
        return this.#found(start, end, lowerCaseLetters === end - start ? 'as written' : 'normalised');
      }
    }
    return this.#wait(length);
  }

  /** Whether text that has not arrived yet could decide what the punctuation at an index means. */
  #mayChange(index: number): boolean {
    const isNearEnd = !this.#final && this.#text.length - index <= ADDRESS_LOOKAHEAD;
    return isNearEnd && !/\s/.test(this.#text.slice(index));
  }

  #wait(position: number): false {
    this.position = position;
    return false;
  }

  #found(start: number, end: number, spelling: Spelling): true {
    this.start = start;
    this.end = end;
    this.position = end;
    this.#spelling = spelling;
    return true;
  }

  #enqueue(from: number): boolean {
    this.position = from;
    this.#queue = nextUnspacedWords(this.#text, from, this.#final).reverse();
    return this.#queue.length > 0 && this.#dequeue();
  }

  #dequeue(): true {
    const { start, end } = this.#queue.pop() as Word;
    return this.#found(start, end, 'normalised');
  }
}
