// Highlighting a real page in Chromium, timed until the next frame has been painted.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium, type Page } from 'playwright-core';
import { binOf } from '../processes.ts';
import { verdict } from '../race.ts';

const PAGE = '/usr/share/doc/python3.11/html/library/stdtypes.html';
const THREE = ['string', 'method', 'return'];
const FIRST_CALL_ROUNDS = 11;
const ROUNDS = 7;
/** A runner sits out the remaining rounds once it has taken this many milliseconds in all. */
const TIME_PER_RUNNER = 2000;

const { resolve } = createRequire(import.meta.url);
const executablePath =
  process.env.CHROMIUM ?? spawnSync('which', ['chromium'], { encoding: 'utf8' }).stdout?.trim();
if (!existsSync(PAGE)) throw new Error(`${PAGE} is missing; install the Debian package python3.11-doc`);
if (!executablePath)
  throw new Error('Chromium is missing; install the Debian package chromium, or set CHROMIUM');

/** A script that puts a module's exports in a global variable. */
function scriptOf(globalName: string, path: string): string {
  return buildSync({ entryPoints: [path], bundle: true, minify: true, globalName, write: false })
    .outputFiles[0].text;
}

/** Code for the page. `mark` highlights `terms`, `count` gives the marked characters, and `clear` undoes it all. */
interface Runner {
  /** The library. */
  script: string;
  mark: string;
  count: string;
  clear: string;
}

function ours(options: string): Runner {
  return {
    script: scriptOf('ours', join(dirname(binOf('highlight')), 'dist/dom.js')),
    mark: `found = ours.highlightElement(document.body, terms, ${options})`,
    count: 'Array.from({ length: found.count }, (_, index) => String(found.rangeOf(index))).join("").length',
    clear: 'found.clear()',
  };
}

/** The peers also mark hidden text, which we skip, so only their displayed marks are counted. */
function peer(name: string, options: string): Runner {
  return {
    script: scriptOf('Peer', resolve(name)),
    mark: `marker = new Peer(document.body); marker.mark(terms, { acrossElements: true, diacritics: false, ${options} })`,
    count: `[...document.querySelectorAll('mark')].filter((mark) => mark.checkVisibility()).map((mark) => mark.textContent).join('').length`,
    clear: 'marker.unmark()',
  };
}

// The peers' whole-word modes differ from each other and from ours, so all match inside words.
const RUNNERS: Record<string, Runner> = {
  ours: ours("{ match: 'substring' }"),
  'mark.js': peer('mark.js', ''),
  'advanced-mark.js': peer('advanced-mark.js', ''),
  'advanced-mark.js, combinePatterns': peer('advanced-mark.js', 'combinePatterns: 100'),
  'ours, with wrap': ours("{ match: 'substring', wrap: true }"),
};

/** The peers' `mark` has a style from the start. This gives our matches one too, so that no sheet has to be added. */
const STYLE = ':root::highlight(highlight) { background-color: yellow; color: black }';

// A message that is posted during an animation frame arrives after that frame has been painted.
const PAINTED = `window.painted = () => new Promise((resolve) => requestAnimationFrame(() => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = resolve;
  port2.postMessage(0);
})), 0`;

const browser = await chromium.launch({
  executablePath,
  args: ['--disable-quic', '--disable-frame-rate-limit'],
});

/** Each page has a context of its own, so it shares no compiled code with the others. */
async function openPage(script: string, terms: string[], style?: string): Promise<Page> {
  const page = await browser.newPage();
  await page.route('**/*.js', (route) => route.abort());
  await page.goto(pathToFileURL(PAGE).href);
  if (style) await page.addStyleTag({ content: style });
  await page.addScriptTag({ content: `${script}; window.terms = ${JSON.stringify(terms)}; ${PAINTED}` });
  return page;
}

function time(page: Page, code: string): Promise<number> {
  return page.evaluate(`(async () => {
    await painted();
    await new Promise((resolve) => setTimeout(resolve, 20));
    const start = performance.now();
    ${code};
    await painted();
    return performance.now() - start;
  })()`);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function print(name: string, times: number[], rest = ''): void {
  console.log(`  ${name.padEnd(44)} ${median(times).toFixed(1).padStart(8)} ms${rest}`);
}

/** The times of each runner, and the numbers of characters that they marked, which must all be equal. */
class Results {
  readonly times: Record<string, number[]> = {};
  readonly #counts = new Set<number>();

  async measure(name: string, page: Page, { mark, count }: Runner): Promise<void> {
    this.times[name] = [...(this.times[name] ?? []), await time(page, mark)];
    this.#counts.add(await page.evaluate(count));
    assert.ok(this.#counts.size === 1 && !this.#counts.has(0), `marked characters: ${[...this.#counts]}`);
  }

  print(title: string, targets: Record<string, number>): void {
    console.log(`\n${title}`);
    for (const [name, times] of Object.entries(this.times)) {
      const ratio = median(times) / median(this.times.ours);
      const target = name in targets ? verdict(`${targets[name]}×`, ratio >= targets[name]) : '';
      print(name, times, name === 'ours' ? '' : `  ours is ${ratio.toFixed(2)}× as fast${target}`);
    }
  }
}

async function raceFirstCalls(): Promise<void> {
  const entrants: [string, Runner, string?][] = [
    ['ours', ours("{ match: 'substring', style: false }"), STYLE],
    ['mark.js', RUNNERS['mark.js']],
    ['advanced-mark.js, combinePatterns', RUNNERS['advanced-mark.js, combinePatterns']],
    ['ours, adding the default style', RUNNERS.ours],
  ];
  const results = new Results();
  for (let round = 0; round < FIRST_CALL_ROUNDS; round++) {
    for (const [name, runner, style] of entrants) {
      const page = await openPage(runner.script, THREE, style);
      await results.measure(name, page, runner);
      await page.close();
    }
  }
  results.print('The first call in a fresh page, with 3 terms', { 'mark.js': 5 });
}

async function raceLaterCalls(terms: string[], targets: Record<string, number>): Promise<void> {
  const results = new Results();
  for (const [name, runner] of Object.entries(RUNNERS)) {
    const page = await openPage(runner.script, terms);
    await time(page, `${runner.mark}; ${runner.clear}`);
    let spent = 0;
    for (let round = 0; round < ROUNDS && spent < TIME_PER_RUNNER; round++) {
      await results.measure(name, page, runner);
      spent += results.times[name][round];
      await time(page, runner.clear);
    }
    await page.close();
  }
  results.print(`Later calls, with ${terms.length} terms`, targets);
}

/** Of terms that overlap, each library would mark a different one, so no term is inside another word of the page. */
async function hundredTerms(page: Page): Promise<string[]> {
  const words = [...new Set((await page.innerText('body')).toLowerCase().match(/[a-z]+/g))];
  const distinct = words.filter(
    (word) => word.length > 5 && !words.some((other) => other !== word && other.includes(word)),
  );
  return Array.from({ length: 100 }, (_, index) => distinct[Math.floor((index * distinct.length) / 100)]);
}

async function timeChanges(page: Page): Promise<void> {
  async function repeat(name: string, code: string): Promise<void> {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await time(page, code));
    print(name, times);
  }

  console.log('\nAfter the first search, with 3 terms');
  const append =
    "document.querySelector('section').insertAdjacentHTML('beforeend', '<p>One more string.</p>')";
  await time(page, ours("{ match: 'substring', observe: true }").mark);
  const before: number = await page.evaluate('found.count');
  await repeat('update, on an unchanged page', 'found.update(terms)');
  await repeat('a new paragraph, with observe', append);
  await repeat('a change of class, with observe', "document.querySelector('p').classList.toggle('on')");
  assert.equal(await page.evaluate('found.count'), before + ROUNDS);
  await repeat('update, with the terms as a RegExp', "found.update(new RegExp(terms.join('|')))");
  assert.equal(await page.evaluate('found.count'), before + ROUNDS);
  await time(page, 'found.clear()');
  await repeat('a new paragraph, with no highlighter', append);
}

try {
  console.log(`\nChromium ${browser.version()}, ${PAGE}, ${Math.round(readFileSync(PAGE).length / 1000)} KB`);
  await raceFirstCalls();
  const page = await openPage(RUNNERS.ours.script, THREE);
  const hundred = await hundredTerms(page);
  await timeChanges(page);
  await page.close();
  await raceLaterCalls(THREE, { 'mark.js': 8, 'advanced-mark.js, combinePatterns': 3 });
  await raceLaterCalls(hundred, { 'mark.js': 50, 'advanced-mark.js, combinePatterns': 3 });
} finally {
  await browser.close();
}
