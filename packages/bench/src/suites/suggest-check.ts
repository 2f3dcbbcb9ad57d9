// `suggest --check` against cspell, as whole processes, on the manuals of the packages that are installed here.
import { ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { binOf, writeFolder } from '../processes.ts';
import { race } from '../race.ts';

const SHORTEST_MANUAL = 6000;
const TYPO = 'recieve';
/** These are near-copies of each other, or the rival's own. */
const LEFT_OUT = /^@stdlib|cspell/;

const cspellFolder = realpathSync(fileURLToPath(new URL('../../node_modules/cspell', import.meta.url)));

/** The README of each package in pnpm's store, in order of name. */
function installedManuals(): string[] {
  const store = dirname(dirname(dirname(cspellFolder)));
  const manuals = new Map<string, string>();
  for (const entry of readdirSync(store).sort()) {
    const name = entry.replace(/(?<!^)@.*/, '').replace('+', '/');
    const path = join(store, entry, 'node_modules', name, 'README.md');
    if (!LEFT_OUT.test(name) && existsSync(path)) manuals.set(name, readFileSync(path, 'utf8'));
  }
  return [...manuals.values()].filter((manual) => manual.length >= SHORTEST_MANUAL);
}

/** Writes manuals of about this many bytes in all, each with a typo in its last line. */
function writeManuals(bytes: number): { folder: string; count: number } {
  const texts: string[] = [];
  let written = 0;
  for (const manual of installedManuals()) {
    if (written >= bytes) break;
    texts.push(`${manual}\n\nWe ${TYPO} it.\n`);
    written += Buffer.byteLength(manual);
  }
  ok(written >= bytes, 'too few manuals are installed');
  const folder = writeFolder(`manuals-${bytes}`, texts);
  for (const name of readdirSync(folder))
    renameSync(join(folder, name), join(folder, name.replace('.txt', '.md')));
  return { folder, count: texts.length };
}

/** The words that a checker reports in a folder. It exits with 1 when there are any. */
function reportedWords(folder: string, args: readonly string[], word: RegExp): string[] {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  ok(status === 1, `${args[0]} failed: ${stderr}`);
  return stdout.match(word) ?? [];
}

for (const [size, bytes] of [
  ['1 MB', 1e6],
  ['20 KB', 2e4],
] as const) {
  const { folder, count } = writeManuals(bytes);
  race({
    title: `Checking a folder of ${size} of Markdown, in ${count} files. Only ours gives suggestions`,
    runners: {
      ours: () => reportedWords(folder, [binOf('suggest'), '--check', '.'], /(?<=^[^\t\n]+\t)[^\t\n]+/gm),
      cspell: () =>
        reportedWords(folder, [join(cspellFolder, 'bin.mjs'), '--no-progress', '--words-only', '.'], /.+/g),
    },
    check(answers) {
      console.log();
      for (const [name, words] of Object.entries(answers)) {
        ok(words.filter((word) => word === TYPO).length >= count, `${name} missed a typo`);
        console.log(`${name} reports ${new Set(words).size} distinct words in ${size}`);
      }
    },
    targets: { cspell: 1 },
    rounds: 3,
  });
}
