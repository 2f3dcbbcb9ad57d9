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

/** A file or standard input. Read it once, in one of its forms. */
export class Input {
  constructor(
    /** The operand as given; `-` is standard input. */
    readonly path: string,
    readonly decoding: DecodeOptions,
    private readonly progress: Progress,
  ) {}

  /** The bytes as they are stored. */
  async *bytes(): Bytes {
    if (this.path === '-') {
      if (inspect(0).isFolder) throw new InputError('is a folder; name the files in it');
      yield* process.stdin;
      return;
    }
    yield* readFileBytes(this.path, { onProgress: (fraction) => this.progress.show(fraction) });
  }

  /**
   * The decoded text, in chunks that split no character. Colour codes and NULs go unless `keepControls`. With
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
