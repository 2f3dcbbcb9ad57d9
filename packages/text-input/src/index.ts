export { type Bytes, readFileBytes } from './bytes.ts';
export { withoutControls } from './controls.ts';
export { type DecodeOptions, isKnownEncoding, toUtf8 } from './decode.ts';
export { BinaryInputError, InputError } from './errors.ts';
export { declaredHtmlEncoding } from './html-encoding.ts';
export { toLines, toText } from './text.ts';
