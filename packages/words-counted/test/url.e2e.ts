import { start } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { serveRoutes } from './web-server.ts';

const { url } = serveRoutes();

test('a download that unpacks to over 100 MiB is refused', async () => {
  expect(await start('words-counted', ['--timeout', '3600', url('/packed')]).finished).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('100 MiB'),
  });
});
