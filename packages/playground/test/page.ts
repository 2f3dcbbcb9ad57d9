// Opens the playground in Chromium, and reads what it shows.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromiumOptions } from '@wordwright/test-kit';
import { type Browser, chromium } from 'playwright-core';
import { createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('..', import.meta.url));
const ADDRESS = { host: '127.0.0.1', port: 0 };

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch(chromiumOptions());
});
afterAll(() => browser.close());

/** Serves the built page under a Content Security Policy. */
export function serveBuild(policy = "default-src 'self' 'wasm-unsafe-eval'") {
  const headers = { 'content-security-policy': policy };
  return preview({ root, logLevel: 'silent', preview: { ...ADDRESS, headers } });
}

/** Starts the development server with an empty cache, as in a new clone. */
export async function serveSource() {
  const cacheDir = mkdtempSync(join(tmpdir(), 'playground-'));
  onTestFinished(() => rmSync(cacheDir, { recursive: true, force: true }));
  return (await createServer({ root, cacheDir, logLevel: 'silent', server: ADDRESS })).listen();
}

/** Opens the page. The test fails if the page throws, reloads or asks another server for anything. */
export async function open({ serve = serveBuild, prepare = undefined, ...options } = {}) {
  const server = await serve();
  const [url] = server.resolvedUrls.local;
  const page = await browser.newPage(options);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    await server.close();
    expect(faults).toEqual([]);
  });
  await prepare?.(page);
  await page.goto(url);
  page.on('load', () => faults.push('The page reloaded.'));
  await settled(page);
  return page;
}

/** Waits until every worker has answered. */
export const settled = (page) => page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });

export async function texts(page, selector) {
  await settled(page);
  return page.locator(selector).allTextContents();
}

/** The painted ranges whose highlight names match a pattern, in the order of the text. */
async function painted(page, names) {
  await settled(page);
  return page.evaluate(
    (pattern) =>
      [...CSS.highlights]
        .flatMap(([name, ranges]) => (pattern.test(name) ? [...ranges] : []))
        .sort((a, b) => a.startOffset - b.startOffset)
        .map((range) => range.startContainer.data.slice(range.startOffset, range.endOffset)),
    names,
  );
}

export const highlights = (page) => painted(page, /^term-\d$/);
export const currentHighlight = async (page) => (await painted(page, /-current$/)).join();

export async function pick(page, name, content) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).click();
  await (await chooser).setFiles({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
  await settled(page);
}

export async function drop(page, name, text, selector = 'body') {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}

/** Replaces the content of a box through the real clipboard. */
export async function paste(page, selector, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.press(selector, 'ControlOrMeta+a');
  await page.press(selector, 'ControlOrMeta+v');
}
