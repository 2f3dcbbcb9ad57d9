// Finds the words of a text whose spelling can be checked.
import { findAddresses } from '@wordwright/shared/web/addresses';
import { tokenSpans } from '@wordwright/tokeniser';
import { anyOf } from './any-of.ts';

/** A run of text that could be one name in code. Dashes, brackets and quotation marks end it, as white space does. */
const RUN = /[^\s–—<>[\]"“”«»]+/gu;
/** Every pattern below needs one of these. */
const CODE_CHARACTER = /[@./:_($=]|--/;
const CODE = anyOf('u', [
  // @handle, @scope/package
  /@[\p{L}\d]/u,
  // /usr/bin, ./notes, .npmrc, C:\Users
  /^\(?(?:[~.]{0,2}\/\p{L}|\.\p{Ll})|:\\/u,
  // snake_case, std::vector, key=value, close()
  /[\p{L}\d](?:(?:_+|::|=)[\p{L}\d]|\(\))/u,
  // --dry-run, $HOME
  /^[('‘]?(?:--|\$\{?)\p{L}/u,
]);
/** A host, a file or a property: example.org, notes.txt, request.body. */
const DOTTED_NAME = /[\p{L}\d]\.[a-z][a-z\d]/u;
/** Two words with nothing but a full stop between them. */
const JOINED_WORDS = /^[('‘]?[\p{L}'’-]+\.([a-z'’]+)[.,;:!?)]*$/u;
/** A number or code such as 3rd or mp3, or an abbreviation such as U.S.A or AT&T. */
const NOT_A_WORD = /[\p{N}.&]/u;
/** What an abbreviation with full stops, such as e.g., leaves behind if it is split. */
const SINGLE_LETTER = /^\p{LC}$/u;

export interface FoundWord {
  /** As it is written in the text. */
  word: string;
  start: number;
}

type WordTest = (word: string) => boolean;

function withoutAddresses(text: string): string {
  let result = '';
  for (const { start, end } of findAddresses(text))
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  return result + text.slice(result.length);
}

function isCode(run: string, isCommon: WordTest): boolean {
  if (!CODE_CHARACTER.test(run)) return false;
  if (CODE.test(run)) return true;
  if (!DOTTED_NAME.test(run)) return false;
  // Few file names end in a common word, so "arived.then" has lost a space.
  const second = JOINED_WORDS.exec(run)?.[1];
  return second === undefined || !isCommon(second);
}

/** @param isCommon Whether a word is among the commonest of its language. */
export function* findWords(text: string, isCommon: WordTest): Generator<FoundWord> {
  const prose = CODE_CHARACTER.test(text)
    ? withoutAddresses(text).replace(RUN, (run) => (isCode(run, isCommon) ? ' '.repeat(run.length) : run))
    : text;
  for (const { start, end } of tokenSpans(prose, { preserveCase: true })) {
    const word = text.slice(start, end);
    if (!NOT_A_WORD.test(word) && !SINGLE_LETTER.test(word)) yield { word, start };
  }
}
