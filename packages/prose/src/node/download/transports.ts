// The three ways to send a request. A download takes the way that the program has set up for its own requests, so
// that a proxy or a mock applies to it too. Where that leaves a choice, it avoids `fetch`, which unpacks a response
// by itself and accepts one whose gzip stream is cut short.
import http from 'node:http';
import https from 'node:https';
import type { Bytes } from '@wordwright/text-input';

export interface Request {
  /** An address without a user name or password. */
  url: URL;
  headers: Record<string, string>;
  signal: AbortSignal;
}

export interface Reply {
  status: number;
  statusText?: string;
  /** The value of a header. The values of a repeated header are joined by commas. */
  header(name: string): string | undefined;
  body: Bytes | Iterable<Uint8Array>;
  /** Whether `fetch` has already undone any `Content-Encoding`. */
  isFromFetch?: boolean;
  /** Where the reply came from, if the transport followed a redirect by itself. */
  url?: string;
}

export type Transport = (request: Request) => Promise<Reply>;

type HeaderValues = Record<string, string | string[] | undefined>;

/** The part of undici's `Dispatcher` that a download uses. */
interface Dispatcher {
  request?(options: {
    origin: string;
    path: string;
    method: 'GET';
    headers: Record<string, string>;
    signal: AbortSignal;
  }): Promise<{ statusCode: number; headers: HeaderValues; body: Bytes & NodeJS.EventEmitter }>;
}

/** An error that the program's own `fetch` threw on purpose. It reaches the program as it is. */
export class ProgramError extends Error {}

/** The key under which undici's `setGlobalDispatcher` leaves the dispatcher for Node's `fetch`. */
const GLOBAL_DISPATCHER = 'undici.globalDispatcher.1';
const COMPRESSED = { 'accept-encoding': 'gzip, br' };

function readerOf(values: HeaderValues): Reply['header'] {
  return (name) => (values[name] === undefined ? undefined : [values[name]].flat().join(', '));
}

function moduleFor(url: URL): typeof http | typeof https {
  return url.protocol === 'https:' ? https : http;
}

const sendWithHttp: Transport = ({ url, headers, signal }) =>
  new Promise((resolve, reject) => {
    const request = moduleFor(url).get(url.href, { headers: { ...headers, ...COMPRESSED } }, (response) => {
      const { statusCode = 0, statusMessage, rawHeaders } = response;
      // `response.headers` keeps only the first of two content types.
      const values: Record<string, string[]> = Object.create(null);
      for (let index = 0; index < rawHeaders.length; index += 2) {
        const name = rawHeaders[index].toLowerCase();
        values[name] = [...(values[name] ?? []), rawHeaders[index + 1]];
      }
      resolve({ status: statusCode, statusText: statusMessage, header: readerOf(values), body: response });
    });
    request.on('error', reject);
    signal.addEventListener('abort', () => request.destroy());
  });

function sendWithDispatcher(dispatcher: Required<Dispatcher>): Transport {
  return async ({ url, headers, signal }) => {
    const response = await dispatcher.request({
      origin: url.origin,
      path: url.pathname + url.search,
      method: 'GET',
      headers: { ...headers, ...COMPRESSED },
      signal,
    });
    // Aborting a body that nobody reads would otherwise be an uncaught error.
    response.body.on('error', () => {});
    return { status: response.statusCode, header: readerOf(response.headers), body: response.body };
  };
}

const sendWithFetch: Transport = async ({ url, headers, signal }) => {
  // A response that is not compressed cannot be cut short without `fetch` noticing.
  const init: RequestInit = {
    headers: { ...headers, 'accept-encoding': 'identity' },
    redirect: 'manual',
    signal,
  };
  try {
    const response = await fetch(url.href, init);
    return {
      // A mock may give `ok` alone.
      status: response.status ?? (response.ok ? 200 : 0),
      statusText: response.statusText,
      header: (name) => response.headers.get(name) ?? undefined,
      // The DOM's types do not know that a stream can be iterated.
      body: (response.body as Bytes | null) ?? [],
      isFromFetch: true,
      url: response.url,
    };
  } catch (error) {
    // A network failure is a TypeError, or in Bun an error with a code.
    const { name, code } = Object(error) as NodeJS.ErrnoException;
    throw name === 'TypeError' || typeof code === 'string' ? error : new ProgramError('', { cause: error });
  }
};

/** Whether `fetch` is Node's own. Any doubt answers no, and the function is then simply called. */
function isNodeFetch(): boolean {
  return String(fetch).includes("require('internal/deps/undici/undici')");
}

export function chooseTransport(url: URL): Transport {
  // Jest's jsdom has no `fetch`.
  if (typeof fetch !== 'function') return sendWithHttp;
  if (!isNodeFetch()) return sendWithFetch;
  const { globalAgent, Agent } = moduleFor(url);
  const dispatcher = (globalThis as Record<symbol, Dispatcher | undefined>)[Symbol.for(GLOBAL_DISPATCHER)];
  if (!dispatcher || globalAgent.constructor !== Agent) return sendWithHttp;
  return dispatcher.request ? sendWithDispatcher(dispatcher as Required<Dispatcher>) : sendWithFetch;
}
