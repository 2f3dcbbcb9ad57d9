export { distance, similarity } from './distance.ts';
export type { Costs, DistanceOptions, Sequence } from './options.ts';
