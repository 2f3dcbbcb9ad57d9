// The counter as a library, on texts of ordinary sizes.
import assert from 'node:assert/strict';
import { sentences, tokenise } from '@wordwright/tokeniser';
import { countWords } from '@wordwright/words-counted';
import { novel, posts, stateOfTheUnion } from '../corpora.ts';
import { usualCount, usualWords } from '../count-script.ts';
import { russianFortunes } from '../debian-texts.ts';
import { outputOf, writeCopies } from '../processes.ts';
import { race, verdict } from '../race.ts';

const SCRIPT = 'the usual script';

function pairsOf(words: readonly string[]): string[] {
  return words.slice(1).map((word, index) => `${words[index]} ${word}`);
}

/** What the plain tokeniser, which has no kernel, finds. */
function expectedCounts(text: string, ngram: number): Map<string, number> {
  const keys =
    ngram === 1 ? tokenise(text) : sentences(text).flatMap((sentence) => pairsOf(tokenise(sentence)));
  return new Map(usualCount(keys));
}

function checkTop(top: readonly [string, number][], text: string, ngram: number): void {
  const expected = expectedCounts(text, ngram);
  assert.deepEqual(
    top.map(([, count]) => count),
    [...expected.values()].slice(0, 10),
  );
  for (const [word, count] of top) assert.equal(count, expected.get(word));
}

function againstScript(title: string, texts: readonly string[], target?: number, ngram = 1): void {
  const options = ngram === 1 ? undefined : { ngram };
  race({
    title,
    runners: {
      countWords: () => texts.map((text) => countWords(text, options).top(10)),
      [SCRIPT]: () =>
        texts.map((text) =>
          usualCount(ngram === 1 ? usualWords(text) : pairsOf(usualWords(text))).slice(0, 10),
        ),
    },
    check(answers) {
      for (const [index, text] of texts.entries()) checkTop(answers.countWords[index], text, ngram);
    },
    targets: target ? { [SCRIPT]: target } : {},
    rounds: 11,
  });
}

/** Counts a file four times in a new process, and prints the top ten and the time of each call. */
function firstCallsProgram(definitions: string, expression: string): string {
  return `
    import { readFileSync } from 'node:fs';
    ${definitions}
    const text = readFileSync(process.argv[1], 'utf8');
    let top;
    const times = [0, 1, 2, 3].map(() => {
      const start = performance.now();
      top = ${expression};
      return performance.now() - start;
    });
    console.log(JSON.stringify({ top, times }));`;
}

interface FirstCalls {
  top: [string, number][];
  times: number[];
}

/** Loading the modules is not timed. */
function firstCalls(title: string, text: string, target: number): void {
  const file = writeCopies('post', text, 1);
  const library = JSON.stringify(import.meta.resolve('@wordwright/words-counted'));
  const programs = [
    firstCallsProgram(`import { countWords } from ${library};`, 'countWords(text).top(10)'),
    firstCallsProgram(`${usualWords} ${usualCount}`, 'usualCount(usualWords(text)).slice(0, 10)'),
  ];
  const rounds = Array.from({ length: 15 }, () =>
    programs.map(
      (program): FirstCalls =>
        JSON.parse(outputOf(process.execPath, ['--input-type=module', '-e', program, file])),
    ),
  );
  checkTop(rounds[0][0].top, text, 1);

  const [ours, script] = programs.map((_, runner) =>
    [0, 1, 2, 3].map(
      (call) => rounds.map((round) => round[runner].times[call]).sort((a, b) => a - b)[rounds.length >> 1],
    ),
  );
  const line = ([first, ...next]: number[]): string =>
    `${first.toFixed(2)} ms, and then ${next.map((time) => time.toFixed(2)).join(', ')}`;
  const ratio = script[0] / ours[0];
  console.log(`\n${title}\n  countWords        ${line(ours)}`);
  console.log(
    `  ${SCRIPT}  ${line(script)}  ours is ${ratio.toFixed(2)}× as fast${verdict(`${target}×`, ratio >= target)}`,
  );
}

const speeches = stateOfTheUnion();
firstCalls('The first call in a process, on 6 KB of ASCII', posts(speeches, 5)[4], 0.25);
firstCalls('The first call in a process, on 6 KB with curly quotes and dashes', posts(novel(), 5)[4], 0.25);
againstScript('1,000 posts of 6 KB, mostly ASCII', posts(speeches, 1000), 3);
againstScript('190 posts of 6 KB, with curly quotes and dashes', posts(novel(), 190), 3);
againstScript('10,000 single sentences', speeches.split('. ', 10_000), 1);
againstScript('A novel', [novel()]);
againstScript('A novel, ngram: 2', [novel()], 3, 2);
againstScript('3.5 MB of Russian', [russianFortunes()], 3);
