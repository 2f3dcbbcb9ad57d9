export { type DoubleMetaphoneOptions, doubleMetaphone, soundsAlike } from './double-metaphone.ts';
