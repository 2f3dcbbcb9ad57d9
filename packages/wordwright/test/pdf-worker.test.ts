import { describe } from 'vitest';
import { testPdfWorker } from '../../prose/test/pdf-worker.ts';

describe.each(['prose', 'words-counted'])('%s', (command) => testPdfWorker('wordwright', [command]));
