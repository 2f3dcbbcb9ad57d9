import { runCommand } from '@wordwright/cli-kit';
import { loadOverview } from './command.ts';
import { COMMANDS } from './commands.ts';

export async function main(): Promise<void> {
  const args = process.argv.slice(2);
  const [first = '', ...rest] = args;
  const load = COMMANDS.get(first);
  if (load) return runCommand((await load()).command, rest);
  // After a mistyped command, its options would only hide the mistake behind "unknown option".
  return runCommand(await loadOverview(), first === '' || first.startsWith('-') ? args : [first]);
}
