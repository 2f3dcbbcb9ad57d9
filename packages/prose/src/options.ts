import { checkOptional, outOfRange } from '@wordwright/shared/runtime/arguments';
import { findDecoder, InputError, isUtf8Label, type Message } from '@wordwright/text-input/internal';
import { INPUT_FORMATS, type InputFormat } from './formats.ts';
import { loadDecoder } from './source.ts';

export function checkFormat(caller: string, argument: string, format: InputFormat | undefined): void {
  if (format !== undefined && !INPUT_FORMATS.includes(format)) {
    throw outOfRange(caller, argument, `one of ${INPUT_FORMATS.join(', ')}`, format);
  }
}

export async function checkEncoding(caller: string, encoding: string | undefined): Promise<void> {
  checkOptional(caller, 'encoding', encoding, 'string');
  if (encoding !== undefined && !isUtf8Label(encoding) && !(await findDecoder(encoding, loadDecoder))) {
    throw outOfRange(caller, 'encoding', 'a name such as utf-16le or gbk', encoding);
  }
}

/** Runs `read`, and passes the message of an `InputError` through `reword`, such as to add the input's name. */
export async function rewording<Result>(
  reword: (message: Message) => string,
  read: () => Promise<Result>,
): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) {
      const message = reword(error.advice ?? error.message);
      // Node prints the stack of an uncaught error, which has its own copy of the message.
      error.stack = error.stack?.replace(error.message, () => message);
      error.message = message;
    }
    throw error;
  }
}
