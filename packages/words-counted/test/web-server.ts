import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll } from 'vitest';

const typed = (type, body) => (response) => response.writeHead(200, { 'content-type': type }).end(body);
const coded = (coding, body) => (response) =>
  response.writeHead(200, { 'content-encoding': coding }).end(body);
const attached = (disposition) => (response) =>
  response
    .writeHead(200, { 'content-type': 'application/octet-stream', 'content-disposition': disposition })
    .end('[yes](no)');

const ROUTES = {
  '/page': typed('text/html; charset=windows-1251', Buffer.from('<p>\xe4\xe0</p>', 'latin1')),
  '/source.html': typed('text/plain', '<p>yes</p>'),
  '/notes.md': typed('application/octet-stream', '[yes](no)'),
  '/raw.md': typed('text/plain; charset=utf-8', '[yes](no)'),
  '/rendered.md': typed('text/html', '<p>yes</p>'),
  '/untyped': (response) => response.end('<!DOCTYPE html><html><p>yes</p></html>'),
  '/twice': typed(['text/html; charset=koi8-r', 'text/html'], Buffer.from('<p>\xc4\xc1</p>', 'latin1')),
  '/listed': typed('text/plain, text/html, nonsense', '<p>yes</p>'),
  '/odd-charset': typed('text/plain; charset=utf8mb4', 'café'),
  '/notes.md.gz': typed('application/gzip', gzipSync('[yes](no)')),
  '/unpacked.md.gz': coded('gzip', gzipSync('[yes](no)')),
  '/gzip': coded('gzip', gzipSync('yes')),
  '/brotli': coded('br', brotliCompressSync('yes')),
  '/half-gzip': coded(
    'gzip',
    gzipSync(Array.from({ length: 9999 }, (_, n) => n).join(' ')).subarray(0, 9000),
  ),
  '/proxy': (response) => response.writeHead(407).end(),
  '/private': (response, { headers }) =>
    response.writeHead(headers.authorization === `Basic ${btoa('ann:s3cret')}` ? 200 : 401).end('yes'),
  '/to-file': (response) => response.writeHead(302, { location: 'file:///notes.txt' }).end(),
  '/report': typed(
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    readFileSync(new URL('fixtures/prose.docx', import.meta.url)),
  ),
  '/paper': typed('application/pdf', '%PDF-1.7\n'),
  '/moved': (response) => response.writeHead(302, { location: '/page' }).end(),
  '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
  '/missing': (response) => response.writeHead(404).end('not here'),
  '/silent': () => {},
  '/stalled': (response) => response.write('one two\n'),
  '/dropped': (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('one', () => response.destroy()),
  '/huge': (response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('one'),
  '/zlib': coded('deflate', deflateSync('yes')),
  '/raw-deflate': coded('deflate', deflateRawSync('yes')),
  '/layered': coded('gzip, br', brotliCompressSync(gzipSync('yes'))),
  '/empty-gzip': coded('gzip', ''),
  '/no-content': (response) => response.writeHead(204, { 'content-encoding': 'gzip' }).end(),
  '/negotiated': (response, { headers }) =>
    headers['accept-encoding'].includes('gzip')
      ? coded('gzip', gzipSync('yes'))(response)
      : response.end('yes'),
  '/part': (response) => response.writeHead(206, { 'content-range': 'bytes 0-2/99' }).end('one'),
  '/get.php': attached('attachment; filename="my; notes.md"'),
  '/get.html': attached("attachment; filename=notes.html; filename*=UTF-8''%C3%A9t%C3%A9.md"),
  '/unnamed.md': attached('inline; filename=notes'),
  '/to-accent': (response) =>
    response.writeHead(302, { location: Buffer.from('/é').toString('latin1') }).end(),
  '/%C3%A9': typed('text/plain', 'yes'),
  '/to-private': (response) => response.writeHead(302, { location: '/private' }).end(),
  '/to-other-host': (response, { headers }) =>
    response.writeHead(302, { location: `http://${headers.host}/private` }).end(),
  '/no-length': ({ socket }) => socket.end('HTTP/1.0 200 OK\r\n\r\nyes'),
  '/packed': (response) =>
    coded('gzip', gzipSync(Buffer.alloc(101 * 2 ** 20, 'word '), { level: 1 }))(response),
};

/** Serves the routes while a file's tests run. The server is also a proxy, which leads only to itself. */
export function serveRoutes() {
  const server = createServer((request, response) => ROUTES[request.url](response, request));
  const tunnels = [];
  server.on('connect', (request, socket) => {
    tunnels.push(request.url);
    const target = connect(server.address().port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connected\r\n\r\n');
      socket.pipe(target).pipe(socket);
    });
    socket.on('error', () => target.destroy());
    target.on('error', () => socket.destroy());
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: (path) => `http://127.0.0.1:${server.address().port}${path}`, tunnels };
}
