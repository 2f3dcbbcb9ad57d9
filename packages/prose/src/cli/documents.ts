// The operands of a command that reads documents: files, folders, URLs and standard input.
import type { Context, Input, OptionTable } from '@wordwright/cli-kit';
import { inspect, isUrl } from '@wordwright/text-input';
import { INPUT_FORMATS } from '../formats.ts';
import { type FileNote, folderNotice, readInFolder } from '../node/folder-notice.ts';
import { listFolder } from '../node/folders.ts';
import {
  type ParseOptions,
  proseOfBytes,
  proseOfFile,
  proseOfUrl,
  type SourceOptions,
} from '../node/sources.ts';
import { loadDecoder } from '../source.ts';
import type { Prose } from '../stream-prose.ts';

export const DOCUMENT_FLAGS = {
  'input-format': { type: 'choice', choices: INPUT_FORMATS, description: 'read input as' },
  main: { type: 'boolean', description: "read only a web page's main content" },
  'follow-includes': { type: 'boolean', description: 'read the files that a LaTeX file includes' },
  timeout: { type: 'number', min: 0.001, value: 'seconds', description: 'the time limit of a download (30)' },
} as const satisfies OptionTable;

/** The prose of a file, a URL or standard input. */
export function proseOfInput(input: Input, options: SourceOptions): Prose {
  if (input.path === '-') return proseOfBytes(input.bytes(), options);
  return isUrl(input.path) ? proseOfUrl(input.path, options) : proseOfFile(input.path, options);
}

interface FolderOptions {
  /** With this off, a file in a folder that cannot be read is a failure too. */
  skips?: boolean;
  /** Wraps the reading of each folder. It may deal with some of the files itself, and pass the rest to `readFiles`. */
  inFolder?: (
    paths: string[],
    options: ParseOptions,
    notes: FileNote[],
    readFiles: (paths: string[]) => Promise<void>,
  ) => Promise<void>;
}

/**
 * Calls `handle` for each operand, and for each file in one that is a folder. An input that fails is reported, and
 * the rest are still handled.
 */
export async function forEachDocument(
  context: Context<typeof DOCUMENT_FLAGS>,
  handle: (input: Input, options: SourceOptions) => Promise<void>,
  { skips = true, inFolder = (paths, _options, _notes, readFiles) => readFiles(paths) }: FolderOptions = {},
): Promise<void> {
  const { flags, progress } = context;
  context.loadDecoder = loadDecoder;
  const parsing: ParseOptions = {
    format: flags['input-format'],
    encoding: flags.encoding,
    main: flags.main,
    followIncludes: flags['follow-includes'],
  };
  const read = (input: Input, onCommonNotice?: SourceOptions['onCommonNotice']): Promise<void> =>
    handle(input, {
      ...input.decoding,
      ...parsing,
      timeout: flags.timeout && flags.timeout * 1000,
      onProgress: (fraction) => progress.show(fraction),
      onCommonNotice,
      extractPdf: async (data) => (await import('./pdf-worker.ts')).extractInWorker(data),
    });

  await context.forEachInput(context.operands, async (operand) => {
    if (operand.path === '-' || isUrl(operand.path) || !inspect(operand.path).isFolder) return read(operand);
    const { files, notes, unreadable } = await listFolder(operand.path, parsing);
    // Each is reported as an input that failed.
    for (const { path, error } of unreadable) await context.forEachInput([path], () => Promise.reject(error));
    await inFolder(files, parsing, notes, async (paths) => {
      // With no paths, `forEachInput` would read standard input.
      if (paths.length === 0) return;
      await context.forEachInput(paths, (input) =>
        skips
          ? readInFolder(input.path, notes, (onCommonNotice) => read(input, onCommonNotice))
          : read(input),
      );
    });
    const notice = folderNotice(notes);
    if (notice) context.notice(notice);
  });
}
