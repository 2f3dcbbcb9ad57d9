export { type Bytes, limitBytes, readFileBytes } from './bytes.ts';
export { withoutControls } from './controls.ts';
export { type DecodeOptions, detectEncoding, isKnownEncoding, toUtf8, validUtf8 } from './decode.ts';
export { BinaryInputError, InputError } from './errors.ts';
export { declaredHtmlEncoding } from './html-encoding.ts';
export { inspect } from './inspect.ts';
export { SNIFF_BYTES } from './sniff.ts';
export { toLines, toText } from './text.ts';
