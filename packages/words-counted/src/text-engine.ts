import { STARTS_SENTENCE, Structure, TokenStream } from '@wordwright/tokeniser/internal';
import type { Plan } from './options.ts';
import { Phrases } from './phrases.ts';
import { addOccurrences, type Tally } from './tally.ts';
import { TextLength } from './text-length.ts';

/** Counts strings, under any options. This is the TypeScript path, and the measure of the kernel's. */
export class TextEngine {
  readonly occurrences = new Map<string, number>();
  /** Absent when nothing needs sentences. */
  readonly structure: Structure | undefined;
  readonly #tokens: TokenStream;
  readonly #phrases: Phrases | undefined;
  readonly #length = new TextLength();
  #offset = 0;

  constructor({ counting, ngram, wordsOnly, unlimited }: Plan) {
    const count = (token: string): void => addOccurrences(this.occurrences, token, 1);
    const phrases = ngram > 1 ? new Phrases(ngram, count) : undefined;
    this.#phrases = phrases;
    this.structure = wordsOnly && !phrases ? undefined : new Structure();
    this.#tokens = new TokenStream(
      counting,
      phrases ? (token, _start, end) => phrases.add(token, end) : count,
      { unlimited },
    );
  }

  /** Takes whole characters. */
  write(text: string): void {
    this.structure?.read(text, (events, index) => {
      if (events & STARTS_SENTENCE) this.#phrases?.startSentence(this.#offset + index);
    });
    this.#tokens.write(text);
    this.#length.write(text);
    this.#offset += text.length;
  }

  end(): Tally {
    this.#tokens.end();
    return {
      occurrences: this.occurrences,
      textLength: this.#length.value,
      sentenceCount: this.structure?.sentenceCount ?? 0,
      paragraphCount: this.structure?.paragraphCount ?? 0,
    };
  }
}
