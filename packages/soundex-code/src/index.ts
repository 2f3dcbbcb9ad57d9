export { soundex } from './soundex.ts';
