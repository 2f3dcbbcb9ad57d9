// The built package, in processes of its own.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const built = new URL('../dist/index.js', import.meta.url);

/** Runs `work(library)` in a new process and returns its result. `work` can use nothing else from this file. */
function inProcess(flags, work) {
  const script = `import * as library from '${built}'; console.log(JSON.stringify((${work})(library)))`;
  const args = [...flags, '--input-type=module', '--eval', script];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }));
}

test('runs where the engine has no WebAssembly', () => {
  const found = inProcess(['--jitless'], ({ createFuzzyIndex, distance }) => {
    const index = createFuzzyIndex(Array.from({ length: 100 }, (_, number) => `word${number}`));
    return [typeof WebAssembly, distance('ab'.repeat(200), 'cb'.repeat(200)), index.search('wrd42')[0].item];
  });
  expect(found).toEqual(['undefined', 200, 'word42']);
});

test('thousands of indexes live at once on one instance of the kernel', () => {
  const found = inProcess([], ({ createFuzzyIndex }) => {
    let instances = 0;
    WebAssembly.Instance = class extends WebAssembly.Instance {
      // A field is set only if the instance could be made.
      number = ++instances;
    };
    const indexes = Array.from({ length: 5000 }, (_, list) =>
      createFuzzyIndex(Array.from({ length: 70 }, (_, entry) => `${list}/${entry}`)),
    );
    const right = indexes.filter((index, list) => index.search(`${list}/42`)[0].distance === 0).length;
    return { instances, right };
  });
  expect(found).toEqual({ instances: 1, right: 5000 });
});

test('a dropped index frees its memory', () => {
  const { held, left } = inProcess(['--expose-gc'], ({ createFuzzyIndex }) => {
    function inUse() {
      gc();
      gc();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    }
    const list = new Array(300_000).fill('twenty letters or so');
    const indexes = [];
    const build = () => void indexes[indexes.push(createFuzzyIndex(list)) - 1].search('twenty');
    const before = inUse();
    build();
    const held = inUse() - before;
    indexes.length = 0;
    return { held, left: inUse() - before };
  });
  expect(held).toBeGreaterThan(6e6);
  expect(left).toBeLessThan(held / 10);
});
