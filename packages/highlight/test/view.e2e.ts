// What a reader sees of a match in real browsers: its colours, and whether it is on the screen.
import { describe, expect, test } from 'vitest';
import { describeInBrowsers, ORANGE, shows, YELLOW } from './browsers.ts';

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const NAVY = [0, 0, 128];
const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
const GREY = [200, 200, 200];

const DARK_PAGE =
  'html { background: #222; color: rgb(200, 200, 200); font: bold 60px sans-serif } body { margin: 0 }';
const gap = (height) => `<div style="height: ${height}px"></div>`;

describeInBrowsers((open, browserName) => {
  describe.each([false, true])('with wrap: %s', (wrap) => {
    const selector = wrap ? '.highlight' : '::highlight(highlight)';

    test('a screenshot shows the matches, the current match, and nothing after clear', async () => {
      const page = await open('<p id="a">A fox</p><p id="b">A f<b>ox</b></p><p id="c">A hen</p>', '/strict');
      await page.evaluate((wrap) => {
        window.found = highlightElement(document.body, 'fox', { wrap });
        found.next();
      }, wrap);
      expect(await shows(page, '#a', YELLOW, ORANGE)).toEqual([false, true]);
      expect(await shows(page, '#b', YELLOW, ORANGE)).toEqual([true, false]);
      expect(await shows(page, '#c', YELLOW, ORANGE)).toEqual([false, false]);
      await page.evaluate(() => found.clear());
      expect(await shows(page, 'body', YELLOW, ORANGE)).toEqual([false, false]);
      expect(await page.evaluate(() => CSS.highlights.size)).toBe(0);
    });

    test("the page's own rule wins, and style: false adds none", async () => {
      const page = await open(
        '<style>::highlight(mine), .mine { background: red }</style><p id="a">fox</p><p id="b">hen</p>',
      );
      const sheets = await page.evaluate((wrap) => {
        highlightElement(b, 'hen', { wrap, style: false });
        const counts = [document.adoptedStyleSheets.length];
        for (const term of ['fox', 'fox']) highlightElement(a, term, { wrap, className: 'mine' });
        return [...counts, document.adoptedStyleSheets.length];
      }, wrap);
      // Firefox needs a second sheet, because its highlights do not inherit their style.
      expect(sheets).toEqual([0, browserName === 'Firefox' && !wrap ? 2 : 1]);
      expect(await shows(page, 'body', YELLOW, RED)).toEqual([false, true]);
    });

    test.each([
      ['no rule', '', [YELLOW, BLACK], [GREY]],
      ['a dark background', `${selector} { background-color: navy }`, [NAVY, WHITE], [BLACK]],
      ['a light background', `${selector} { background-color: lime }`, [GREEN, BLACK], [GREY]],
      [
        'light backgrounds for both states',
        `${selector}, ${selector.replace(/\)?$/, '-current$&')} { background-color: lime }`,
        [GREEN, BLACK],
        [GREY],
      ],
      ['a translucent background', `${selector} { background-color: #00f3 }`, [GREY], [BLACK, YELLOW]],
      ['no background', `${selector} { background-color: transparent }`, [GREY], [BLACK, YELLOW]],
      ['a colour for the text', `@layer base { ${selector} { color: red } }`, [YELLOW, RED], [BLACK]],
      [
        'a layer',
        `@layer base { ${selector} { background-color: navy; color: lime } }`,
        [NAVY, GREEN],
        [YELLOW],
      ],
      ['transitions', '* { transition: all 100s }', [YELLOW, BLACK], [GREY]],
    ])('the text is readable on a dark page with %s', async (_, rules, present, absent) => {
      const page = await open(`<style>${DARK_PAGE} ${rules}</style><p id="a">fox</p>`);
      await page.evaluate((wrap) => void highlightElement(a, 'fox', { wrap }), wrap);
      expect(await shows(page, '#a', ...present, ...absent)).toEqual([
        ...present.map(() => true),
        ...absent.map(() => false),
      ]);
    });

    test('the text follows a switch of theme, without observe', async () => {
      const page = await open(
        `<style>${DARK_PAGE} .dark ${selector} { background-color: navy }</style><p id="a">fox</p>`,
      );
      await page.evaluate((wrap) => void highlightElement(a, 'fox', { wrap }), wrap);
      await page.evaluate(() => document.documentElement.classList.add('dark'));
      expect(await shows(page, '#a', NAVY, WHITE, BLACK)).toEqual([true, true, false]);
      await page.evaluate(() => document.documentElement.classList.remove('dark'));
      expect(await shows(page, '#a', YELLOW, WHITE, BLACK)).toEqual([true, false, true]);
    });

    test("the page's own elements of the class keep their colours", async () => {
      const page = await open(
        '<div id="a" class="highlight">code</div><span id="b" class="highlight">b</span><p>fox</p>',
      );
      await page.evaluate((wrap) => {
        window.found = highlightElement(document.body, 'fox', { wrap });
      }, wrap);
      expect(await shows(page, '#a', YELLOW)).toEqual([false]);
      await page.evaluate(() => found.clear());
      expect(await shows(page, '#b', YELLOW)).toEqual([false]);
    });

    test('next scrolls to the match itself, through boxes and frames', async () => {
      const lines = '\n'.repeat(200);
      const page = await open(`<style>html { scroll-behavior: smooth }</style><pre>${lines}fox${lines}</pre>
      <pre style="height: 100px; overflow: auto">${lines}${' '.repeat(300)}fox${lines}</pre>
      <iframe srcdoc="<pre>${lines}fox${lines}"></iframe><pre>${lines}</pre>`);
      await page.evaluate((wrap) => {
        window.found = highlightElement(document.body, 'fox', { wrap });
      }, wrap);
      for (const index of [0, 1, 2, 0]) {
        expect(await page.evaluate(() => found.next())).toBe(index);
        expect(await shows(page, undefined, ORANGE)).toEqual([true]);
      }
    });
  });

  const HEADER = '<div style="position: sticky; top: 0; height: 100px; background: white"></div>';
  const scroller = (style) =>
    `${gap(500)}<div style="height: 100px; width: 150px; overflow: auto; ${style}">${gap(2000)}<p style="margin-left: 900px">fox</p>${gap(2000)}</div>${gap(500)}`;

  test.each([
    ['under a sticky header', `${HEADER}${gap(900)}<p>fox</p>${gap(900)}`, 970],
    [
      'in the scroll padding',
      `<style>html { scroll-padding-top: 40% }</style>${HEADER.replace('top: 0', 'top: 0; pointer-events: none')}${gap(900)}<p>fox</p>${gap(900)}`,
      970,
    ],
    ['in a zoomed box', scroller('zoom: 2'), 0],
    ['in a box that is zoomed out', scroller('zoom: 0.5'), 0],
    ['in a scaled box', scroller('scale: 0.5'), 0],
    ['in a scaled frame', `<iframe style="scale: 0.5; height: 3000px" srcdoc='${gap(2500)}fox'></iframe>`, 0],
    [
      'in a box that runs from right to left',
      scroller('direction: rtl').replace('margin-left', 'margin-right'),
      0,
    ],
    [
      'in a body that scrolls',
      `<style>html { overflow: hidden } body { height: 280px; overflow: auto }</style>${gap(900)}fox`,
      0,
    ],
    [
      'in content that is skipped until it is near',
      `<style>section { content-visibility: auto; contain-intrinsic-size: auto 50px }</style>
    ${`<section>${gap(700)}hen</section>`.repeat(40)}<section>${gap(2000)}fox${gap(2000)}</section>${`<section>${gap(700)}</section>`.repeat(20)}`,
      0,
    ],
    ['in SVG', `${gap(900)}<svg><text y="20">fox</text></svg>`, 0],
  ])('next shows a match %s', async (_, html, top) => {
    const page = await open(html);
    await page.evaluate(async (top) => {
      scrollTo(0, top);
      await nextFrame();
      highlightElement(document.body, 'fox').next();
      for (let frame = 0; frame < 15; frame++) await nextFrame();
    }, top);
    expect(await shows(page, undefined, ORANGE)).toEqual([true]);
  });

  test.each([
    ['in view', `${gap(1200)}<p>fox</p>`],
    [
      'in a sticky header',
      '<style>html { scroll-padding-top: 100px }</style><p style="position: sticky; top: 0">fox</p>',
    ],
    [
      'fixed, inside a box that is out of view',
      '<div style="height: 20px; overflow: auto"><p style="position: fixed; top: 99px">fox</p></div>',
    ],
    [
      'under a link that covers its card',
      `${gap(1200)}<p>fox</p><a style="position: absolute; inset: 0; height: 2000px"></a>`,
    ],
    [
      'in a body whose overflow goes to the viewport',
      `<style>html, body { height: 100% } body { overflow-x: hidden }</style>${gap(1200)}fox`,
    ],
    [
      'behind an ellipsis',
      `${gap(1200)}<p style="overflow: hidden; white-space: nowrap; text-overflow: ellipsis">${'hen '.repeat(200)}fox</p><p style="width: 9000px">hen</p>`,
    ],
  ])('nothing scrolls for a match that is %s', async (_, html) => {
    const page = await open(`${html}${gap(3000)}<p>fox</p>`);
    const result = await page.evaluate(() => {
      scrollTo(0, 1000);
      const index = highlightElement(document.body, 'fox').nearest();
      return [
        index,
        scrollX,
        scrollY,
        [...document.querySelectorAll('body *')].some((box) => box.scrollLeft),
      ];
    });
    expect(result).toEqual([0, 0, 1000, false]);
  });

  test.each([
    ['the page', '', 'document.documentElement'],
    ['a box', 'height: 200px; margin-top: 90px; overflow: auto', 'box'],
  ])(
    'nearest takes the first match in or after the view of %s, and wraps around',
    async (_, style, scrolled) => {
      const page = await open(
        `<div id="box" style="${style}">${'<div style="height: 1000px">fox</div>'.repeat(3)}</div>`,
      );
      const steps = await page.evaluate(`[0, 950, 1050, 2400].map((top) => {
    const found = highlightElement(box, 'fox');
    ${scrolled}.scrollTop = top;
    return [found.nearest(), found.current, ${scrolled}.scrollTop === top].join();
  })`);
      expect(steps).toEqual(['0,0,true', '1,1,true', '2,2,false', '0,0,false']);
    },
  );

  test('nearest prefers a match in view to an earlier one further down', async () => {
    const page = await open(`<div style="display: flex"><nav>${gap(900)}fox</nav><main>fox</main></div>`);
    expect(await page.evaluate(() => highlightElement(document.body, 'fox').nearest())).toBe(1);
  });

  test('nearest passes over a menu that is off the side of the screen', async () => {
    const page = await open(`<nav style="position: fixed; left: -200px">fox</nav>${gap(900)}fox`);
    expect(await page.evaluate(() => highlightElement(document.body, 'fox').nearest())).toBe(1);
  });

  test('reveal unfolds only the current match, and tells the page first', async () => {
    const page = await open(`<details id="a"><summary>fox</summary>fox</details>${gap(900)}
    <details id="b"><summary></summary><div id="c" hidden="until-found">${gap(900)}fox</div></details>${gap(900)}`);
    const steps = await page.evaluate(() => {
      const events = [];
      document.addEventListener('beforematch', ({ target }) => events.push(target.hidden));
      const found = highlightElement(document.body, 'fox', { reveal: true, observe: true });
      const state = (index) => [index, found.count, a.open, b.open, c.hidden].join();
      const first = state(found.select(0));
      scrollTo(0, 800);
      return [first, state(found.nearest()), ...events];
    });
    expect(steps).toEqual(['0,3,false,false,until-found', '2,3,false,true,false', 'until-found']);
    expect(await shows(page, undefined, ORANGE)).toEqual([true]);
  });
});
