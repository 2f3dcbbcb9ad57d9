import { STATUS_CODES } from 'node:http';
import { unescape as percentDecode } from 'node:querystring';
import { type Bytes, InputError, isHttpUrl, limitBytes, withoutCredentials } from '@wordwright/text-input';
import { MIB, refusal } from '../../errors.ts';
import type { Prose, StreamOptions } from '../../stream-prose.ts';
import { streamProseInNode } from '../stream-prose.ts';
import { codingsOf, decode } from './content-coding.ts';
import { attachmentNameOf, contentTypeOf, locationOf } from './headers.ts';
import { TimeLimit } from './time-limit.ts';
import { chooseTransport, ProgramError, type Reply } from './transports.ts';

const MAX_BYTES = 100 * MIB;
const MAX_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const NO_CONTENT = 204;
const PARTIAL_CONTENT = 206;
const DEFAULT_TIMEOUT = 30_000;
/** What zlib, node:http and undici say when a body ends early. */
const CUT_SHORT = /^(?:Z_BUF_ERROR|aborted|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH)$/;

function tooLarge(): InputError {
  return refusal('TOO_LARGE', 'is over the download limit of 100 MiB; download it first, then name the file');
}

function failed(reason: string, cause?: unknown): InputError {
  return refusal('DOWNLOAD', `cannot be downloaded: ${reason}`, cause);
}

/** What to do if the environment names a proxy that Node does not use. */
function proxyAdvice(): string {
  if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name))) return '';
  if (!process.allowedNodeEnvironmentFlags.has('--use-env-proxy')) {
    return '; proxy settings are not used, so behind a proxy download it first';
  }
  return process.env.NODE_USE_ENV_PROXY === '1'
    ? ''
    : '; to use the proxy settings, set NODE_USE_ENV_PROXY=1';
}

/** The error to throw for one that arose before the reply began, or in its body. */
function explain(error: unknown, stage: 'request' | 'body'): unknown {
  if (error instanceof InputError) return error;
  if (error instanceof ProgramError) return error.cause;
  // `fetch` says only "fetch failed" or "terminated", and keeps the reason in the cause.
  const { name, cause } = Object(error) as Error;
  const reason = Object(name === 'TypeError' && cause ? cause : error) as NodeJS.ErrnoException;
  const text = reason.message || String(reason.code ?? error);
  if (stage === 'request') return failed(text + proxyAdvice(), reason);
  const isCutShort = CUT_SHORT.test(String(reason.code)) || CUT_SHORT.test(text);
  return failed(isCutShort ? 'the response is cut short' : text, reason);
}

/** Credentials travel only in a header, so no transport can put them in an error. */
function headersFor({ username, password }: URL): Record<string, string> {
  const headers = { accept: '*/*', 'user-agent': 'wordwright' };
  if (username === '' && password === '') return headers;
  const credentials = Buffer.from(`${percentDecode(username)}:${percentDecode(password)}`);
  return { ...headers, authorization: `Basic ${credentials.toString('base64')}` };
}

/** The notice for a reply that could be cut short without a sign. */
function doubtAbout(reply: Reply): string | undefined {
  const isCompressed = codingsOf(reply).length > 0;
  if (reply.isFromFetch) {
    return isCompressed ? 'may be incomplete, since fetch does not check a compressed response' : undefined;
  }
  const marksItsEnd = isCompressed || reply.header('content-length') || reply.header('transfer-encoding');
  if (marksItsEnd || reply.status === NO_CONTENT) return undefined;
  return 'may be incomplete, since the server did not say how long it is';
}

/** One download, with its redirects. */
class Download {
  #connection: AbortController | undefined;

  constructor(private readonly limit: TimeLimit) {}

  /** Frees the connection. */
  close(): void {
    this.#connection?.abort();
  }

  /** The reply at the end of the redirects, and the URL that it came from. */
  async follow(start: URL): Promise<{ reply: Reply; url: URL }> {
    let url = start;
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const reply = await this.#request(url);
      const { status } = reply;
      if (status === PARTIAL_CONTENT) throw failed('the server sent only a part of it (HTTP 206)');
      if (status >= 200 && status < 300) return { reply, url: reply.url ? new URL(reply.url, url) : url };
      const location = locationOf(reply);
      if (!REDIRECT_STATUSES.includes(status) || location === undefined) {
        const statusText = reply.statusText ?? STATUS_CODES[status] ?? '';
        throw refusal('DOWNLOAD', `the server answered HTTP ${status} ${statusText}`.trim());
      }
      if (!URL.canParse(location, url.href)) throw failed('it redirects to an invalid address');
      // A relative address keeps the credentials, and one on another host does not.
      url = new URL(location, url);
      if (!isHttpUrl(url.href)) throw failed('it redirects to an address that is not http or https');
    }
    throw failed(`it redirects more than ${MAX_REDIRECTS} times`);
  }

  /** The content of the last reply, unpacked. */
  async *content(reply: Reply): Bytes {
    if (Number(reply.header('content-length')) > MAX_BYTES) throw tooLarge();
    try {
      const codings = reply.isFromFetch ? [] : codingsOf(reply);
      // This counts the bytes after decompression, which `Content-Length` does not.
      yield* limitBytes(codings.reduce(decode, this.#receive(reply)), MAX_BYTES, tooLarge);
    } catch (error) {
      throw explain(error, 'body');
    }
  }

  async #request(url: URL): Promise<Reply> {
    this.close();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const request = { url: new URL(withoutCredentials(url.href)), headers: headersFor(url), signal };
    try {
      return await this.limit.wait(() => chooseTransport(url)(request));
    } catch (error) {
      throw explain(error, 'request');
    }
  }

  async *#receive({ body }: Reply): Bytes {
    const chunks = limitBytes(body, MAX_BYTES, tooLarge)[Symbol.asyncIterator]();
    for (;;) {
      const { done, value } = await this.limit.wait(() => chunks.next());
      if (done) return;
      yield value;
    }
  }
}

/** The prose at an http or https address. `timeout` is how many milliseconds the server may keep us waiting in all. */
export async function* downloadProse(address: string, options: StreamOptions & { timeout?: number }): Prose {
  if (!isHttpUrl(address))
    throw refusal('DOWNLOAD', 'is not an http or https URL; download it first, then name the file');
  const download = new Download(new TimeLimit(options.timeout ?? DEFAULT_TIMEOUT));
  try {
    const { reply, url } = await download.follow(new URL(address));
    const settings = {
      ...options,
      ...contentTypeOf(reply),
      // A server may send a .gz file with a Content-Encoding, and it is then unpacked already.
      name: (attachmentNameOf(reply) ?? url.pathname).replace(/\.gz$/i, ''),
      maxUnpackedBytes: MAX_BYTES,
    };
    yield* streamProseInNode(download.content(reply), settings);
    const doubt = doubtAbout(reply);
    if (doubt) options.onNotice?.(doubt);
  } finally {
    download.close();
  }
}
