import { needHeap } from '@wordwright/shared/runtime/heap';
import {
  type Bytes,
  type DecodeOptions,
  InputError,
  inspect,
  readFileBytes,
  toLines,
  toText,
  toUtf8,
  withoutControls,
} from '@wordwright/text-input';
import type { Progress } from './progress.ts';

const DOCUMENT_NAME = /\.(?:x?html?|xml|md|markdown|mdx|[rq]md|ipynb|tex|srt|vtt)$/i;

/** A file or standard input. Read it once, in one of its forms. */
export class Input {
  constructor(
    /** The operand as given; `-` is standard input. */
    readonly path: string,
    readonly decoding: DecodeOptions,
    private readonly progress: Progress,
  ) {}

  /** For a command that reads plain text: gives a notice if the file's name says that it holds markup. */
  pointToProse(): void {
    if (!DOCUMENT_NAME.test(this.path)) return;
    this.decoding.onNotice?.(
      'is read as plain text, markup included; for its prose alone, pipe it from prose',
    );
  }

  /** The bytes as they are stored. */
  async *bytes(): Bytes {
    if (this.path === '-') {
      if (inspect(0).isFolder)
        throw new InputError('is a folder; name the files in it', { code: 'NOT_TEXT' });
      for await (const chunk of process.stdin) {
        needHeap(chunk.length);
        yield chunk;
      }
      return;
    }
    yield* readFileBytes(this.path, { onProgress: (fraction) => this.progress.show(fraction) });
  }

  /**
   * The decoded text, in chunks that split no character. Colour codes and NULs are dropped unless `keepControls`. With
   * `html`, a `<meta charset>` is honoured.
   */
  text({ keepControls = false, html = false } = {}): AsyncIterable<string> {
    const utf8 = toUtf8(this.bytes(), { ...this.decoding, html });
    return toText(keepControls ? utf8 : withoutControls(utf8));
  }

  /** The lines, in batches as they arrive, without line ends, colour codes or NUL padding. */
  lines({ maxLength }: { maxLength?: number } = {}): AsyncIterable<string[]> {
    return toLines(this.text({ keepControls: true }), maxLength);
  }
}
