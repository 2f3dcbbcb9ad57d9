export { countWords, type TextStats } from './count-words.ts';
export { type Counter, createCounter } from './counter.ts';
export { mergeStats } from './merge.ts';
export type { CountOptions } from './options.ts';
export type { WordStats, WordStatsJson } from './word-stats.ts';
