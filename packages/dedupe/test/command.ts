// Runs the command inside the test's process, which is far quicker than starting one.
import { Readable } from 'node:stream';
import { runCommand } from '@wordwright/cli-kit';
import { vi } from 'vitest';
import { command } from '../src/cli/command.ts';

async function runHere(definition, input, args) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text, done) => {
      output[stream] += text;
      done?.();
      return true;
    }),
  );
  spies.push(
    ...Object.keys(output).map((stream) => vi.spyOn(process[stream], 'on').mockReturnThis()),
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
  );
  try {
    await runCommand(definition, args);
    return { status: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

export const dedupe = (input, ...args) => runHere(command, input, args);

/** What a terminal of 80 columns shows, without colour unless the arguments ask for it. */
export async function screenOf(input, ...args) {
  const onTerminal = {
    ...command,
    run: (context) => command.run(Object.assign(context, { terminal: true })),
  };
  return (await runHere(onTerminal, input, ['--color', 'never', ...args])).stdout;
}

export const success = (stdout, stderr = '') => ({ status: 0, stdout, stderr });
