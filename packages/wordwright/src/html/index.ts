export * from '@wordwright/highlight/html';
