// Helpers for testing built commands, and the contract that every one of them keeps.
export { describeContract } from './contract.ts';
export { binOf, run, runOnTerminal, scratchFile, scratchFolder, start } from './processes.ts';
