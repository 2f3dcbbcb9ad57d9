// What words-counted reads through. It is inlined there and is not part of the public API.
export { INPUT_FORMATS, type InputFormat } from '../formats.ts';
export { checkEncoding, checkFormat, rewording } from '../options.ts';
export { pdfTimeLimit } from '../readers/pdf/time-limit.ts';
export { type CommonNotice, giveCommonNotice, type Prose } from '../stream-prose.ts';
export { prepareThreadForPdfs } from './extract-pdf.ts';
export { type FileNote, folderNotice, readInFolder, skippedFileNote } from './folder-notice.ts';
export { listFolder } from './folders.ts';
export {
  isPlainUtf8,
  needsParser,
  type ParseOptions,
  type PlainText,
  proseOfBytes,
  proseOfFile,
  proseOfUrl,
  type SourceOptions,
  startsAsPlainUtf8,
} from './sources.ts';
