export { STARTS_SENTENCE } from './events.ts';
export { rulesFor } from './languages/compile.ts';
export { settlesStructure } from './lead-in.ts';
export { stopsAndLineEnds } from './rules/punctuation.ts';
export { Structure, type StructureListener } from './structure.ts';
