export { stemmer } from './stemmer.ts';
