/** A cursor that finds tokens. Every way of tokenising drives one, over a whole text or a stream's buffer. */
export interface Scanner {
  /** Where the token that `next` found lies. */
  readonly start: number;
  readonly end: number;
  /** Once `next` returns false: the start of the text that only more input can settle. */
  readonly position: number;
  /** How much text it may hold back for later, besides an unfinished token. */
  readonly lookahead: number;
  /** Whether every token before a line end is final, whatever text comes later. */
  readonly settlesLines: boolean;
  /** Starts on a text. Unless that is `final`, tokens that more text could change are left for later. */
  load(text: string, from: number, final: boolean): void;
  next(): boolean;
  /** The token that `next` found, normalised. */
  token(): string;
}
