import { cutBeforeMarker, cutInGap, trimmed } from './cuts.ts';
import { BETWEEN_SENTENCES, MAY_END_SENTENCE, STARTS_ITEM, STARTS_SENTENCE } from './events.ts';
import type { SentenceRules } from './languages/compile.ts';
import { Structure } from './structure.ts';

/** Splits text that comes in chunks of whole characters into sentences. */
export class SentenceStream {
  /** The text since the last cut. */
  backlog = '';
  readonly #structure: Structure;
  #holdsSentence = false;
  /** The offset in the backlog of the stop that may end its sentence. */
  #stop = 0;

  constructor(rules: SentenceRules) {
    this.#structure = new Structure(rules);
  }

  write(chunk: string): string[] {
    const found: string[] = [];
    const offset = this.backlog.length;
    const text = this.backlog + chunk;
    let from = 0;
    this.#structure.read(chunk, (events, index) => {
      const position = offset + index;
      if (events & MAY_END_SENTENCE) this.#stop = position;
      const starts = (events & STARTS_SENTENCE) !== 0;
      if (events & BETWEEN_SENTENCES || (starts && this.#holdsSentence)) {
        const cut = starts ? this.#findCut(text, from, position, events) : position;
        if (this.#holdsSentence) found.push(trimmed(text.slice(from, cut)));
        this.#holdsSentence = false;
        from = cut;
      }
      this.#holdsSentence ||= starts;
    });
    this.backlog = text.slice(from);
    this.#stop -= from;
    return found;
  }

  end(): string[] {
    return this.#holdsSentence ? [trimmed(this.backlog)] : [];
  }

  #findCut(text: string, from: number, firstLetter: number, events: number): number {
    const stop = this.#stop;
    return events & STARTS_ITEM
      ? cutBeforeMarker(text, stop)
      : stop + cutInGap(text.slice(stop, firstLetter), text.slice(from, stop));
  }
}
