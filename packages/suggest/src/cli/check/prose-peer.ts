// All that the check takes from prose. Its readers are an optional peer, which is loaded when a document turns up.
// Its table of formats and its notice for a folder are small and have no dependencies, so those are inlined.
import type { ProseOptions } from '@wordwright/prose';
import { InputError } from '@wordwright/text-input';

export {
  extensionOf,
  formatOfName,
  formatOfSignature,
  INPUT_FORMATS,
  type InputFormat,
} from '../../../../prose/src/formats.ts';
export { type FileNote, folderNotice, readInFolder } from '../../../../prose/src/node/folder-notice.ts';

export const INSTALL_PROSE = 'npm install @wordwright/prose';
/** Stands in for the notice that recommends following includes. Each file has positions of its own, so none is followed. */
const INCLUDES = 'includes other files, which are checked only if you name them or their folder';

/** Like `readProse`, but its messages do not start with the name, which the command adds itself. */
export type ProseReader = (
  input: Uint8Array | string,
  options: ProseOptions & { name: string },
) => Promise<string>;

/** Gives `undefined` if the peer is not installed. Any other failure to load it is an error. */
export async function loadProseReader(): Promise<ProseReader | undefined> {
  const peer = await import('@wordwright/prose').catch((error: NodeJS.ErrnoException) => {
    if (/MODULE_NOT_FOUND/.test(error.code ?? '') && /['"]@wordwright\/prose['"]/.test(error.message))
      return undefined;
    throw error;
  });
  if (peer === undefined) return undefined;
  return async (input, options) => {
    const withoutName = (message: string): string => message.replace(`${options.name}: `, '');
    try {
      return await peer.readProse(input, {
        ...options,
        onNotice: (message) =>
          options.onNotice?.(message.includes('followIncludes') ? INCLUDES : withoutName(message)),
      });
    } catch (error) {
      if (error instanceof InputError) error.message = withoutName(error.message);
      throw error;
    }
  };
}
