import { defineKeyCommand } from '@wordwright/cli-kit';
import { metaphone } from '../metaphone.ts';

export const command = defineKeyCommand({
  name: 'metaphone',
  summary: 'Print the Metaphone key of each word.',
  options: {},
  examples: [
    'metaphone knight night',
    'echo detestable | stemmer | metaphone',
    'metaphone --lines --group --file names.txt',
  ],
  encoder: () => (value) => [metaphone(value)],
});
