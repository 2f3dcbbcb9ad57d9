export {
  createHighlighter,
  excerpt,
  findMatches,
  type Highlighter,
  highlight,
  highlightAnsi,
  splitMatches,
} from './highlighter.ts';
export type {
  ExcerptOptions,
  HighlightOptions,
  Match,
  MatchOptions,
  Part,
  SnippetOptions,
  Term,
  Terms,
} from './types.ts';
