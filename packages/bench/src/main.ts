// Runs the suites named on the command line, or all of them. Each has a process of its own, so that what the
// JIT learns in one cannot help or harm another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).map((file) => file.replace(/\.js$/, ''));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !suites.includes(name));

if (unknown !== undefined) {
  console.error(`bench: no suite is called "${unknown}"; choose from ${suites.join(', ')}`);
  process.exitCode = 2;
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of asked.length > 0 ? asked : suites) {
    console.log(`\n# ${name}`);
    const suite = fileURLToPath(new URL(`${name}.js`, folder));
    const { status } = spawnSync(process.execPath, ['--expose-gc', suite], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
