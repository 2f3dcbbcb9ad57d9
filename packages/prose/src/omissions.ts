// Formulas, citations and references are left out of the prose, and their punctuation would then stand alone, where a
// word processor counts it as a word. So it is dropped, or moved to the word before or after.
//
//   Rain (■) fell ■, as ■, ■ and ■.   →   Rain fell, as, and.
import { type Gap, ProseBuilder } from './prose-builder.ts';

/** Stands in a text for something that is left out. No decoded input has this character. */
export const OMISSION = '\0';

const OPENERS = '([“‘„«"§#';
const CLOSERS = ')]”»';
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const LAST_STOP = /\p{Sentence_Terminal}(?=\P{Sentence_Terminal}*$)/u;
const LAST_PAUSE = /\p{Terminal_Punctuation}(?=\P{Terminal_Punctuation}*$)/u;
const EMPTY_PAIR = /[([“‘„«"][^()[\]“”‘’„«»"\0]*\0[^()[\]“”‘’„«»"]*[)\]”’“»"]/g;
/** After the last omission: what touches it, or else a mark such as a comma that follows it alone. */
const OWN_PUNCTUATION = /^ [.,;:!?)\]”’»]+(?= )|^[^ ]*(?= )|^[,;:)\]”»]*/;
/** A longer run without a word is settled in parts, so that the work stays bounded. */
const MAX_HELD_LENGTH = 200;

/** Where the last word of a text starts, if that is only brackets and quotation marks. Otherwise -1. */
function startOfOpeners(text: string, followsGap: boolean): number {
  let start = text.length;
  while (start > 0 && OPENERS.includes(text[start - 1])) start--;
  const standsAlone = start === 0 ? followsGap : text[start - 1] === ' ';
  return standsAlone && start < text.length ? start : -1;
}

function withoutEmptyPairs(punctuation: string): string {
  const shorter = punctuation.replace(EMPTY_PAIR, OMISSION);
  return shorter === punctuation ? shorter : withoutEmptyPairs(shorter);
}

/** Of some punctuation, the closing brackets and the one mark that ends a sentence or else a clause. */
function closingMarks(punctuation: string, previous: string): string {
  const mark = LAST_STOP.exec(punctuation) ?? LAST_PAUSE.exec(punctuation);
  const isRepeated = mark && (mark[0] === previous || /^[,;:]{2}$/.test(previous + mark[0]));
  let kept = '';
  for (let index = 0; index < punctuation.length; index++) {
    if (CLOSERS.includes(punctuation[index]) || (index === mark?.index && !isRepeated))
      kept += punctuation[index];
  }
  return kept;
}

/** A builder for text that may hold {@link OMISSION}. */
export class ProseWithOmissions extends ProseBuilder {
  /** What has come since the last word, if that starts with an omission or may turn out to enclose one. */
  #held = '';

  override add(text: string): void {
    let start = 0;
    for (let end = text.indexOf(OMISSION); end >= 0; end = text.indexOf(OMISSION, start)) {
      this.#addPart(text.slice(start, end), true);
      this.#hold(OMISSION);
      start = end + 1;
    }
    this.#addPart(start === 0 ? text : text.slice(start), false);
  }

  override separate(gap: Gap): void {
    if (gap === ' ' && this.#held !== '') {
      if (!this.#held.endsWith(' ')) this.#held += ' ';
      return;
    }
    if (this.#held !== '') this.settle();
    super.separate(gap);
  }

  /** Writes what is held, since no word follows it on its line. */
  override settle(): void {
    if (this.#held !== '') this.#release(' ', false);
  }

  #addPart(part: string, precedesOmission: boolean): void {
    let text = part;
    if (this.#held !== '') {
      const wordStart = text.search(WORD_CHARACTER);
      if (wordStart < 0) {
        this.#hold(text);
        return;
      }
      this.#release(text.slice(0, wordStart), true);
      text = text.slice(wordStart);
    }
    const hasSpace = precedesOmission && text.endsWith(' ');
    if (hasSpace) text = text.trimEnd();
    const openers = startOfOpeners(text, this.gap !== '');
    if (openers < 0) super.add(text);
    else {
      this.#write(text.slice(0, openers));
      this.#held = text.slice(openers);
    }
    if (hasSpace) this.separate(' ');
  }

  #hold(text: string): void {
    if (text !== OMISSION || !this.#held.endsWith(OMISSION)) this.#held += text;
    if (this.#held.length > MAX_HELD_LENGTH) this.#release('', false);
  }

  /** Writes what is held, with `last` added to it. */
  #release(last: string, wordFollows: boolean): void {
    const held = this.#held + last;
    this.#held = '';
    // Most omissions have no punctuation.
    if (held === `${OMISSION} `) super.separate(' ');
    else if (!held.includes(OMISSION)) this.#write(held);
    else if (held !== OMISSION) this.#writeTidied(withoutEmptyPairs(held), wordFollows);
  }

  #writeTidied(held: string, wordFollows: boolean): void {
    const afterOmissions = held.lastIndexOf(OMISSION) + 1;
    const end = afterOmissions + (OWN_PUNCTUATION.exec(held.slice(afterOmissions))?.[0].length ?? 0);
    const own = held.slice(0, end);
    const openers = wordFollows ? own.replace(/[^([“‘„«]/g, '') : '';
    const rest = held.slice(end);
    this.attach(closingMarks(own, this.lastCharacter));
    if (own.includes(' ')) super.separate(' ');
    this.#write(openers ? openers + rest.trimStart() : rest);
  }

  /** Adds text, and takes a space at either end for a gap. */
  #write(text: string): void {
    if (/^\s/.test(text)) super.separate(' ');
    super.add(text.trim());
    if (/\s$/.test(text)) super.separate(' ');
  }
}
