import { defineKeyCommand } from '@wordwright/cli-kit';
import { soundex } from '../soundex.ts';

export const command = defineKeyCommand({
  name: 'soundex-code',
  summary: 'Print the Soundex key of each word.',
  options: {
    'max-length': { type: 'integer', min: 4, description: 'let a key grow to this length (default 4)' },
  },
  examples: [
    'soundex-code phonetics unicorn',
    'soundex-code --max-length 6 Ashcraftersson',
    'soundex-code --lines --group --file surnames.txt',
  ],
  encoder: (flags) => (value) => [soundex(value, flags['max-length'])],
});
