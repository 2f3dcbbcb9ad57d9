export type { InputFormat } from '../documents/formats.ts';
export { countFile, countStream, countUrl, type ReadOptions } from './count.ts';
