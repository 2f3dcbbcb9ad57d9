import { toLatin1 } from '@wordwright/text-input/internal';
import { Unzlib } from 'fflate';
import { inflate } from '../../containers/inflate.ts';
import type { Inflater } from './streams.ts';

/** The inflater that runs anywhere. The commands and the Node functions have Node's own. */
export const inflateAnywhere: Inflater = async (packed, maxLength) => {
  let content = '';
  for await (const bytes of inflate([packed], (onData) => new Unzlib(onData))) {
    if (content.length + bytes.length > maxLength) throw new RangeError('too long');
    content += toLatin1(bytes);
  }
  return content;
};
