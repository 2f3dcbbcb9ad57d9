import { runCommand } from '@wordwright/cli-kit';
import { command } from './command.ts';

export function main(): Promise<void> {
  return runCommand(command);
}
