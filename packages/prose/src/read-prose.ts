import { checkOptional, checkOptions, isBytes, wrongType } from '@wordwright/shared/runtime/arguments';
import { encodeUtf8 } from '@wordwright/shared/unicode/utf8-codec';
import { inChunks, type Message, messageText, PORTABLE_TOOLS } from '@wordwright/text-input/internal';
import { MIB, tooLarge } from './errors.ts';
import type { InputFormat } from './formats.ts';
import { checkEncoding, checkFormat, rewording } from './options.ts';
import { streamProse } from './stream-prose.ts';

/** Half the longest string that V8 can hold. */
const MAX_RESULT_LENGTH = 256 * MIB;

/** This function has no file system, so it points to those who have. */
const OPTION_NAMES = { followIncludes: "prose --follow-includes, or the counter's followIncludes option," };

/** How {@link readProse} reads a document. */
export interface ProseOptions {
  /** The file's name. Its extension gives the format where the content does not, and messages start with it. */
  name?: string;
  /** Overrides the content and the name. `text` reads any text file as it is. */
  format?: InputFormat;
  /**
   * The encoding of the bytes, such as `gbk`. Without it UTF-8, UTF-16, Windows-1252 and whatever an HTML or XML
   * file declares are recognised.
   */
  encoding?: string;
  /**
   * Reads only a web page's main content: its largest `article`, or else its `main`, or else all of it, without
   * navigation, asides, footers, forms and dialogs.
   */
  main?: boolean;
  /** Called for anything that may make the text wrong, such as a guessed encoding or markup that has no reader. */
  onNotice?: (message: string) => void;
}

/**
 * The text that a reader sees in a document, with a blank line between paragraphs.
 *
 * @param input The bytes of a file, or the source of a text format.
 * @throws An `InputError` if the document cannot be read. Its `code` says why.
 * @example
 * await readProse('# Rain\n\nIt *fell*.', { name: 'notes.md' }); // 'Rain\n\nIt fell.'
 * await readProse(await readFile('thesis.docx'));
 */
export async function readProse(input: Uint8Array | string, options?: ProseOptions): Promise<string> {
  const isText = typeof input === 'string';
  if (!isText && !isBytes(input)) throw wrongType('readProse', 'input', 'a Uint8Array or a string', input);
  // `list.map(readProse)` passes an index.
  if (typeof options !== 'number') checkOptions('readProse', options);
  const { name, format, encoding, main, onNotice } = options ?? {};
  checkOptional('readProse', 'name', name, 'string');
  checkOptional('readProse', 'main', main, 'boolean');
  checkOptional('readProse', 'onNotice', onNotice, 'function');
  checkFormat('readProse', 'format', format);
  await checkEncoding('readProse', encoding);

  // The byte-order mark outranks any encoding that the text claims to be in.
  const bytes = isText ? encodeUtf8(input.startsWith('\ufeff') ? input : `\ufeff${input}`) : input;
  const label = (message: Message): string => `${name || 'the input'}: ${messageText(message, OPTION_NAMES)}`;
  const settings = {
    name,
    format,
    encoding,
    main,
    onNotice: (message: Message) => onNotice?.(label(message)),
  };
  return rewording(label, async () => {
    let text = '';
    for await (const piece of streamProse(inChunks(bytes), settings, PORTABLE_TOOLS)) {
      text += typeof piece === 'string' ? piece : PORTABLE_TOOLS.toText(piece);
      if (text.length > MAX_RESULT_LENGTH) throw tooLarge(MAX_RESULT_LENGTH, 'text in one string');
    }
    return text;
  });
}
