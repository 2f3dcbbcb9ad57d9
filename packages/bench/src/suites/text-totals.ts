import assert from 'node:assert/strict';
import { textTotals } from '@wordwright/words-counted';
import { countWords } from 'alfaaz';
import { declaration, novel, posts, stateOfTheUnion } from '../corpora.ts';
import { race } from '../race.ts';

function againstAlfaaz(title: string, texts: readonly string[], word: RegExp, target?: number): void {
  const expected = texts.reduce((sum, text) => sum + (text.match(word)?.length ?? 0), 0);
  race({
    title,
    runners: {
      textTotals: () => texts.reduce((sum, text) => sum + textTotals(text).words, 0),
      alfaaz: () => texts.reduce((sum, text) => sum + countWords(text), 0),
    },
    check(answers) {
      assert.equal(answers.textTotals, expected);
      // alfaaz has other rules for punctuation, so its count is only close.
      assert(Math.abs(answers.alfaaz / expected - 1) < 0.05);
    },
    targets: target ? { alfaaz: target } : {},
    rounds: 15,
  });
}

const SPACED_WORD = /[^\s–—]+/g;
const CHINESE_WORD = /[\p{scx=Han}，；（）：]|[^\s–—\p{scx=Han}，；（）：]+/gu;

againstAlfaaz('1,000 posts of 6 KB, one call each', posts(stateOfTheUnion(), 1000), SPACED_WORD, 1.5);
againstAlfaaz('A novel of 1.2 MB', [Buffer.from(novel()).toString()], SPACED_WORD, 1.5);
againstAlfaaz('The declaration in Russian, 100 calls', Array(100).fill(declaration('rus')), SPACED_WORD);
againstAlfaaz(
  'The declaration in Chinese, 100 calls',
  Array(100).fill(declaration('cmn_hans')),
  CHINESE_WORD,
  1,
);
