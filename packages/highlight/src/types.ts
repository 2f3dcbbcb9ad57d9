/** A literal word or phrase, or a pattern. */
export type Term = string | RegExp;

/** One term, or an array, Set or other collection of them. */
export type Terms = Term | Iterable<Term>;

export interface Match {
  /** A UTF-16 index into the original text. */
  start: number;
  /** The index after the match. */
  end: number;
  /** The place in `terms` of the term that matched. */
  termIndex: number;
}

/** A stretch of the text: a match, or with no `termIndex`, what lies between two. */
export interface Part {
  text: string;
  termIndex: number | undefined;
}

export interface MatchOptions {
  /** Whether a term must be a whole word (the default), may start one, or may stand anywhere. */
  match?: 'word' | 'prefix' | 'substring';
  caseSensitive?: boolean;
  /** Lets `cafe` match `café`, and the reverse. RegExps are not affected. */
  ignoreAccents?: boolean;
  /** Words also match when they share a non-empty key. Pass `stemmer`, `soundex` or `doubleMetaphone`. */
  by?: (word: string) => string | readonly string[];
  /** Words also match when this says so. It is asked once per distinct word and term. */
  similar?: (word: string, term: string) => boolean;
}

export interface HighlightOptions extends MatchOptions {
  /** An inline element such as `mark`, or a custom element. The default is `span`. */
  tag?: string;
  /** The default is `highlight`. An empty name leaves the attribute out. */
  className?: string | ((match: Match) => string);
}

export interface SnippetOptions {
  /** The most UTF-16 units of context on each side of a match. The default is 40. */
  radius?: number;
  /** The most snippets to return. The default is all. */
  limit?: number;
  /** Stands where text is left out. The default is `…`. */
  ellipsis?: string;
}

export type ExcerptOptions = HighlightOptions & SnippetOptions;
