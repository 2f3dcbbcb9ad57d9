// Layout decides where a word ends. The browser's own find is the oracle, where Chromium and Firefox agree.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInBrowsers } from './browsers.ts';
import { joined } from './reference.ts';

const STYLE = `<style>
  .hide { display: none } .block { display: block } .inline { display: inline } .contents { display: contents }
  .flex { display: flex } .grid { display: grid } .chip { display: inline-block } .crumb::before { content: "/" }
</style>`;

/** A page, the count of each term in it, and any options. */
const CASES = [
  ['<nav class="flex"><a>Home</a><a>Docs</a></nav>', { docs: 1, homedocs: 0 }],
  ['<nav class="grid"><a>Home</a><a><b>D</b>ocs</a></nav>', { docs: 1, homedocs: 0, ocs: 0 }],
  ['<span class="block">Home</span> <x-a class="block">Docs</x-a>', { docs: 1, 'home docs': 0 }],
  ['<a style="float: left">Home</a><a style="float: left">Docs</a>', { docs: 1, homedocs: 0 }],
  ['<span style="float: left">T</span>he end', { the: 1 }],
  ['fox<span style="position: absolute">Tip</span>', { fox: 1, foxtip: 0 }],
  ['car<i class="block"></i>pet', { car: 1, carpet: 0 }],
  ['<span class="chip">red</span><span class="chip">fox</span>', { fox: 1, redfox: 1 }],
  ['<button>red</button><button class="inline">fox</button>', { fox: 1, redfox: 0 }],
  ['<li class="chip">red</li> <li class="chip">fox</li>', { 'red fox': 0 }],
  ['<div class="inline">car</div><div class="inline">pet</div>', { carpet: 1, car: 0 }],
  ['<p class="inline">red</p> <p class="contents">fox</p>', { 'red fox': 1, redfox: 0 }],
  [
    '<a style="margin-right: 1em">Home</a><a>Docs</a><a style="padding-left: 1em">Blog</a>',
    { home: 1, docs: 1, blog: 1 },
  ],
  ['car<mark style="padding: 2px">pet</mark>', { car: 0, carpet: 1 }],
  ['<li class="inline">Home</li><li class="inline crumb">Docs</li>', { docs: 1 }],
  ['fox<span class="hide">Tip</span> ran', { fox: 1, 'fox ran': 1, tip: 0 }],
  ['car<span class="hide"> x </span>pet', { carpet: 1, car: 0 }],
  ['a car<div class="hide"><p>x</p></div>p<br class="hide">et', { carpet: 1 }],
  ['fo<b>x</b><i class="hide">z</i><b> fox </b><i class="hide">z</i>fo<b>x</b>', { fox: 3 }],
  ['<details>router</details>', { router: 0 }],
  ['a red <span class="hide">old</span> fox ran', { 'red fox': 1 }],
  ['car<div><span class="hide">x</span></div>pet', { carpet: 0 }],
  ['STRAS<b>SE</b> cafe<b>\u0301</b> a wheelbar<b>row</b>', { straße: 1, café: 1, wheelbarrow: 1 }],
  [
    'fox<sup>1</sup> ran, 1<sup>st</sup>, hen<a style="vertical-align: super">2</a>',
    { fox: 1, '1st': 1, hen: 1 },
  ],
  ['fox<sup style="vertical-align: baseline"><a>1</a></sup>', { fox: 1 }],
  ['H<sub>2</sub>O<sup>1</sup>', { h2o: 1, h: 0 }],
  ['<ruby>食<rp>(</rp><rt>た</rt><rp>)</rp></ruby>べる', { 食べる: 1, た: 1, 食た: 0 }],
  ['a get\u200bValue b', { getValue: 1, value: 1, 'get\u200bValue': 1 }],
  ['<svg><text>Start pump</text></svg>', { pump: 1 }],
  ['<svg><text>Start pump</text></svg>', { pump: 0 }, { wrap: true }],
  [
    '<svg><text><tspan x="0">Start</tspan><tspan x="0" dy="9">pu<tspan>mp</tspan></tspan></text></svg>',
    { pump: 1, mp: 0 },
  ],
  [
    '<svg>fox<title>fox</title><desc>fox</desc><defs><text>fox</text></defs><text><desc>fox</desc></text></svg>',
    { fox: 0 },
  ],
  ['<svg><foreignObject width="99" height="99"><p>fox</p></foreignObject></svg>', { fox: 1 }],
  [
    '<details><summary>Help</summary>Reset the router<summary>router</summary></details>',
    { router: 0, help: 1 },
  ],
  ['<details><summary>Help</summary>Reset the router</details>', { router: 1 }, { reveal: true }],
  ['<div hidden="until-found">router</div>', { router: 0 }],
  ['<div hidden="until-found">router<p hidden>router</p></div>', { router: 1 }, { reveal: true }],
  ['<div inert><p>fox</p></div>car<b inert>x</b>pet', { fox: 0, carpet: 0 }],
  [
    '<div style="content-visibility: hidden">fox<p>fox</p></div><b style="content-visibility: hidden">hen</b>',
    { fox: 0, hen: 1 },
  ],
  ['<div style="margin-top: 9000px; content-visibility: auto">fox</div>', { fox: 1 }],
  ['<iframe style="visibility: hidden" srcdoc="fox"></iframe>', { fox: 0 }],
  [
    'car<b class="skip">x</b>pet car<span><template shadowrootmode="open">pet</template></span>',
    { carpet: 0, car: 2 },
    { exclude: '.skip' },
  ],
];

const styledPages = (classNames, words) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      joined(words, 3),
      fc
        .tuple(fc.constantFrom('span', 'div', 'x-a'), fc.constantFrom('', '', ...classNames), tie('nodes'))
        .map(([name, className, inner]) => `<${name} class="${className}">${inner}</${name}>`),
    ),
    nodes: fc.array(tie('node'), { minLength: 1, maxLength: 4 }).map((nodes) => nodes.join('')),
  })).nodes;

describeInBrowsers((open) => {
  test('counts what a reader sees, with string terms and with RegExps', async () => {
    const page = await open(`${STYLE}<div id="root"></div>`);
    const results = await page.evaluate(async (cases) => {
      const results = [];
      for (const [html, counts, options] of cases) {
        root.setHTMLUnsafe(html);
        const frame = root.querySelector('iframe');
        if (frame) await new Promise((resolve) => frame.addEventListener('load', resolve));
        const countsWith = (others) =>
          Object.fromEntries(
            Object.keys(counts).map((term) => {
              const { count, clear } = highlightElement(root, [term, ...others], options ?? {});
              clear();
              return [term, count];
            }),
          );
        results.push([html, countsWith([]), countsWith([/owl/])]);
      }
      return results;
    }, CASES);
    expect(results).toEqual(CASES.map(([html, counts]) => [html, counts, counts]));
  });

  test('a match is placed in the right text nodes of an element that has several', async () => {
    const page = await open('<p>a f<!--fox-->o<!---->x, a fox<!----> a <!---->fox</p>');
    const ranges = await page.evaluate(() => {
      const { count, rangeOf } = highlightElement(document.body, 'fox');
      return Array.from({ length: count }, (_, index) => rangeOf(index)).map((range) => [
        range.startContainer.data,
        range.startOffset,
        range.endContainer.data,
        range.endOffset,
      ]);
    });
    expect(ranges).toEqual([
      ['a f', 2, 'x, a fox', 1],
      ['x, a fox', 5, 'x, a fox', 8],
      ['fox', 0, 'fox', 3],
    ]);
  });

  test('a modal dialog makes the rest of the root inert, unless it is excluded', async () => {
    const page = await open('<main>fox</main><dialog>fox fox</dialog>');
    const counts = await page.evaluate(() => {
      const [main, dialog] = document.body.children;
      dialog.showModal();
      return [[document.body], [main], [document.body, 'dialog']].map(
        ([root, exclude]) => highlightElement(root, 'fox', { exclude }).count,
      );
    });
    expect(counts).toEqual([2, 1, 1]);
  });

  test("finds what the browser's own find does, on generated pages", async () => {
    const page = await open(`${STYLE}<div id="root"></div>`);
    const html = styledPages(
      ['hide', 'block', 'inline', 'contents', 'flex', 'grid'],
      ['fo', 'x', 'f', 'ox', 'e'],
    );
    const results = await page.evaluate(
      (samples) =>
        samples.map((html) => {
          root.innerHTML = html;
          const { count, clear } = highlightElement(root, 'fox', { match: 'substring', style: false });
          clear();
          getSelection().collapse(document.body, 0);
          let expected = 0;
          while (window.find('fox')) expected++;
          return { html, count, expected };
        }),
      fc.sample(html, 500),
    );
    expect(results.filter(({ expected }) => expected > 0).length).toBeGreaterThan(100);
    expect(results.filter(({ count, expected }) => count !== expected)).toEqual([]);
  });

  test('looking only at candidates finds what looking at every line does', async () => {
    const page = await open(`${STYLE}<div id="root"></div>`);
    const words = ['fo', 'x', 'fox', ' ', ' ', 'red ', 's', 'ß', 'e', '\u0301', '\u200b', '\u00ad', '食'];
    const terms = fc.subarray(['fox', 'red fox', 'x', 'ss', 'é', 'foxfoxfox', '食食'], {
      minLength: 1,
      maxLength: 2,
    });
    const options = fc.record(
      {
        match: fc.constantFrom('word', 'prefix', 'substring'),
        ignoreAccents: fc.boolean(),
      },
      { noNullPrototype: true },
    );
    const results = await page.evaluate(
      (samples) =>
        samples.map(([html, terms, options]) => {
          root.innerHTML = html;
          // With a RegExp among the terms, every line is searched.
          const [actual, expected] = [terms, [...terms, /owl/]].map((list) => {
            const found = highlightElement(root, list, { ...options, style: false });
            const texts = textsOf(found).join();
            found.clear();
            return texts;
          });
          return { html, terms, options, actual, expected };
        }),
      fc.sample(fc.tuple(styledPages(['hide', 'inline', 'flex', 'chip'], words), terms, options), 1000),
    );
    expect(results.filter(({ expected }) => expected).length).toBeGreaterThan(200);
    expect(results.filter(({ actual, expected }) => actual !== expected)).toEqual([]);
  });

  test('asks for the style of an inline element only in a word where a candidate may run on', async () => {
    const page = await open(
      '<p>A fox ran <i>far</i></p><p>A hen<i>house</i>.</p><p>A fo<b>x</b> ran <i>far</i></p>',
    );
    const asked = await page.evaluate(() => {
      const names = new Set();
      const original = window.getComputedStyle;
      window.getComputedStyle = (element) => names.add(element.localName) && original(element);
      const { count } = highlightElement(document.body, 'fox', { style: false });
      return [count, ...[...names].sort()];
    });
    expect(asked).toEqual([2, 'b', 'body', 'html', 'p']);
  });
});
