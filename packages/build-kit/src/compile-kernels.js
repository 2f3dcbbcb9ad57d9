// Compiles each `assembly/<name>.kernel.ts` of the current package to `generated/<name>.ts`, which exports
// the WebAssembly binary as the hexadecimal string `binary`. That compresses better than Base64, which hides repeated
// bytes from gzip.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const SUFFIX = '.kernel.ts';
// Kernels lay out their own memory, so they need no runtime and import nothing.
const FLAGS = ['-O3', '--converge', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort='];

/**
 * @param {string} source
 * @returns {Promise<Buffer>}
 */
async function compile(source) {
  let binary = Buffer.alloc(0);
  const { error } = await asc.main([source, '--outFile', 'kernel.wasm', ...FLAGS], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      binary = Buffer.from(contents);
    },
  });
  if (error) throw error;
  return binary;
}

mkdirSync('generated', { recursive: true });
for (const file of readdirSync('assembly').filter((name) => name.endsWith(SUFFIX))) {
  const binary = await compile(`assembly/${file}`);
  writeFileSync(
    `generated/${file.slice(0, -SUFFIX.length)}.ts`,
    `export const binary: string = '${binary.toString('hex')}';\n`,
  );
}
