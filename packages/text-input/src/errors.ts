import { type Advice, type Message, messageText } from './message.ts';

/**
 * Why an input could not be read.
 *
 * - `NOT_TEXT`: an image, an archive, or another kind of file that has no reader.
 * - `ENCODING`: text in an encoding that is unknown, or other than the one named.
 * - `DAMAGED`: truncated, malformed, or in another format than its name says.
 * - `ENCRYPTED`: protected by a password or by DRM.
 * - `NO_TEXT_LAYER`: a PDF whose text cannot be extracted, such as a scan.
 * - `TOO_LARGE`: over a limit on size or nesting.
 * - `DOWNLOAD`: the server could not be reached, or answered with an error.
 * - `TIMEOUT`: a download took too long.
 */
export type InputErrorCode =
  'NOT_TEXT' | 'ENCODING' | 'DAMAGED' | 'ENCRYPTED' | 'NO_TEXT_LAYER' | 'TOO_LARGE' | 'DOWNLOAD' | 'TIMEOUT';

// Every package and module format has its own copy of the class. They share this mark, so `instanceof` accepts all.
const BRAND = /* @__PURE__ */ Symbol.for('wordwright.InputError');

/** An input that cannot be read. The message gives the cause and the remedy. */
export class InputError extends Error {
  /** Always `InputError`. */
  override name = 'InputError';
  /** The kind of failure. Unlike the message, it stays the same from one release to the next. */
  readonly code: InputErrorCode;
  /** The option that may help, with the text around its name, if the message recommends one. */
  declare readonly advice?: Advice;

  /** Without a `code`, the input counts as damaged. */
  constructor(message: Message, options: { code?: InputErrorCode; cause?: unknown } = {}) {
    super(messageText(message), options);
    this.code = options.code ?? 'DAMAGED';
    Object.defineProperty(this, BRAND, { value: true });
    if (typeof message !== 'string') Object.defineProperty(this, 'advice', { value: message });
  }

  /** Makes `instanceof` accept the errors of every Wordwright package and module format. */
  static override [Symbol.hasInstance](value: unknown): value is InputError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
