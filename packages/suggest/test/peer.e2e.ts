// The optional peer, from tarballs: absent, installed beside the package, and inlined in the umbrella.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { docx, paragraph, run } from '../../prose/test/documents.ts';
import { pack, SLOW, sh } from '../../wordwright/test/shell.ts';

const FILES = {
  'package.json': '{}',
  'docs/a.md': '`teh` teh\n',
  'docs/b.txt': 'A teh\n',
  'docs/c.docx': docx(paragraph(run('Rain')) + paragraph(run('Now teh end'))),
};
const WITH_PROSE = {
  status: 1,
  stdout: 'a.md:1:7\tteh\nb.txt:1:3\tteh\nc.docx:3:5\tteh\n',
  stderr: '',
};

function install(project, folder) {
  const tarball = join(project, `${folder}.tgz`);
  pack(folder, tarball);
  sh(project, 'npm', ['install', '--no-audit', '--no-fund', tarball]);
}

function check(project, bin, ...command) {
  const args = [join(project, 'node_modules', bin, 'bin.js'), ...command, '--check', '.', '--limit', '0'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: join(project, 'docs'),
    encoding: 'utf8',
    env: {},
  });
  return { status, stdout, stderr };
}

test('suggest checks plain text alone, and documents once prose is installed', { timeout: SLOW }, () => {
  const project = scratchFolder(FILES);
  install(project, 'suggest');
  const alone = check(project, '@wordwright/suggest');
  expect([alone.status, alone.stdout]).toEqual([1, 'a.md:1:2\tteh\na.md:1:7\tteh\nb.txt:1:3\tteh\n']);
  expect(alone.stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^suggest: markup and code are checked too.*npm install @wordwright\/prose$/),
    expect.stringMatching(/^suggest: c\.docx: .*npm install @wordwright\/prose$/),
  ]);

  install(project, 'prose');
  expect(check(project, '@wordwright/suggest')).toEqual(WITH_PROSE);
});

test('the umbrella checks documents with its own copy of prose', { timeout: SLOW }, () => {
  const project = scratchFolder(FILES);
  install(project, 'wordwright');
  expect(existsSync(join(project, 'node_modules/@wordwright'))).toBe(false);
  expect(check(project, 'wordwright', 'suggest')).toEqual(WITH_PROSE);
});
