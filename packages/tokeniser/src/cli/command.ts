import { defineCommand, type Input, printable, toJson, UsageError } from '@wordwright/cli-kit';
import { MAX_TOKEN_BYTES } from '@wordwright/shared/runtime/token-limit';
import { compileRules, type Rules } from '../options.ts';
import { rulesFor } from '../sentences/languages/compile.ts';
import { SentenceStream } from '../sentences/sentence-stream.ts';
import { TokenStream } from '../stream.ts';
import { givenTokenFlag, readTokenOptions, TOKEN_FLAGS } from './token-flags.ts';

async function* tokenLines(input: Input, rules: Rules, json: boolean, file?: string): AsyncIterable<string> {
  let lines = '';
  const stream = new TokenStream(rules, (token, start, end) => {
    lines += `${json ? toJson({ file, token, start, end }) : printable(token)}\n`;
  });
  for await (const chunk of input.text()) {
    stream.write(chunk);
    yield lines;
    lines = '';
  }
  stream.end();
  yield lines;
}

async function* sentenceLines(
  input: Input,
  { language }: Rules,
  json: boolean,
  file?: string,
): AsyncIterable<string> {
  const line = (sentence: string): string =>
    `${json ? toJson({ file, sentence }) : printable(sentence.replace(/[\t-\r \x85\u2028\u2029]+/g, ' '))}\n`;
  const stream = new SentenceStream(rulesFor(language));
  for await (const chunk of input.text()) {
    yield stream.write(chunk).map(line).join('');
    if (stream.backlog.length > MAX_TOKEN_BYTES) {
      throw new RangeError('one sentence is longer than the limit of 1 MiB; leave out --sentences');
    }
  }
  yield stream.end().map(line).join('');
}

export const command = defineCommand({
  name: 'tokeniser',
  summary: 'Split text into words, in any script, and print one on each line.',
  usage: ['[options] [file...]'],
  options: {
    json: { type: 'boolean', description: 'print JSON Lines, with the offsets of tokens' },
    sentences: { type: 'boolean', description: 'print sentences in place of words' },
    ...TOKEN_FLAGS,
  },
  examples: [
    'tokeniser book.txt',
    'echo "It’s 3.14, roughly" | tokeniser --numbers --json',
    'tokeniser --sentences book.txt',
  ],
  async run(context) {
    const { flags, operands } = context;
    const { json = false, sentences } = flags;
    const clash = sentences && givenTokenFlag(context);
    if (clash) throw new UsageError(`--${clash} chooses words, so it does not go with --sentences`);
    const rules = compileRules('tokeniser', await readTokenOptions(context));
    await context.forEachInput(operands, async (input) => {
      input.pointToProse();
      const file = operands.length > 1 ? input.path : undefined;
      const output = sentences
        ? sentenceLines(input, rules, json, file)
        : tokenLines(input, rules, json, file);
      for await (const lines of output) await context.write(lines);
    });
  },
});
