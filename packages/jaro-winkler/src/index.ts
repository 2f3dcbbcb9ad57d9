export { type JaroWinklerOptions, jaroWinkler } from './jaro-winkler.ts';
