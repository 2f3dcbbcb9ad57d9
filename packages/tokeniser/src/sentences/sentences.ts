import {
  checkOptions,
  checkString,
  isCollection,
  outOfRange,
  wrongType,
} from '@wordwright/shared/runtime/arguments';
import { withoutMapIndex } from '@wordwright/shared/runtime/map-index';
import { primaryLanguage } from '@wordwright/shared/unicode/language';
import { abbreviatedWords, MAX_ABBREVIATION } from './rules.ts';
import { SentenceStream } from './sentence-stream.ts';
import { STARTS_PARAGRAPH, Structure, type StructureOptions } from './structure.ts';

/** The options of {@link sentences}. */
export interface SentenceOptions {
  /** A tag such as `de` or `pt-BR`. It adds that language's abbreviations, and ordinals such as `9. Mai`. */
  language?: string | undefined;
  /** More abbreviations that never end a sentence, such as `Assoc.`. Case and the last full stop are ignored. */
  abbreviations?: Iterable<string> | undefined;
}

function readAbbreviation(abbreviation: unknown): string {
  const argument = 'each of abbreviations';
  checkString('sentences', argument, abbreviation);
  const words = abbreviatedWords(abbreviation);
  if (words.length === 0 || words.some((word) => word.length > MAX_ABBREVIATION)) {
    const takes = `a word of 1 to ${MAX_ABBREVIATION} characters, with or without its full stop`;
    throw outOfRange('sentences', argument, takes, abbreviation);
  }
  return abbreviation;
}

function readOptions(options: SentenceOptions = {}): StructureOptions {
  checkOptions('sentences', options);
  const { language, abbreviations = [] } = options;
  if (!isCollection(abbreviations))
    throw wrongType('sentences', 'abbreviations', 'a list of strings', abbreviations);
  return {
    language: primaryLanguage('sentences', language),
    abbreviations: Array.from(abbreviations, readAbbreviation),
  };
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
  new Structure().read(text, (events, index) => {
    if (events & STARTS_PARAGRAPH) starts.push(index);
  });
  return starts.map((start, index) => text.slice(start, starts[index + 1]).trim());
}
