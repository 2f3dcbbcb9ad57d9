export type { FieldKind } from './fields/field.ts';
export { type DuplicateGroup, findDuplicates } from './find-duplicates.ts';
export { type ListMatch, matchLists } from './match-lists.ts';
export { nameSimilarity } from './name-similarity.ts';
export type { DedupeOptions, MatchListsOptions } from './options.ts';
