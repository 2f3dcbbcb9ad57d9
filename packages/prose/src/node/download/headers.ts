// What the headers of a reply say about its content.
import { MIMEType } from 'node:util';
import { extensionOf } from '../../formats.ts';
import type { Reply } from './transports.ts';

/** A server may send the header twice, or two types in one header. As in browsers, the last valid type counts. */
export function contentTypeOf(reply: Reply): { mediaType: string; declared?: string } {
  let result: { mediaType: string; declared?: string } = { mediaType: '' };
  for (const value of reply.header('content-type')?.match(/(?:[^,"]|"[^"]*")+/g) ?? []) {
    try {
      const { essence, params } = new MIMEType(value);
      const earlier = essence === result.mediaType ? result.declared : undefined;
      if (essence !== '*/*') result = { mediaType: essence, declared: params.get('charset') ?? earlier };
    } catch {
      // An invalid type is ignored.
    }
  }
  return result;
}

/** A name that has the extension of the file in `Content-Disposition`, if there is one. */
export function attachmentNameOf(reply: Reply): string | undefined {
  // The parameters have the syntax of a media type's, whose parser drops a value that is not Latin-1.
  const disposition = (reply.header('content-disposition') ?? '').replace(/[^\t -~]/g, '_');
  const { params } = new MIMEType(`application/octet-stream;${disposition}`);
  const names = [params.get('filename*')?.replace(/%2e/gi, '.'), params.get('filename')];
  return names.find((name) => name && extensionOf(name) !== '') ?? undefined;
}

/** The address in `Location`. Servers write it in UTF-8, which most transports have read as Latin-1. */
export function locationOf(reply: Reply): string | undefined {
  const location = reply.header('location');
  if (location === undefined || /[^\0-\xff]/.test(location)) return location;
  const decoded = Buffer.from(location, 'latin1').toString();
  return decoded.includes('\ufffd') ? location : decoded;
}
