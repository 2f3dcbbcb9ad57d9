import assert from 'node:assert/strict';
import { tokenise } from '@wordwright/tokeniser';
import { declaration, repeatTo, stateOfTheUnion } from '../corpora.ts';
import { race, verdict } from '../race.ts';

const REGEX = 'lower-case and match';

/** The two differ at the edges of words, so their letters are compared. */
function letters(tokens: readonly string[]): string {
  return tokens.join('').replace(/\P{Alphabetic}/gu, '');
}

function againstRegex(title: string, texts: readonly string[], target?: number): void {
  race({
    title,
    runners: {
      tokenise: () => texts.map((text) => tokenise(text)),
      [REGEX]: () => texts.map((text): string[] => text.toLowerCase().match(/[\p{Alphabetic}'-]+/gu) ?? []),
    },
    check: (answers) => assert(letters(answers.tokenise.flat()) === letters(answers[REGEX].flat())),
    targets: target ? { [REGEX]: target } : {},
  });
}

function scaling(title: string, text: string): void {
  const tenth = text.slice(0, text.length / 10);
  const times = race({
    title,
    runners: { 'a tenth': () => tokenise(tenth), 'the whole': () => tokenise(text) },
    check: (answers) => assert(Math.abs(answers['the whole'].length / answers['a tenth'].length - 10) < 1),
  });
  const growth = times['the whole'] / times['a tenth'];
  console.log(`  ten times the text takes ${growth.toFixed(1)}× as long${verdict('about 10×', growth < 14)}`);
}

const english = stateOfTheUnion();
againstRegex('10.8 MB of English', [english], 2);
againstRegex('500 KB of English', [english.slice(-500_000)]);
againstRegex('1 MB of English, all ASCII', [
  Buffer.from(english.slice(0, 1e6).replace(/[^\0-\x7f]/g, ' ')).toString(),
]);
againstRegex('10,000 sentences of English, one call each', english.split('. ', 10_000));
againstRegex('10 MB of Russian', [repeatTo(declaration('rus'), 10e6)], 1);
scaling('Growth: English', english);
scaling(
  'Growth: 3 MB of Chinese with no spaces or punctuation',
  repeatTo(declaration('cmn_hans').replace(/\P{sc=Han}/gu, ''), 3e6),
);
