export type { EditOperation } from './align.ts';
export { distance, similarity } from './distance.ts';
export { editOperations } from './edit-operations.ts';
export { type FindNearOptions, findNear } from './find/find-near.ts';
export type { NearMatch } from './find/search.ts';
export type { Costs, DistanceOptions, EqualityOptions, Sequence } from './options.ts';
export { closest } from './search/closest.ts';
export {
  createFuzzyIndex,
  type FuzzyIndex,
  type FuzzyIndexOptions,
  type FuzzyMatch,
  type SearchOptions,
} from './search/fuzzy-index.ts';
