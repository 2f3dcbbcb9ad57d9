export * from './arbitraries.ts';
export * from './chromium.ts';
export * from './command-contract.ts';
export * from './key-command-contract.ts';
export * from './one-word-functions.ts';
export * from './processes.ts';
export * from './workers.ts';
