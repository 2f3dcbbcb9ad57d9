// `highlightElement` in real browsers: what it reads, how it follows the page, and the examples of the manual.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { highlightHtml } from '../src/html/index.ts';
import { describeInBrowsers, ORANGE, shows, YELLOW } from './browsers.ts';
import { editBatches, pages, termLists } from './pages.ts';

const REACT = `window.React = require('react');
  window.ReactDOM = { ...require('react-dom'), ...require('react-dom/client') };`;

function bundle(contents) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const alias = { '@wordwright/highlight/dom': fileURLToPath(new URL('../dist/dom.js', import.meta.url)) };
  const stdin = { contents, resolveDir, loader: 'jsx' };
  return buildSync({ stdin, alias, jsx: 'automatic', bundle: true, minify: true, write: false })
    .outputFiles[0].text;
}

/** The first block of code in a language on the page about `highlightElement`. */
async function exampleIn(language) {
  const manual = await readFile(new URL('../docs/live-page.md', import.meta.url), 'utf8');
  return manual.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

describeInBrowsers((open, browserName) => {
  describe.each([false, true])('with wrap: %s', (wrap) => {
    test('enters open shadow roots, in the order that they are displayed', async () => {
      const page = await open(`fox1
      <x-card id="card"><template shadowrootmode="open">fox2<slot name="a"></slot><slot></slot><p>fox5</p></template>
        fox4<b slot="a">fox3 </b><b slot="none">fox0</b></x-card>
      <div><template shadowrootmode="closed">fox0</template></div><x-late></x-late>`);
      const texts = await page.evaluate(async (wrap) => {
        const found = highlightElement(document.body, /fox\d/, { wrap, observe: true });
        const steps = [
          () => {},
          () => card.shadowRoot.append('fox6'),
          () => card.querySelector('[slot=none]').setAttribute('slot', 'a'),
          () => card.prepend('fox7 '),
          () =>
            customElements.define(
              'x-late',
              class extends HTMLElement {
                connectedCallback() {
                  this.attachShadow({ mode: 'open' }).append('fox8');
                }
              },
            ),
        ];
        const results = [];
        for (const step of steps) {
          step();
          await nextFrame();
          results.push(textsOf(found).join('').replaceAll('fox', ''));
        }
        return results;
      }, wrap);
      expect(texts).toEqual(['12345', '123456', '1230456', '12307456', '123074568']);
      expect(await shows(page, '#card >>> p', YELLOW)).toEqual([true]);
    });

    test('enters a frame of the same origin, and follows it to another page', async () => {
      const page = await open(
        'fox1 <iframe id="own" srcdoc="<p>fox2"></iframe><iframe sandbox srcdoc="fox0"></iframe> fox3',
      );
      const texts = await page.evaluate(async (wrap) => {
        const found = highlightElement(document.body, /fox\d/, { wrap, observe: true });
        const before = textsOf(found);
        own.srcdoc = '<p>fox4';
        await new Promise((resolve) => own.addEventListener('load', resolve));
        own.contentDocument.body.append('fox5');
        await nextFrame();
        window.found = found;
        return [before, textsOf(found)];
      }, wrap);
      expect(texts).toEqual([
        ['fox1', 'fox2', 'fox3'],
        ['fox1', 'fox4', 'fox5', 'fox3'],
      ]);
      expect(await shows(page, '#own', YELLOW)).toEqual([true]);
      expect(await page.evaluate(() => own.remove() ?? textsOf(found))).toEqual(['fox1', 'fox3']);
    });

    test('the caret stays put while someone types', async () => {
      const page = await open('<div id="editor" contenteditable>one fox runs</div>');
      await page.evaluate((wrap) => {
        editor.focus();
        getSelection().collapse(editor.firstChild, 'one fo'.length);
        window.found = highlightElement(editor, 'fox', { wrap, observe: true });
      }, wrap);
      await page.keyboard.type('x and fo');
      expect(await page.evaluate(() => [editor.textContent.replace(/\s/g, ' '), found.count])).toEqual([
        'one fox and fox runs',
        2,
      ]);
      await page.evaluate(() => found.clear());
      await page.keyboard.type('!');
      expect(await page.evaluate(() => editor.innerHTML.replaceAll('&nbsp;', ' '))).toBe(
        'one fox and fo!x runs',
      );
    });

    test('a search field next to a match keeps the caret', async () => {
      const page = await open('Find a fox <input id="field">');
      await page.evaluate((wrap) => {
        const found = highlightElement(document.body, [], { wrap, match: 'prefix' });
        field.addEventListener('input', () => found.update(field.value));
        field.focus();
      }, wrap);
      await page.keyboard.type('fox');
      expect(await page.evaluate(() => field.value)).toBe('fox');
    });

    test('follows text that streams in, and keeps the current match', async () => {
      const page = await open('<p>fox</p><p id="answer"></p>');
      const steps = await page.evaluate(async (wrap) => {
        let reported = 1;
        const onChange = (count) => {
          reported = count;
        };
        const found = highlightElement(document.body, ['fox', 'red hen'], { wrap, observe: true, onChange });
        const results = [];
        for (const token of ['A fo', 'x', ' and a red', ' hen', 'na']) {
          answer.append(token);
          await nextFrame();
          if (token === 'x') found.previous();
          results.push([reported, found.current]);
        }
        return results;
      }, wrap);
      expect(steps).toEqual([
        [1, -1],
        [2, 1],
        [2, 1],
        [3, 1],
        [2, 1],
      ]);
    });

    test('skips text that is not displayed, and notices when it is shown', async () => {
      const page = await open(`<style>.off p, .gone { display: none }</style>
      <div id="tab" class="off"><p>fox1</p></div><details id="more"><summary>fox2</summary>fox3<p>fox4</p></details>
      <p style="visibility: hidden">fox0 <b style="visibility: visible">fox5</b></p>
      <div style="display: contents">fox6</div><div hidden><b style="display: contents">fox0</b></div>
      <p>fox7 <i class="gone">fox0</i></p><div hidden="until-found">fox0</div><iframe hidden srcdoc="fox0"></iframe>`);
      const texts = await page.evaluate((wrap) => {
        const found = highlightElement(document.body, /fox\d/, { wrap, observe: true });
        const before = textsOf(found);
        tab.className = '';
        more.open = true;
        return [before, textsOf(found)].map((list) => list.join('').replaceAll('fox', ''));
      }, wrap);
      expect(texts).toEqual(['2567', '1234567']);
    });

    test('a painting highlighter is not disturbed by another', async () => {
      const page = await open('<p>a red fox</p>');
      const steps = await page.evaluate((wrap) => {
        const first = highlightElement(document.body, 'fox');
        const second = highlightElement(document.body, 'red fox', { wrap });
        const both = [...textsOf(first), ...textsOf(second)];
        second.clear();
        return [both, textsOf(first), painted()];
      }, wrap);
      expect(steps).toEqual([['fox', 'red fox'], ['fox'], 1]);
    });
  });

  test('a React tree renders again and again under the highlights', async () => {
    const page = await open('<div id="app"></div>');
    await page.addScriptTag({ content: bundle(REACT) });
    const steps = await page.evaluate(async () => {
      const { createElement } = React;
      const root = ReactDOM.createRoot(app);
      const render = (lead, items) => {
        const list = items.map((item) => createElement('li', { key: item }, item));
        ReactDOM.flushSync(() =>
          root.render(createElement('div', null, lead, createElement('ul', null, list))),
        );
      };
      render('A fox', ['fox1', 'hen']);
      const observer = new MutationObserver(() => {});
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      const found = highlightElement(app, /fox\d?/, { observe: true });
      found.next();
      const results = [observer.takeRecords().length];
      for (const [lead, items] of [
        ['The other fox', ['fox2', 'fox1']],
        [null, ['fox1', 'fox2']],
        ['fox', []],
      ]) {
        render(lead, items);
        await nextFrame();
        results.push([painted(), ...textsOf(found)].join(' '));
      }
      root.unmount();
      await nextFrame();
      return [...results, painted()];
    });
    expect(steps).toEqual([0, '3 fox fox2 fox1', '2 fox1 fox2', '1 fox', 0]);
  });

  test('finds what highlightHtml finds, on generated pages', async () => {
    const page = await open('');
    // A displayed script parts the words around it, as it does for highlightHtml.
    await page.addStyleTag({ content: 'body script { display: block }' });
    const samples = fc.sample(fc.tuple(pages, termLists), 400);
    const marks = samples.map(([html, terms]) => {
      return { html, terms, markedHtml: highlightHtml(html, terms, { tag: 'x-mark' }) };
    });
    const results = await page.evaluate(
      (list) =>
        list.map(({ html, terms, markedHtml }) => {
          document.body.innerHTML = markedHtml;
          const expected = [...document.querySelectorAll('x-mark')].map((mark) => mark.textContent);
          document.body.innerHTML = html;
          const found = highlightElement(document.body, terms, {
            wrap: true,
            tag: 'x-mark',
            className: '',
            style: false,
          });
          const actual = [...document.querySelectorAll('x-mark')].map((mark) => mark.textContent);
          found.clear();
          return { html, terms, expected, actual };
        }),
      marks,
    );
    expect(results.filter(({ expected }) => expected.length > 0).length).toBeGreaterThan(100);
    expect(results.filter(({ expected, actual }) => String(expected) !== String(actual))).toEqual([]);
  });

  test('with observe, any edits give the same ranges as a new highlighter', async () => {
    const page = await open('');
    const failures = await page.evaluate(
      (samples) => {
        const boundsOf = (found) =>
          Array.from({ length: found.count }, (_, index) => found.rangeOf(index)).flatMap((range) => [
            range.startContainer,
            range.startOffset,
            range.endContainer,
            range.endOffset,
          ]);
        return samples.filter(([html, batches]) => {
          document.body.innerHTML = html;
          const start = (options) =>
            highlightElement(document.body, ['fox', 'red hen'], { exclude: '.skip', ...options });
          const found = start({ observe: true });
          const isRight = batches.every((batch) => {
            for (const step of batch) window.edit(document.body, step);
            const fresh = start({ className: 'fresh' });
            const [actual, expected] = [boundsOf(found), boundsOf(fresh)];
            const isPainted = painted() === fresh.count;
            fresh.clear();
            return (
              isPainted &&
              actual.length === expected.length &&
              actual.every((item, at) => item === expected[at])
            );
          });
          found.clear();
          return !isRight;
        });
      },
      fc.sample(fc.tuple(pages, editBatches), 500),
    );
    expect(failures).toEqual([]);
  });

  test('reads only the text that has changed', async () => {
    const page = await open('<p>A <b>fox</b> and a hen</p>\n'.repeat(500));
    const [first, ...later] = await page.evaluate(() => {
      let reads = 0;
      const { get, set } = Object.getOwnPropertyDescriptor(CharacterData.prototype, 'data');
      Object.defineProperty(CharacterData.prototype, 'data', {
        set,
        get() {
          reads++;
          return get.call(this);
        },
      });
      const steps = [
        () => {
          window.found = highlightElement(document.body, 'fox');
        },
        () => found.update('hen'),
        () => {
          found.clear();
          window.found = highlightElement(document.body, 'fox', { observe: true });
          reads = 0;
        },
        () => document.body.insertAdjacentHTML('beforeend', '<p>fox</p>'),
        () => document.body.children[250].append(' fox'),
        () => document.body.children[100].remove(),
        () => document.body.classList.add('dark'),
      ];
      return steps.map((step) => {
        reads = 0;
        step();
        return [found.count, reads];
      });
    });
    // The text of each `b` is read through its element.
    expect(first).toEqual([500, 1500]);
    expect(later).toEqual([
      [500, 0],
      [500, 0],
      [501, 1],
      [502, 1],
      [501, 0],
      [501, 0],
    ]);
  });

  describe('observe', () => {
    test.each([
      [
        'an accordion',
        '<style>[aria-expanded=false] + div { display: none }</style><button id="a" aria-expanded="false"></button><div id="root">fox</div>',
        'a.ariaExpanded = true',
        'a.ariaExpanded = false',
      ],
      [
        'a popover',
        '<div id="root"><div id="a" popover>fox</div></div>',
        'a.showPopover()',
        'a.hidePopover()',
      ],
      ['a dialog', '<div id="root"><dialog id="a">fox</dialog></div>', 'a.showModal()', 'a.close()'],
      ['details', '<details id="a"><div id="root">fox</div></details>', 'a.open = true', 'a.open = false'],
      [
        'a popover in a shadow root',
        '<div id="root"><template shadowrootmode="open"><div popover>fox</div></template></div>',
        'root.shadowRoot.firstChild.showPopover()',
        'root.shadowRoot.firstChild.hidePopover()',
      ],
      [
        'a check box',
        '<style>input:not(:checked) ~ p { display: none }</style><input id="a" type="checkbox"><p id="root">fox</p>',
        'a.click()',
        'a.click()',
      ],
      [
        'a style attribute',
        '<p id="root" style="display: none">fox</p>',
        'root.style = ""',
        'root.style.visibility = "hidden"',
      ],
      [
        'a change of layout',
        '<style>.row { display: flex }</style><p id="root"><a>red</a><a>fox</a></p>',
        'root.className = "row"',
        'root.className = ""',
      ],
    ])('follows %s before the next frame', async (_, html, show, hide) => {
      const page = await open(html);
      for (const root of ['document.body', 'root']) {
        const counts = await page.evaluate(`(async () => {
        const reports = [];
        const found = highlightElement(${root}, 'fox', { observe: true, onChange: (count) => reports.push(count) });
        const counts = [painted()];
        for (const step of [() => { ${show} }, () => { ${hide} }]) {
          step();
          await nextFrame();
          counts.push(painted());
        }
        found.clear();
        return [counts, reports];
      })()`);
        expect(counts).toEqual([
          [0, 1, 0],
          [1, 0],
        ]);
      }
    });

    test.each([
      [
        'a new sibling',
        '<style>p:first-child { display: none }</style><div id="a"><p>fox</p></div>',
        'a.prepend(new Image())',
      ],
      [
        'a new style sheet',
        '<p hidden>fox</p>',
        'document.head.innerHTML += "<style>p { display: block }</style>"',
      ],
      [
        'the focus',
        '<style>input:not(:focus) + p { display: none }</style><input id="a"><p>fox</p>',
        'a.focus()',
      ],
      ['a media query', '<style>@media (width < 600px) { p { display: none } }</style><p>fox</p>', ''],
      [
        'a transition',
        '<style>p { visibility: hidden; transition: visibility 0s 0.2s } .on { visibility: visible }</style><p id="a">fox</p>',
        'a.className = "on"',
      ],
    ])('follows %s a little later', async (_, html, show) => {
      const page = await open(html);
      expect(await page.evaluate(() => highlightElement(document.body, 'fox', { observe: true }).count)).toBe(
        0,
      );
      await (show ? page.evaluate(`void (${show})`) : page.setViewport({ width: 700, height: 300 }));
      await page.waitForFunction(() => painted() === 1);
    });

    test.each([false, true])('a counter that matches itself settles, with wrap: %s', async (wrap) => {
      const page = await open('<output id="position"></output><p id="text">fox</p>');
      const result = await page.evaluate(async (wrap) => {
        const reports = [];
        const onChange = (count) => {
          reports.push(count);
          position.value = `1 of ${count}`;
        };
        highlightElement(document.body, 'f', { match: 'substring', observe: true, onChange, wrap });
        text.append(' fox');
        await new Promise((resolve) => setTimeout(resolve, 300));
        return [reports, position.textContent];
      }, wrap);
      expect(result).toEqual([[2, 3], '1 of 3']);
    });

    test.each([
      ['onChange adds a match', '{ onChange: grow }'],
      ['onChange adds one in a microtask', '{ onChange: () => Promise.resolve().then(grow) }'],
      ['className adds one', '{ className: () => grow() ?? "a" }'],
      ['onChange starts a new highlighter', '{ onChange() { found.clear(); start(); grow() } }'],
    ])('the page goes on painting when %s', async (_, options) => {
      const page = await open('');
      // Without a break, the callback would use up its calls before the first frame.
      const callsLeft = await page.evaluate(`(async () => {
      let left = 300;
      let found;
      const grow = () => void (left-- > 0 && document.body.insertAdjacentHTML('beforeend', '<p>fox'));
      const start = () => { found = highlightElement(document.body, 'fox', { observe: true, ...${options} }) };
      start();
      grow();
      await new Promise((resolve) => setTimeout(resolve));
      const atFirstBreak = left;
      while (left === atFirstBreak && left > 0) await nextFrame();
      found.clear();
      return atFirstBreak;
    })()`);
      expect(callsLeft).toBeGreaterThan(250);
    });
  });

  test('nested highlighters that wrap come to rest', async () => {
    const page = await open('<p id="a">red fox</p><p>red</p>');
    const edits = await page.evaluate(async () => {
      highlightElement(a, 'fox', { wrap: true, observe: true });
      highlightElement(document.body, 'red', { wrap: true, observe: true });
      let count = 0;
      new MutationObserver(() => count++).observe(document.body, { subtree: true, childList: true });
      await new Promise((resolve) => setTimeout(resolve, 300));
      return count;
    });
    expect(edits).toBe(0);
  });

  test('update keeps the Highlight, and clear leaves what belongs to the page', async () => {
    const page = await open('<p>fox hen</p>');
    const steps = await page.evaluate(() => {
      const found = highlightElement(document.body, 'fox');
      const highlight = CSS.highlights.get('highlight');
      const isKept = () => CSS.highlights.get('highlight') === highlight;
      found.update('owl');
      const results = [isKept()];
      highlight.add(new Range());
      found.update('hen');
      results.push(highlight.size);
      found.clear();
      results.push(isKept(), highlight.size);
      highlight.clear();
      highlight.priority = 5;
      highlightElement(document.body, 'fox').clear();
      CSS.highlights.set('mine', new Highlight());
      highlightElement(document.body, 'fox', { className: 'mine' }).clear();
      return [...results, isKept(), CSS.highlights.has('mine')];
    });
    expect(steps).toEqual([true, 2, true, 1, true, true]);
  });

  describe.each([false, true])('a removed root, with observe: %s', (observe) => {
    const HOST = '<div id="host"><template shadowrootmode="open"><p>fox</p></template></div>';

    test('is not painted until it returns', async () => {
      const page = await open(HOST);
      const counts = await page.evaluate(async (observe) => {
        const root = host.shadowRoot.firstChild;
        highlightElement(root, 'fox', { observe }).next();
        const results = [];
        for (const step of [() => root.remove(), () => document.body.append(root)]) {
          step();
          await nextFrame();
          results.push(painted(), painted('highlight-current'));
        }
        return results;
      }, observe);
      expect(counts).toEqual([0, 0, 1, 1]);
    });

    // Firefox gives a page no way to collect garbage.
    test.runIf(browserName === 'Chromium')('is freed, and one that stays is still followed', async () => {
      const page = await open('<div><p>fox <x-never></x-never></p></div><p hidden>fox</p>');
      await page.evaluate((observe) => {
        const [removed, staying] = document.body.children;
        highlightElement(removed, 'fox', { observe }).next();
        highlightElement(staying, 'fox', { observe: true, className: 'staying' });
        window.reference = new WeakRef(removed);
        removed.remove();
      }, observe);
      await page.waitForFunction(
        async () => (await gc({ type: 'major', execution: 'async' })) ?? !reference.deref(),
        { polling: 50 },
      );
      await page.addStyleTag({ content: 'p { display: block }' });
      await page.waitForFunction(() => painted('staying') === 1);
    });
  });

  test("the manual's find bar works, and typing does not move the page", async () => {
    const page = await open('');
    await page.setContent((await exampleIn('html')).replace('./node_modules/@wordwright/highlight', ''));
    const position = () => page.$eval('#position', (output) => output.value);
    await page.type('#query', 'fox');
    expect(await position()).toBe('1 of 2');
    await page.keyboard.down('Shift');
    await page.keyboard.press('Enter');
    await page.keyboard.up('Shift');
    expect(await position()).toBe('2 of 2');
    await page.evaluate(() => document.querySelector('main').append(' A third fox came.'));
    expect(await position()).toBe('2 of 3');
    expect(await shows(page, 'main', YELLOW, ORANGE)).toEqual([true, true]);

    await page.evaluate(() => {
      document.querySelector('main').innerHTML = '<p style="height: 1000px; margin: 0">foxes'.repeat(3);
      scrollTo(0, 900);
    });
    await page.keyboard.type('es');
    expect([await position(), await page.evaluate(() => scrollY)]).toEqual(['2 of 3', 900]);
  });

  test("the manual's hook follows an element that comes late, and its query", async () => {
    const page = await open('<div id="app"></div>');
    await page.addScriptTag({
      content: bundle(`${await exampleIn('jsx')}\nwindow.useHighlight = useHighlight;${REACT}`),
    });
    const counts = await page.evaluate(async () => {
      const { createElement } = React;
      const card = ['Red', 'fox', 'hen'].map((word) => createElement('a', { key: word }, word));
      function Card({ query, isLoading }) {
        const ref = useHighlight(query);
        return isLoading ? 'Loading' : createElement('nav', { ref, style: { display: 'flex' } }, card);
      }
      const root = ReactDOM.createRoot(app);
      const results = [];
      for (const [query, isLoading] of [
        ['fox', true],
        ['fox', false],
        ['fox hen', false],
        ['fox', true],
      ]) {
        ReactDOM.flushSync(() => root.render(createElement(Card, { query, isLoading })));
        await nextFrame();
        results.push(`${app.textContent} ${painted()}`);
      }
      return results;
    });
    expect(counts).toEqual(['Loading 0', 'Redfoxhen 1', 'Redfoxhen 2', 'Loading 0']);
  });
});
