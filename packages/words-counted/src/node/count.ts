import { fileURLToPath } from 'node:url';
import {
  checkEncoding,
  checkFormat,
  folderNotice,
  type InputFormat,
  listFolder,
  proseOfBytes,
  proseOfUrl,
  readInFolder,
  rewording,
} from '@wordwright/prose/internal';
import {
  checkCount,
  checkOptional,
  checkString,
  hasTag,
  isBytes,
  wrongType,
} from '@wordwright/shared/runtime/arguments';
import { withoutMapIndex } from '@wordwright/shared/runtime/map-index';
import { isHighSurrogate } from '@wordwright/shared/unicode/utf16';
import {
  type Bytes,
  inspect,
  isHttpUrl,
  type Message,
  messageText,
  withoutCredentials,
} from '@wordwright/text-input';
import type { Totals } from '../count/totals.ts';
import { type CountOptions, resolveSettings } from '../settings.ts';
import type { WordStats } from '../stats/types.ts';
import { toStats } from '../stats/word-stats.ts';
import { FileCounter } from './sources/file-counter.ts';
import type { ReadSettings } from './sources/read-settings.ts';
import { countProse } from './sources/stream.ts';

/** How to read an input, besides how to count it. */
export interface ReadOptions extends CountOptions {
  /** Overrides the content, the server's content type and the extension. `text` reads any text file as it is. */
  inputFormat?: InputFormat;
  /**
   * The encoding of the bytes, such as `gbk`. Without it UTF-8, UTF-16, Windows-1252 and whatever an HTML or XML
   * file declares are recognised.
   */
  encoding?: string;
  /**
   * Counts only a web page's main content: its largest `article`, or else its `main`, or else all of it, without
   * navigation, asides, footers, forms and dialogs.
   */
  main?: boolean;
  /** For a local LaTeX file, also counts the files that it includes from its own folder or below. */
  followIncludes?: boolean;
  /** Called for anything that may make the count wrong, such as a guessed encoding or files that a folder skips. */
  onNotice?: (message: string) => void;
  /** How many threads may share a large text file or a folder of documents: 1 by default, or `Infinity` for one on each core. */
  jobs?: number;
  /** How many milliseconds a download may take. The default is 30,000. */
  timeout?: number;
}

type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** Unlike `instanceof`, this accepts Node's URL where the global one is jsdom's. */
function isUrlObject(value: unknown): value is URL {
  return hasTag(value, 'URL');
}

function textOf(message: Message): string {
  return messageText(message, { format: 'the inputFormat option' });
}

async function resolveReading(
  caller: string,
  given: ReadOptions | number | undefined,
): Promise<ReadSettings> {
  const options = withoutMapIndex(given);
  const settings = resolveSettings(caller, options);
  const { inputFormat, encoding, main, followIncludes, onNotice, jobs = 1, timeout } = options ?? {};
  checkFormat(caller, 'inputFormat', inputFormat);
  checkOptional(caller, 'main', main, 'boolean');
  checkOptional(caller, 'followIncludes', followIncludes, 'boolean');
  checkOptional(caller, 'onNotice', onNotice, 'function');
  checkCount(caller, 'jobs', jobs, 1);
  checkCount(caller, 'timeout', timeout, 1);
  await checkEncoding(caller, encoding);
  const notify = (message: Message): void => onNotice?.(textOf(message));
  return {
    settings,
    decoding: { format: inputFormat, encoding, main, followIncludes, onNotice: notify, timeout },
    jobs,
  };
}

/** Runs `count`, and puts the input's name in its notices and errors. */
function named<Result>(
  name: string,
  reading: ReadSettings,
  count: (reading: ReadSettings) => Promise<Result>,
): Promise<Result> {
  const reword = (message: Message): string => `${name}: ${textOf(message)}`;
  const onNotice = (message: Message): void => reading.decoding.onNotice?.(reword(message));
  return rewording(reword, () => count({ ...reading, decoding: { ...reading.decoding, onNotice } }));
}

function addNamedFile(counter: FileCounter, path: string, reading: ReadSettings): Promise<void> {
  return named(path, reading, ({ decoding }) => counter.addFile(path, decoding));
}

async function addFolder(counter: FileCounter, folder: string, reading: ReadSettings): Promise<void> {
  const { files, notes, unreadable } = await listFolder(folder, reading.decoding);
  for (const { path, error } of unreadable) {
    reading.decoding.onNotice?.(`${path}: cannot be opened (${error.code}), so its files are not counted`);
  }
  const paths = await counter.addPlainFiles(files, reading.decoding, notes);
  await counter.parsingAhead(paths, reading.decoding, async () => {
    for (const path of paths) {
      await readInFolder(path, notes, (onCommonNotice) =>
        addNamedFile(counter, path, { ...reading, decoding: { ...reading.decoding, onCommonNotice } }),
      );
    }
  });
  const notice = folderNotice(notes);
  if (notice) reading.decoding.onNotice?.(notice);
}

/**
 * Counts the prose of a text file or a document, or of all those in a folder.
 *
 * @throws An `InputError` if a file cannot be read as text, or Node's own error if it cannot be opened.
 * @example
 * const stats = await countFile('thesis.docx');
 * stats.top(10);
 */
export async function countFile(path: string | URL, options?: ReadOptions | number): Promise<WordStats> {
  const name = isUrlObject(path) ? fileURLToPath(path.href) : path;
  checkString('countFile', 'path', name);
  const reading = await resolveReading('countFile', options);
  const counter = new FileCounter(reading.settings, reading.jobs);
  await (inspect(name).isFolder ? addFolder : addNamedFile)(counter, name, reading);
  return toStats(counter.take(), reading.settings);
}

/**
 * Counts the prose at an http or https address. A user name and password in it are sent, and never shown.
 *
 * @throws An `InputError` if the download fails or cannot be read as text.
 * @example
 * (await countUrl('https://example.org/', { timeout: 5000 })).wordCount;
 */
export async function countUrl(url: string | URL, options?: ReadOptions | number): Promise<WordStats> {
  const address = isUrlObject(url) ? url.href : url;
  const name = typeof address === 'string' ? withoutCredentials(address) : address;
  if (typeof address !== 'string' || !isHttpUrl(address))
    throw wrongType('countUrl', 'url', 'an http or https URL', name);
  const reading = await resolveReading('countUrl', options);
  const count = ({ decoding, settings }: ReadSettings): Promise<Totals> =>
    countProse(proseOfUrl(address, decoding), settings);
  return toStats(await named(name, reading, count), reading.settings);
}

/** Strings become UTF-8. A stream that starts with one gets a byte-order mark, which outranks any encoding it declares. */
async function* toBytes(stream: Chunks): Bytes {
  let held = '';
  let atStart = true;
  for await (const chunk of stream) {
    if (isBytes(chunk)) {
      if (chunk.length === 0) continue;
      yield held ? Buffer.concat([Buffer.from(held), chunk]) : chunk;
      held = '';
      atStart = false;
      continue;
    }
    if (typeof chunk !== 'string')
      throw wrongType('countStream', 'each chunk', 'a string or a Uint8Array', chunk);
    const text: string = (atStart ? '\ufeff' : held) + chunk;
    held = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : '';
    atStart = false;
    yield Buffer.from(text.slice(0, text.length - held.length));
  }
  if (held) yield Buffer.from(held);
}

/**
 * Counts a Node stream, a web stream, or any iterable of strings or bytes.
 *
 * @throws An `InputError` if the bytes cannot be read as text.
 * @example
 * (await countStream(['<p>car<b>pet</b>'], { inputFormat: 'html' })).uniqueWords(); // ['carpet']
 */
export async function countStream(stream: Chunks, options?: ReadOptions | number): Promise<WordStats> {
  const isIterable =
    typeof stream === 'object' &&
    stream !== null &&
    (Symbol.asyncIterator in stream || Symbol.iterator in stream);
  if (!isIterable) throw wrongType('countStream', 'stream', 'a stream or an iterable', stream);
  const reading = await resolveReading('countStream', options);
  const count = ({ decoding, settings }: ReadSettings): Promise<Totals> =>
    countProse(proseOfBytes(toBytes(stream), decoding), settings);
  return toStats(await named('the stream', reading, count), reading.settings);
}
