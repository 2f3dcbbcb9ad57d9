export * from '@wordwright/words-counted/node';
