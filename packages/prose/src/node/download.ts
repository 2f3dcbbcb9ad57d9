// This uses node:http and not `fetch`, which accepts a truncated gzip body, gives no reason for HTTP 407, puts a
// URL's password in its errors, and is missing in Jest's jsdom.
import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { pipeline, type Readable } from 'node:stream';
import { MIMEType } from 'node:util';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { type Bytes, InputError, isHttpUrl, limitBytes, NODE_TOOLS } from '@wordwright/text-input';
import { MIB, refusal } from '../errors.ts';
import { type Prose, type StreamOptions, streamProse } from '../stream-prose.ts';

const MAX_BYTES = 100 * MIB;
const MAX_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const DEFAULT_TIMEOUT = 30_000;
/** A longer delay overflows Node's timers, which then fire at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;
const HEADERS = { accept: '*/*', 'accept-encoding': 'gzip, br', 'user-agent': 'wordwright' };

function tooLarge(): InputError {
  return refusal('TOO_LARGE', 'is over the download limit of 100 MiB; download it first, then name the file');
}

function failed(reason: string, cause?: unknown): InputError {
  const hasProxy = Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name));
  const advice = hasProxy ? '; proxy settings are not used, so behind a proxy download it first' : '';
  return refusal('DOWNLOAD', `cannot be downloaded: ${reason}${advice}`, cause);
}

/** One download, with its redirects. */
class Download {
  #cancel = (): void => {};

  /** Frees the connection, and makes any wait for it fail. */
  cancel(): void {
    this.#cancel();
  }

  /** The response at the end of the redirects, and the URL that it came from. */
  async follow(start: URL): Promise<{ response: IncomingMessage; url: URL }> {
    let url = start;
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const response = await this.#request(url);
      const { statusCode = 0, statusMessage, headers } = response;
      if (statusCode >= 200 && statusCode < 300) return { response, url };
      if (!REDIRECT_STATUSES.includes(statusCode) || headers.location === undefined) {
        throw refusal('DOWNLOAD', `the server answered HTTP ${statusCode} ${statusMessage ?? ''}`.trim());
      }
      this.cancel();
      // Node reads headers as Latin-1. A relative address keeps the credentials, and one on another host does not.
      const location = Buffer.from(headers.location, 'latin1').toString();
      if (!URL.canParse(location, url.href)) throw failed('it redirects to an invalid address');
      url = new URL(location, url);
      if (!isHttpUrl(url.href)) throw failed('it redirects to an address that is not http or https');
    }
    throw failed(`it redirects more than ${MAX_REDIRECTS} times`);
  }

  #request(url: URL): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      const request = (url.protocol === 'https:' ? getHttps : getHttp)(
        url.href,
        { headers: HEADERS },
        resolve,
      );
      request.on('error', reject);
      this.#cancel = () => request.destroy();
    });
  }
}

/** A server may send the header twice, or two types in one header. As in browsers, the last valid type counts. */
function contentTypeOf({ rawHeaders }: IncomingMessage): { mediaType: string; declared?: string } {
  const values = rawHeaders.filter(
    (_value, index) => index % 2 === 1 && /^content-type$/i.test(rawHeaders[index - 1]),
  );
  let result: { mediaType: string; declared?: string } = { mediaType: '' };
  for (const value of values.flatMap((header) => header.match(/(?:[^,"]|"[^"]*")+/g) ?? [])) {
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

/** Undoes the response's `Content-Encoding`. zlib fails on a body that is cut short. */
function bodyOf(response: IncomingMessage): Bytes {
  const codings = (response.headers['content-encoding'] ?? '').toLowerCase().split(',').slice(-3).reverse();
  return codings.reduce((body: Readable, coding) => {
    const name = coding.trim();
    if (name === 'br') return pipeline(body, createBrotliDecompress(), () => {});
    return /^(?:(?:x-)?gzip|deflate)$/.test(name) ? pipeline(body, createUnzip(), () => {}) : body;
  }, response);
}

/** The prose at an http or https address. */
export async function* downloadProse(address: string, options: StreamOptions & { timeout?: number }): Prose {
  if (!isHttpUrl(address))
    throw refusal('DOWNLOAD', 'is not an http or https URL; download it first, then name the file');
  const { timeout = DEFAULT_TIMEOUT } = options;
  const download = new Download();
  let hasTimedOut = false;
  const timer = setTimeout(
    () => {
      hasTimedOut = true;
      download.cancel();
    },
    Math.min(timeout, MAX_TIMEOUT),
  );

  function explain(error: unknown): InputError {
    if (hasTimedOut)
      return refusal('TIMEOUT', {
        before: `timed out after the limit of ${timeout / 1000} s; try again, or raise`,
        option: 'timeout',
      });
    if (error instanceof InputError) return error;
    const { code, message } = error as NodeJS.ErrnoException;
    return failed(
      code === 'Z_BUF_ERROR' || message === 'aborted' ? 'the response is cut short' : message || String(code),
      error,
    );
  }

  async function* bytesOf(response: IncomingMessage): Bytes {
    try {
      if (Number(response.headers['content-length']) > MAX_BYTES) throw tooLarge();
      // This counts the bytes after decompression, which `Content-Length` does not.
      yield* limitBytes(bodyOf(response), MAX_BYTES, tooLarge);
      // A body without a length simply ends when its connection is closed.
      if (hasTimedOut) throw new Error('cancelled');
    } catch (error) {
      throw explain(error);
    }
  }

  try {
    const { response, url } = await download
      .follow(new URL(address))
      .catch((error) => Promise.reject(explain(error)));
    const settings = {
      ...options,
      ...contentTypeOf(response),
      // A server may send a .gz file with a Content-Encoding, and it is then unpacked already.
      name: url.pathname.replace(/\.gz$/i, ''),
      maxUnpackedBytes: MAX_BYTES,
    };
    yield* streamProse(bytesOf(response), settings, NODE_TOOLS);
  } finally {
    clearTimeout(timer);
    download.cancel();
  }
}
