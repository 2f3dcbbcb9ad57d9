// The way through this folder:
//
//     sentences.ts         the public functions
//     sentence-stream.ts   makes strings of the sentences that the structure finds, and cuts.ts says where each ends
//     structure.ts         the state machine, which the counter also uses by itself
//     rules/               what each stop means, given the text before it, which look-back.ts provides
//     languages/           abbreviations, and the words that start sentences
//     lead-in.ts           whether a thread can start in the middle of a text
import { checkOptions, checkString } from '@wordwright/shared/runtime/arguments';
import { withoutMapIndex } from '@wordwright/shared/runtime/map-index';
import { primaryLanguage } from '@wordwright/shared/unicode/language';
import { trimmed } from './cuts.ts';
import { STARTS_PARAGRAPH } from './events.ts';
import { rulesFor, type SentenceRules } from './languages/compile.ts';
import { withAbbreviations } from './languages/own-abbreviations.ts';
import { SentenceStream } from './sentence-stream.ts';
import { Structure } from './structure.ts';

/** The options of {@link sentences}. */
export interface SentenceOptions {
  /** A tag such as `de` or `pt-BR`. It adds that language's abbreviations, and ordinals such as `9. Mai`. */
  language?: string | undefined;
  /** More abbreviations that never end a sentence, such as `Assoc.`. Case and the last full stop are ignored. */
  abbreviations?: Iterable<string> | undefined;
}

function readOptions(options: SentenceOptions = {}): SentenceRules {
  checkOptions('sentences', options);
  return withAbbreviations(rulesFor(primaryLanguage('sentences', options.language)), options.abbreviations);
}

/**
 * The sentences of a text, trimmed. Each holds a letter or digit, so a line such as `* * *` is not a sentence.
 * A number in the place of the options is ignored, so `texts.map(sentences)` works.
 *
 * @example
 * sentences('Dr. Lee left. It rained.'); // ['Dr. Lee left.', 'It rained.']
 * sentences('Wir kommen am 9. Mai zurück.', { language: 'de' }); // ['Wir kommen am 9. Mai zurück.']
 */
export function sentences(text: string, options?: SentenceOptions | number): string[] {
  checkString('sentences', 'text', text);
  const stream = new SentenceStream(readOptions(withoutMapIndex(options)));
  return stream.write(text).concat(stream.end());
}

/**
 * The paragraphs of a text, trimmed. Blank lines separate them.
 *
 * @example
 * paragraphs('One\ntwo\n\nThree'); // ['One\ntwo', 'Three']
 */
export function paragraphs(text: string): string[] {
  checkString('paragraphs', 'text', text);
  const starts: number[] = [];
  new Structure(rulesFor()).read(text, (events, index) => {
    if (events & STARTS_PARAGRAPH) starts.push(index);
  });
  return starts.map((start, index) => trimmed(text.slice(start, starts[index + 1])));
}
