// The shared preset, with two changes. The command is built together with the ESM entries, so that they share one
// copy of the dictionary. The dictionary's notices are also shipped as a file.
import { copyFile } from 'node:fs/promises';
import preset from '../build-kit/src/tsup.config.js';

const [libraries, command] = preset;

export default [
  {
    ...libraries,
    format: 'esm',
    entry: { ...libraries.entry, ...command.entry },
    dts: libraries.dts && { entry: libraries.entry },
    onSuccess: () => copyFile('generated/NOTICES.txt', 'dist/NOTICES.txt'),
  },
  { ...libraries, format: 'cjs' },
];
