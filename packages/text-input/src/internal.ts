// The part of this package that also runs in browsers. Its functions take the `ByteTools` to work with.
export { type ByteTools, fromLatin1, PORTABLE_TOOLS, toLatin1 } from './byte-tools.ts';
export { type Bytes, concatenate, inChunks, limitBytes, withFullHead } from './bytes.ts';
export { hasControls, withoutControls } from './controls.ts';
export { findDecoder, toUtf8 } from './decode.ts';
export { type DecodeOptions, type DecoderLoader, detectEncoding, isUtf8Label } from './encoding.ts';
export { InputError, type InputErrorCode } from './errors.ts';
export { type Message, messageText, type OptionNames } from './message.ts';
export { isEnoughToSniff, markedEncoding } from './sniff.ts';
export { toText } from './text.ts';
