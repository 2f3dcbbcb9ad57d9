// Counts the words of UTF-8 text. It has no Unicode data of its own: the caller fills its tables.
//
//     layout.ts  says where everything is in memory, for the caller too
//     runs.ts    splits each block into runs of bytes
//     table.ts   counts equal runs
//     words.ts   makes words of each distinct run, and lists the runs that need the tokeniser
//     lists.ts   passes keys to and from the caller
//     stops.ts   finds the punctuation that may end a sentence
export { addListedWords, listedBytes, listedCodePoints, listedKeys, listKeys, listWords } from './lists';
export { findRuns } from './runs';
export { findStops } from './stops';
export { clear, countRuns, entryCount, hasRoomFor, initialise, isFull, numberRuns } from './table';
export { splitRuns, takeSimpleLength } from './words';
