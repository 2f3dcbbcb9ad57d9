// Chromium and Firefox, with a server that gives them the built files as they are.
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { edit } from './pages.ts';

export const YELLOW = [255, 224, 102];
export const ORANGE = [255, 159, 67];

const PAGE = `<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script><body>`;
const MAIN = `
  import { highlightElement } from '/dist/dom.js';
  window.highlightElement = highlightElement;
  window.edit = ${edit};
  window.nextFrame = () => new Promise(requestAnimationFrame);
  window.textsOf = (found) => Array.from({ length: found.count }, (_, index) => String(found.rangeOf(index)));
  window.painted = (name = 'highlight') => CSS.highlights.get(name)?.size ?? 0;`;

async function respond({ url }, response) {
  response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
  if (url.startsWith('/strict')) response.setHeader('content-security-policy', "default-src 'self'");
  if (/^\/dist\/[\w-]+\.js$/.test(url)) response.end(await readFile(new URL(`..${url}`, import.meta.url)));
  else response.end(url === '/main.js' ? MAIN : PAGE);
}

const pathOf = (variable, command) =>
  process.env[variable] ?? execFileSync('which', [command], { encoding: 'utf8' }).trim();

const LAUNCHERS = {
  Chromium: () =>
    puppeteer.launch({
      executablePath: pathOf('CHROMIUM', 'chromium'),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--no-first-run',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--js-flags=--expose-gc',
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ],
    }),
  // Puppeteer's own preferences turn off updates, telemetry and most other background requests.
  Firefox: () =>
    puppeteer.launch({
      browser: 'firefox',
      executablePath: pathOf('FIREFOX', 'firefox-esr'),
      extraPrefsFirefox: {
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'network.dns.disablePrefetch': true,
        'network.trr.mode': 5,
      },
    }),
};

/** Defines tests once for each browser. `open` loads a page with some body, and fails the test on any error in it. */
export function describeInBrowsers(defineTests) {
  describe.each(Object.keys(LAUNCHERS))('in %s', (browserName) => {
    const server = createServer(respond);
    const errors = [];
    let browser: Browser;
    let page: Page;
    beforeAll(async () => {
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      browser = await LAUNCHERS[browserName]();
      page = await browser.newPage();
      page.on('pageerror', (error) => errors.push(error.message));
    });
    afterAll(async () => {
      await browser?.close();
      server.close();
    });

    async function open(html, path = '/') {
      onTestFinished(() => expect(errors.splice(0)).toEqual([]));
      await page.setViewport({ width: 500, height: 300 });
      // A new address keeps the browser from restoring the scroll position.
      await page.goto(`http://127.0.0.1:${server.address().port}${path}?${performance.now()}`);
      await page.evaluate(async (body) => {
        document.body.setHTMLUnsafe(body);
        const frames = [...document.querySelectorAll('iframe')];
        await Promise.all(
          frames.map((frame) => new Promise((resolve) => frame.addEventListener('load', resolve))),
        );
      }, html);
      return page;
    }

    defineTests(open, browserName);
  });
}

/** Whether a screenshot of an element, or without a selector of the viewport, shows each of the colours. */
export async function shows(page, selector, ...colours) {
  const target = selector ? await page.$(selector) : page;
  return page.evaluate(
    async (png, wanted) => {
      const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(png)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      return wanted.map((colour) =>
        pixels.includes(new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0]),
      );
    },
    await target.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    colours,
  );
}
