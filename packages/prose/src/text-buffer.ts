import { needHeapForText } from './heap.ts';

const PIECES_PER_BLOCK = 4096;

/** Makes V8 store a string that `+=` has built in one piece, as it does before it searches one. */
export function flattened(text: string): string {
  needHeapForText(text.length);
  text.search(/^/);
  return text;
}

function join(pieces: readonly string[]): string {
  if (pieces.length > 1) needHeapForText(pieces.reduce((sum, { length }) => sum + length, 0));
  return pieces.join('');
}

/** Builds a long string from short pieces. With `+=`, each piece would take some 64 bytes until the string is used. */
export class TextBuffer {
  readonly #blocks: string[] = [];
  #pieces: string[] = [];

  add(piece: string): void {
    if (piece === '' || this.#pieces.push(piece) < PIECES_PER_BLOCK) return;
    this.#blocks.push(join(this.#pieces));
    this.#pieces = [];
  }

  text(): string {
    return join([...this.#blocks, ...this.#pieces]);
  }
}
