// esbuild inlines a constant only from a file with no imports, and turns the others into variables. Those cost bytes in
// a user's bundle, and V8 has to load and check them at each use. This step puts their values in their places. Names
// and layout stay readable.
import { minify } from 'terser';

/** The end of a CommonJS file lists its exports for Node, in code that never runs, and that must stay as it is. */
const EXPORT_NAMES = '// Annotate the CommonJS export names for ESM import in node:';

/** @type {import('terser').MinifyOptions} */
const ONLY_CONSTANTS = {
  toplevel: true,
  mangle: false,
  compress: {
    defaults: false,
    evaluate: true,
    reduce_vars: true,
    unused: true,
    passes: 2,
    keep_fnames: true,
    keep_classnames: true,
  },
  format: {
    beautify: true,
    indent_level: 2,
    ascii_only: true,
    preserve_annotations: true,
    comments: /@vite-ignore|@license|^!/,
  },
};

/** @type {NonNullable<import('tsup').Options['plugins']>[number]} */
export const inlineConstants = {
  name: 'inline-constants',
  async renderChunk(code) {
    const options = { ...structuredClone(ONLY_CONSTANTS), module: this.format === 'esm' };
    const [body, exportNames = ''] = code.split(EXPORT_NAMES);
    return { code: `${(await minify(body, options)).code}\n${exportNames}` };
  },
};
