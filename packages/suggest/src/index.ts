export { didYouMean } from '@wordwright/shared/spelling/did-you-mean';
export { createSuggester, type Suggester, type SuggestOptions } from './suggester.ts';
export type { WordList } from './word-list.ts';
