import { describe, expect, test } from 'vitest';
import { proseOf, read } from './documents.ts';

const format = 'html';

describe('what a page hides', () => {
  test.each([
    ['a<dialog><p>no</dialog>b<dialog open>c</dialog>', 'ab\n\nc'],
    ['a<datalist><option>no</datalist>b', 'ab'],
    ['a<div style="display:none">no<div>no</div>no</div>b', 'ab'],
    ['a<b STYLE="color: red; DISPLAY : None !important;">no</b>', 'a'],
    ['<b style="display:none;display:inline">a</b>', 'a'],
    ['<b style="display:none!important;display:inline">no</b>a', 'a'],
    ['<b style="--display:none;border:none">a</b><b style="/*;display:none*/">b</b>', 'ab'],
    ['a<canvas><p>no</canvas>b<meter>no</meter>c<progress>no</progress>d<progress/>e', 'a b c d e'],
    ['<p>a<progress> </p>b', 'a\n\nb'],
  ])('%s', async (html, prose) => expect(await proseOf(html, { format })).toBe(prose));

  test.each(['canvas', 'meter', 'progress', 'video', 'audio'])(
    'an unclosed %s gets a notice',
    async (name) => {
      const notices = [expect.stringContaining(`never closes a <${name}>`)];
      expect(await read(`a <${name}>b`, { format })).toEqual({ text: 'a', notices });
      expect(await read(`<div>a <${name}>b</div>c`, { format })).toEqual({ text: 'a\n\nc', notices });
      expect(await read(`<p>a <${name}>b<p>c`, { format })).toEqual({ text: 'a\n\nc', notices });
    },
  );

  test.each(['canvas', 'meter', 'progress', 'dialog', 'datalist'])(
    'in Markdown, an unclosed %s hides nothing',
    async (name) =>
      expect(await proseOf(`Use <${name}> here.\n\nNext`, { format: 'md' })).toBe('Use here.\n\nNext'),
  );
});

test.each([
  ['the <a href="#t">1990</a>s', 'the 1990s'],
  ['the <a href="#t">90</a>s and the <a href="#t">2</a>nd', 'the 90s and the 2nd'],
  ['<a href="#t">1990</a>年 <a href="#t">MP3</a>Player', '1990年 MP3Player'],
  ['Snow<a href="#n">3</a> fell. <a href="#n">12</a>Then', 'Snow 3 fell. 12 Then'],
  ['<sup><a href="#n">1</a></sup>and <a href="#n"><sup>2</sup></a>so', '1 and 2 so'],
  ['<a href="b.html">12</a>Then <b href="#n">3</b>D', '12Then 3D'],
  ['<pre><a href="#L1200">1200</a>import</pre>', '1200 import'],
])('a link within the page: %s', async (html, prose) => expect(await proseOf(html, { format })).toBe(prose));

describe('main', () => {
  const options = { format, main: true };

  test.each([
    ['no<main>no<article>no</article><article>one two</article><article>no</article></main>', 'one two'],
    ['no<article>one<article>two</article></article>', 'one\n\ntwo'],
    ['<article>no<nav>no no no no</nav></article><article>one two</article>', 'one two'],
    ['<aside><article>no no no</article></aside><article>one</article>', 'one'],
    ['<article hidden>no no no</article><article>one</article>', 'one'],
    ['no<article> <img> </article><main>one</main>', 'one'],
    ['no<main>no</main><main>one two</main><main>no</main>', 'one two'],
    ['no<div role=main>one</div>no', 'one'],
    ['no<span ROLE=" Article note">one</span>no', 'one'],
    ['<header>one</header><nav>no</nav>two<footer>no', 'one\n\ntwo'],
    ['<div><nav>no</div>one<hr role=navigation>two', 'one\n\ntwo'],
    ['<ul><li role=navigation>no<li>one</ul>', 'one'],
    ['<nav>no<main>one</main>', 'one'],
    ['<form><nav>no</nav><h1>One</h1>two</form>', 'One\n\ntwo'],
    ['<form><input type=hidden name=__VIEWSTATE>one</form>', 'one'],
    ['<form>no<article>one</article></form>', 'one'],
    ['one<form><input name=q>no</form>', 'one'],
    ['one &amp', 'one &'],
    ['<h1>One</h1><form>no</form><nav><h1>no</h1></nav>', 'One'],
  ])('%s', async (html, prose) => expect(await proseOf(html, options)).toBe(prose));

  test.each([
    ...['nav', 'aside', 'footer', 'form', 'search', 'dialog open'].map((tag) => [tag, tag.split(' ')[0]]),
    ...[
      'navigation',
      'complementary',
      'contentinfo',
      'form',
      'search',
      'dialog',
      'alertdialog',
      'menubar',
    ].map((role) => [`div role=${role}`, 'div']),
  ])('leaves out <%s>, which is otherwise read', async (start, end) => {
    const html = `<article>one<${start}><div>two</div></${end}>three</article>`;
    expect(await proseOf(html, options)).toBe('one\n\nthree');
    expect(await proseOf(html, { format })).toBe('one\n\ntwo\n\nthree');
  });

  const long = 'word '.repeat(250);

  test.each([`<article>one</article>${long}`, `one<form>${long}</form>`, `one<nav>${long}`])(
    'says when it keeps a small part of a page (%#)',
    async (html) =>
      expect(await read(html, options)).toEqual({
        text: 'one',
        notices: [expect.stringContaining('only 1%')],
      }),
  );

  test('says nothing of long navigation, or when it keeps much of a page', async () => {
    expect(await proseOf(`one<nav>${long}</nav>`, options)).toBe('one');
    expect(await proseOf(`<article>${long}</article>${long}`, options)).toBe(long.trim());
  });

  test('says when nothing is left', async () =>
    expect(await read('<nav>no</nav>', options)).toEqual({
      text: '',
      notices: [expect.stringContaining('no main content')],
    }));

  test('applies to web pages alone', async () =>
    expect(await proseOf('one\n\n<article>two</article>', { format: 'md', main: true })).toBe('one\n\ntwo'));
});

describe('pages from frameworks', () => {
  const script = '<script src="app.js"></script>';
  const noscript = '<noscript>You need to enable JavaScript to run this app.</noscript> ';

  test.each([
    [true, `<app-root>\n  Loading…\n</app-root>${script}`],
    [true, `${noscript}<h1>Weather</h1>${script}`],
    [false, '<p>Loading…'],
    [false, `<p>Loading the van took all day.${script}`],
    [false, `${noscript}<p>${'It rained. '.repeat(30)}${script}`],
  ])('a placeholder for what scripts make gets a notice (%s)', async (isPlaceholder, html) => {
    const { notices } = await read(html, { format });
    expect(notices).toEqual(isPlaceholder ? [expect.stringContaining('made by scripts')] : []);
  });

  test.each([
    ['<a href="/"><b>Home</b></a><a href="/docs">Docs</a>', 'Home Docs'],
    ['<a href="/">car</a><a href="/">pet</a>', 'carpet'],
    ['car<a name="one"></a><a name="two"></a>pet', 'carpet'],
    ['<a href="/a">a</a>-<a href="/b">b</a>', 'a-b'],
    [
      '<x-card><template shadowrootmode="open"><p>one</p><style>no</style></template>two</x-card>',
      'one\n\ntwo',
    ],
    [
      'one<template id="B:0">no</template><div hidden id="S:0">two</div><div hidden id="S">no</div>',
      'one\n\ntwo',
    ],
    ['<table hidden><tbody id="app-S:1a"><tr><td>one</table><table hidden><tr><td>no</table>', 'one'],
  ])('%s', async (html, text) => expect(await read(html, { format })).toEqual({ text, notices: [] }));

  test.each([
    ['two', [expect.stringContaining('parts that scripts move into place')]],
    ['<meta name="no text">', []],
  ])('the main content of a page that streams %s', async (part, notices) => {
    const html = `<main>one</main><div hidden id="S:0">${part}</div>`;
    expect(await read(html, { format, main: true })).toEqual({ text: 'one', notices });
  });
});
