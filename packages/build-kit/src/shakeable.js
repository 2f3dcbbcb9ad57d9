// No module of a library does work at import, so a user's bundler may drop any declaration that it does not need. It
// knows that for separate files, from `sideEffects: false`. Once they are joined into one, it has to prove it for each
// declaration, and it cannot for one as simple as `4 * MIB`. This step says it for all of them.
import { parseAst } from 'rollup/parseAst';

/** @typedef {import('rollup').AstNodeLocation} Location */
/** @typedef {Location & { type: string, body?: { body: { computed?: boolean, static?: boolean }[] } }} Value */

/** esbuild imports a shared chunk for its side effects alone, which bundlers warn about. */
const BARE_CHUNK_IMPORT = /^import "\.\/chunk-\w+\.js";\n/gm;

/**
 * Whether every bundler can see that a value has no side effects.
 * @param {Value} value
 */
function isPlain({ type, body }) {
  if (type === 'ClassExpression') return !body?.body.some((member) => member.computed || member.static);
  return /^(?:Literal|Identifier|(?:Arrow)?FunctionExpression)$/.test(type);
}

/**
 * A module's top-level variables, in order.
 * @param {string} code
 */
function variablesOf(code) {
  const statements = /** @type {{ declarations?: { id: Location, init?: Value }[] }[]} */ (
    parseAst(code).body
  );
  return statements.flatMap(({ declarations }) => declarations ?? []);
}

/** @param {string} code An ES module. */
function makeShakeable(code) {
  let result = '';
  let copied = 0;
  for (const { id, init } of variablesOf(code)) {
    if (!init || isPlain(init)) continue;
    const [name, value] = [id, init].map(({ start, end }) => code.slice(start, end));
    // A class takes its name from the variable that it is assigned to.
    const body =
      init.type === 'ClassExpression' ? `{ const ${name} = ${value}; return ${name}; }` : `(${value})`;
    const before = code.slice(copied, init.start).replace(/\/\* @__PURE__ \*\/ $/, '');
    result += `${before}/* @__PURE__ */ (() => ${body})()`;
    copied = init.end;
  }
  return (result + code.slice(copied)).replace(BARE_CHUNK_IMPORT, '');
}

/** @type {NonNullable<import('tsup').Options['plugins']>[number]} */
export const shakeable = {
  name: 'shakeable',
  renderChunk(code) {
    return this.format === 'esm' ? { code: makeShakeable(code) } : undefined;
  },
};
