// esbuild inlines a constant only from the top of a file with no imports, and turns the others into variables. Those
// cost bytes in a user's bundle, and V8 has to load and check them at each use. This step takes the numeric constants
// out of a built module, and has a second pass of esbuild put their values in their places.
import { createContext, runInContext } from 'node:vm';
import { transform } from 'esbuild';
import { parseAst } from 'rollup/parseAst';

/** @typedef {import('rollup').AstNodeLocation} Location */
/** @typedef {{ type: string, name?: string, value?: unknown, left?: Value, right?: Value, argument?: Value }} Value */
/** @typedef {Location & { id: { name: string }, init?: Value }} Declaration */
/** @typedef {Location & { declarations?: Declaration[], specifiers?: { local: { name: string } }[] }} Statement */

/** A built module has `var` for every variable, so only the name tells a constant. */
const CONSTANT_NAME = /^[A-Z][A-Z\d_]*$/;

/**
 * Whether a value is arithmetic on numbers and known constants.
 * @param {Value | undefined} value
 * @param {object} known
 * @returns {boolean}
 */
function isNumeric(value, known) {
  if (value?.type === 'BinaryExpression')
    return isNumeric(value.left, known) && isNumeric(value.right, known);
  if (value?.type === 'UnaryExpression') return isNumeric(value.argument, known);
  return value?.name ? Object.hasOwn(known, value.name) : typeof value?.value === 'number';
}

/**
 * Splits an ES module into the numeric constants that it does not export, and the rest.
 * @param {string} code
 */
function takeConstants(code) {
  const statements = /** @type {Statement[]} */ (/** @type {unknown} */ (parseAst(code).body));
  const exported = statements.flatMap(({ specifiers = [] }) => specifiers.map(({ local }) => local.name));
  const known = createContext();
  /** @type {Record<string, string>} */
  const constants = {};
  let rest = '';
  let copied = 0;
  for (const { start, end, declarations } of statements) {
    if (!declarations) continue;
    rest += code.slice(copied, start);
    copied = end;
    for (const { id, init, ...place } of declarations) {
      const text = code.slice(place.start, place.end);
      const value = CONSTANT_NAME.test(id.name) && isNumeric(init, known) && runInContext(text, known);
      if (Number.isFinite(value) && !exported.includes(id.name)) constants[id.name] = String(value);
      else rest += `var ${text};\n`;
    }
  }
  return { constants, rest: rest + code.slice(copied) };
}

/** @type {NonNullable<import('tsup').Options['plugins']>[number]} */
export const inlineConstants = {
  name: 'inline-constants',
  async renderChunk(code) {
    if (this.format !== 'esm') return undefined;
    const { constants, rest } = takeConstants(code);
    const result = await transform(rest, {
      define: constants,
      target: this.options.target,
      minifySyntax: true,
    });
    return { code: result.code };
  },
};
