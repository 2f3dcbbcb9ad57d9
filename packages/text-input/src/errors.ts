/** Input that cannot be read as text. The message gives the cause and the remedy; the caller knows the name. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Input that is no text in any encoding. */
export class BinaryInputError extends InputError {}
