// Runs the examples of every README and page of the manual against the built packages. CONTRIBUTING.md
// describes their form.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { binOf, scratchFolder } from '@wordwright/test-kit';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { PACKAGES, ROOT } from './workspace.ts';

const READMES = PACKAGES.map(({ folder }) => `packages/${folder}/README.md`);
const PAGES = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

/** A folder in which every package can be imported and every command run. */
function installAll() {
  const cwd = scratchFolder();
  for (const folder of ['.bin', '@wordwright'])
    mkdirSync(join(cwd, 'node_modules', folder), { recursive: true });
  for (const { folder, name } of PACKAGES) {
    symlinkSync(join(ROOT, 'packages', folder), join(cwd, 'node_modules', name));
    symlinkSync(binOf(folder), join(cwd, 'node_modules/.bin', folder));
  }
  return {
    cwd,
    env: { ...process.env, PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH },
    encoding: 'utf8',
  };
}

/** Turns each statement that a `// => value` follows into an assertion. */
function withAssertions(code) {
  const { statements } = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const [, expected] = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end)) ?? [];
    return expected ? `assertEqual(${statement.expression.getText()}, ${expected});` : statement.getText();
  });
  expect(lines.filter((line) => line.startsWith('assertEqual('))).toHaveLength(code.match(/\/\/ =>/g).length);
  return ["import { deepStrictEqual as assertEqual } from 'node:assert';", ...lines].join('\n');
}

describe.each(['README.md', 'CONTRIBUTING.md', ...READMES, ...PAGES.map((name) => `docs/${name}`)])(
  '%s',
  (page) => {
    const markdown = readFileSync(join(ROOT, page), 'utf8');
    const blocks = [...markdown.matchAll(/^```(js|console)\n(.*?)^```$/gms)];

    // The commands in the examples need a POSIX shell.
    const hasExamples = process.platform !== 'win32' && (blocks.length > 0 || READMES.includes(page));

    test.runIf(hasExamples)('the examples give what they show', () => {
      expect(blocks).not.toEqual([]);
      const options = installAll();
      for (const [, language, code] of blocks) {
        if (language === 'js') {
          const { status, stderr } = spawnSync(
            process.execPath,
            ['--input-type=module', '-e', withAssertions(code)],
            options,
          );
          expect({ status, stderr }, code).toEqual({ status: 0, stderr: '' });
          continue;
        }
        for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
          expect(spawnSync('bash', ['-c', command], options).stdout.trimEnd(), command).toBe(
            output.trimEnd(),
          );
        }
      }
    });

    test('the links lead somewhere', () => {
      const prose = markdown.replace(/^```.*?^```$/gms, '').replace(/`.*?`/g, '');
      const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
      expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
    });
  },
);

test.each(READMES)('%s stands alone in its tarball', (page) => {
  const markdown = readFileSync(join(ROOT, page), 'utf8');
  const { name } = PACKAGES.find(({ folder }) => page === `packages/${folder}/README.md`);
  expect(markdown).toContain(`npm install ${name}`);
  expect(markdown).not.toMatch(/\]\(\.\.\//);
});
