// The last step of a build, which changes only how the code is written.

/** Editors read these from the declarations, so in the code they are only weight. */
const DOC_COMMENT = /^ *\/\*\*\s(?:(?!\*\/).)*\*\/\n/gms;

/**
 * A browser reads a classic script in the encoding of its page, which need not be UTF-8. esbuild escapes characters
 * beyond ASCII in strings, but not in RegExps.
 * @param {string} code
 */
function asAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** @type {NonNullable<import('tsup').Options['plugins']>[number]} */
export const tidy = {
  name: 'tidy',
  renderChunk: (code) => ({ code: asAscii(code.replace(DOC_COMMENT, '')) }),
};
