import http from 'node:http';
import { inspect } from 'node:util';
import { start } from '@wordwright/test-kit';
import { Agent, getGlobalDispatcher, MockAgent, ProxyAgent, setGlobalDispatcher } from 'undici';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { countUrl } from '../src/node/index.ts';
import { serveRoutes } from './web-server.ts';

const { url, tunnels } = serveRoutes();
const withPassword = (path) => url(path).replace('//', '//ann:s3cret@');
const nodeFetch = fetch;

const usualDispatcher = getGlobalDispatcher();

async function noticesOf(path) {
  const notices = [];
  await countUrl(url(path), { onNotice: (notice) => notices.push(notice) });
  return notices;
}

afterEach(() => {
  setGlobalDispatcher(usualDispatcher);
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

// Each sets up a program, and returns a spy that proves which way the request took.
const PROGRAMS = {
  'no fetch, as in jsdom'() {
    vi.stubGlobal('fetch', undefined);
    return vi.spyOn(http, 'get');
  },
  'no dispatcher'() {
    globalThis[Symbol.for('undici.globalDispatcher.1')] = undefined;
    return vi.spyOn(http, 'get');
  },
  'a dispatcher'() {
    const agent = new Agent();
    setGlobalDispatcher(agent);
    return vi.spyOn(agent, 'dispatch');
  },
  'its own fetch'() {
    vi.stubGlobal('fetch', vi.fn(nodeFetch));
    return fetch;
  },
};

describe.each(Object.keys(PROGRAMS))('in a program with %s', (program) => {
  const seesRawBody = program !== 'its own fetch';
  beforeEach(() => {
    const spy = PROGRAMS[program]();
    return () => expect(spy).toHaveBeenCalled();
  });

  test.each([
    ['/page', 'да'],
    ['/moved', 'да'],
    ['/source.html', 'yes'],
    ['/raw.md', 'yes'],
    ['/rendered.md', 'yes'],
    ['/untyped', 'yes'],
    ['/listed', 'yes'],
    ['/notes.md.gz', 'yes'],
    ['/unpacked.md.gz', 'yes'],
    ['/gzip', 'yes'],
    ['/brotli', 'yes'],
    ['/twice', 'да'],
    ['/odd-charset', 'café'],
    ['/notes.md', 'yes'],
    ['/report', 'the'],
    ['/zlib', 'yes'],
    ['/raw-deflate', 'yes'],
    ['/layered', 'yes'],
    ['/get.php', 'yes'],
    ['/get.html', 'yes'],
    ['/unnamed.md', 'yes'],
    ['/to-accent', 'yes'],
  ])('the top word of %s is %s', async (path, word) => {
    expect((await countUrl(url(path))).mostOccurringWords().map(([top]) => top)).toEqual([word]);
  });

  test.each([
    ['/missing', /\/missing: the server answered HTTP 404 Not Found/],
    ['/paper', /cut short/],
    ['/part', /only a part of it \(HTTP 206\)/],
    ['/to-file', /not http or https/],
    ['/loop', /redirect/],
    ['/dropped', /cannot be downloaded: the response is cut short/],
    ['/huge', /100 MiB/],
  ])('%s is refused', (path, message) => expect(countUrl(url(path))).rejects.toThrow(message));

  test.each(['/silent', '/stalled'])('%s times out', (path) =>
    expect(countUrl(url(path), { timeout: 200 })).rejects.toMatchObject({
      code: 'TIMEOUT',
      message: expect.stringMatching(/limit of 0\.2 s.*the timeout option/),
    }),
  );

  test.each(['/empty-gzip', '/no-content'])('%s has no words', async (path) => {
    expect((await countUrl(url(path))).wordCount).toBe(0);
  });

  test('a whole response gets no notice', async () => {
    expect(await noticesOf('/negotiated')).toEqual([]);
    expect(await noticesOf('/page')).toEqual([]);
  });

  test('a response that may be cut short is refused, or gets a notice where that cannot be known', async () => {
    if (seesRawBody) await expect(countUrl(url('/half-gzip'))).rejects.toThrow('cut short');
    expect(await noticesOf(seesRawBody ? '/no-length' : '/half-gzip')).toEqual([
      expect.stringContaining('may be incomplete'),
    ]);
  });

  test('HTTP 407 is refused', () =>
    expect(countUrl(url('/proxy'))).rejects.toThrow(
      seesRawBody ? 'HTTP 407 Proxy Authentication Required' : 'cannot be downloaded',
    ));

  test('a password is sent, also after a relative redirect, and is in no error', async () => {
    expect((await countUrl(withPassword('/private'))).uniqueWords()).toEqual(['yes']);
    expect((await countUrl(withPassword('/to-private'))).uniqueWords()).toEqual(['yes']);
    await expect(countUrl(withPassword('/to-other-host'))).rejects.toThrow('HTTP 401');
    for (const path of ['/missing', '/dropped']) {
      const error = await countUrl(withPassword(path)).catch((failure) => failure);
      expect(error.code).toBe('DOWNLOAD');
      expect(inspect(error)).not.toContain('s3cret');
    }
  });
});

test("a download goes through the program's proxy", async () => {
  setGlobalDispatcher(new ProxyAgent(url('')));
  expect((await countUrl(url('/gzip'))).uniqueWords()).toEqual(['yes']);
  expect(tunnels).toEqual([new URL(url('')).host]);
});

test("a download goes through the program's agent for node:http", async () => {
  const agent = new (class extends http.Agent {})();
  const connections = vi.spyOn(agent, 'createConnection');
  const usual = http.globalAgent;
  http.globalAgent = agent;
  await countUrl(url('/gzip')).finally(() => {
    http.globalAgent = usual;
  });
  expect(connections).toHaveBeenCalledOnce();
});

test('a mocked dispatcher or fetch answers in place of the server', async () => {
  const agent = new MockAgent();
  agent.get(url('')).intercept({ path: '/missing' }).reply(200, 'dispatcher');
  setGlobalDispatcher(agent);
  expect((await countUrl(url('/missing'))).uniqueWords()).toEqual(['dispatcher']);
  vi.stubGlobal('fetch', async () => new Response('<b>fetch</b>'));
  expect((await countUrl(url('/missing.html'))).uniqueWords()).toEqual(['fetch']);
});

test("an error that the program's fetch throws comes back as it is", async () => {
  const refusal = new Error('This host is not allowed');
  vi.stubGlobal('fetch', () => Promise.reject(refusal));
  await expect(countUrl(url('/page'))).rejects.toBe(refusal);
});

test.each(['file:///notes.txt', 'data:,one', 'notes.txt'])('%s is not an http URL', (address) =>
  expect(countUrl(address)).rejects.toThrow('countUrl: url must be an http or https URL'),
);

test('a password is printed neither for a wrong URL nor by the command', async () => {
  for (const address of ['ftp://ann:s3cret@host/', 'http://ann:s3cret/x@host/']) {
    const error = await countUrl(address).catch((failure) => failure);
    expect(error.stack).toMatch(/must be an http/);
    expect(error.stack).not.toContain('s3cret');
  }
  const args = ['--per-file', '--count', withPassword('/private'), withPassword('/missing')];
  expect(await start('words-counted', args).finished).toEqual({
    status: 1,
    stdout: `1\t${url('/private')}\n`,
    stderr: `words-counted: ${url('/missing')}: the server answered HTTP 404 Not Found\n`,
  });
});

test('the command takes URLs, and goes on after one that fails', async () => {
  const args = ['--format', 'tsv', url('/missing'), 'file:///notes.txt', url('/moved')];
  const { status, stdout, stderr } = await start('words-counted', args).finished;
  expect([status, stdout]).toEqual([1, 'да\t1\n']);
  expect(stderr).toMatch(/^.*HTTP 404.*\n.*not an http or https URL.*\n$/);
  expect((await start('words-counted', ['--timeout', '0.2', url('/stalled')]).finished).stderr).toMatch(
    /timed out.*--timeout/,
  );
});
