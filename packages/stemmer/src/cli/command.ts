import { defineKeyCommand } from '@wordwright/cli-kit';
import { stemmer } from '../stemmer.ts';

export const command = defineKeyCommand({
  name: 'stemmer',
  summary: 'Print the Porter stem of each English word.',
  options: {},
  examples: [
    'stemmer running ponies',
    'tokeniser book.txt | stemmer',
    'tokeniser book.txt | sort -u | stemmer --group',
  ],
  encoder: () => (value) => [stemmer(value)],
});
