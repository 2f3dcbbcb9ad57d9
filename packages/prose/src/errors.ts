import { InputError, type InputErrorCode, type Message } from '@wordwright/text-input/internal';

export const MIB = 1024 * 1024;

export function refusal(code: InputErrorCode, message: Message, cause?: unknown): InputError {
  return new InputError(message, cause === undefined ? { code } : { code, cause });
}

/** @param detail What is wrong, such as `its content.xml is missing`. */
export function damaged(detail: string, cause?: unknown): InputError {
  return refusal('DAMAGED', `is damaged or cut short (${detail}); save or download it again`, cause);
}

/** @param subject What the limit applies to, such as `a PDF`. */
export function tooLarge(maxBytes: number, subject: string): InputError {
  return refusal('TOO_LARGE', `is over the limit of ${maxBytes / MIB} MiB for ${subject}; split it`);
}

export function tooDeep(maxDepth: number): InputError {
  return refusal('TOO_LARGE', `is nested deeper than the limit of ${maxDepth} levels; flatten it`);
}

export function encrypted(): InputError {
  return refusal('ENCRYPTED', 'is protected by a password; save a copy without one');
}
