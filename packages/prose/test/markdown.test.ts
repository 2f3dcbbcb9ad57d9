import { setHeapGuard } from '@wordwright/shared/runtime/heap';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readProse } from '../src/index.ts';
import { expectRefusal, proseOf, read, wordsOf } from './documents.ts';

const name = 'notes.md';

test.each([
  ['one\n\n```js\nno\n```\n\n    no\n\ntwo', 'one two'],
  ['one\n\n```\nno\n```', 'one'],
  ['# one {#no} \n\n## two {.no key=no}\n\n![](a.png){width=no} {three}', 'one two three'],
  ['[one][ref] ![no](no.png) [two](file:///no)\n\n[ref]: https://no.example', 'one two'],
  ['<https://no.example> https://no.example/no README.md', 'readme md'],
  ['- [x] one[^note]\n\n[^note]: two\n\n> [!NOTE]\n> three <!-- no --><kbd>four</kbd>', 'one two three four'],
  [
    'a[^1]\n\n[^1]: first\npart\n\n    second\n[^2]: third\n\nafter\n\n    no',
    'a first part second third after',
  ],
  ['Rain fell. %%fix later%%', 'rain fell'],
  ['one\n\n%%\nno\n\n- no\n%%\n\ntwo 100%% sure', 'one two sure'],
  ['Look {{< figure src="a.png" >}} here', 'look here'],
  [
    '{{% note %}}one{{% /note %}} {% include no.html %}\n\n{% highlight js %}\nno\n\nno\n{% endhighlight %}',
    'one',
  ],
  ['See [[Town Notes|home]]', 'see home'],
  ['| a |\n| - |\n| [[Town Notes\\|home]] |', 'a home'],
  ['[[Town#Square]] ![[no.png]] [[1]](no) [a [[b]] c](no)', 'town square a b c'],
  ['area $\\frac{a}{b}$ costs $5 or $6', 'area costs or'],
  ['from $5 to US$9, `$x` and `$y`, \\$a and \\$b', 'from to us x and y a and b'],
  ['one\n\n$$\nx\n- y\n=\n$$\n\ntwo $$z$$ \\begin{align} no \\end{align}', 'one two'],
  ['$HOME/$USER and the $n$th', 'home user and the th'],
  ['$$ one\n\ntwo $$', 'one two'],
  ['!!! note\n\n    keep this', 'note keep this'],
  ['??? tip "Title"\n    one\n\n        no\n\n    two\n\nthree', 'title one two three'],
  [':::tip Title\none\n:::\n\n::: {.callout-note}\ntwo\n:::', 'title one two'],
  [
    'import A from "./no";\nimport { B } from "no"\n\nexport const no = {\n  a: 1,\n\n  b: 2,\n};\n\none <A b={{ no: 1 }}>two</A> {/* no */}',
    'one two',
  ],
  ['import duties rose\n\nexport default settings first', 'import duties rose export default settings first'],
  ['on the 2^nd^ [@no, p. 3]', 'on the 2nd'],
])('%j', async (markdown, words) => expect(wordsOf(await proseOf(markdown, { name }))).toBe(words));

test.each([
  ['+++\nno = "no"\n+++\none', 'one'],
  ['---\r\n# comment\r\nkey: no\r\n---\r\none', 'one'],
  ['---\ndate created: today\n\ntags:\n- no\n...\none', 'one'],
  ['---json\n{ "no": 1 }\n---\none', 'one'],
  [';;;\n"no": 1\n;;;\none', 'one'],
  ['{\n  "title": "no"\n}\n\none', 'one'],
  ['% No\n% No\n\none', 'one'],
  ['---\nnot front matter\n\n---\none', 'not front matter one'],
  ['---\nNote: this is\n\na chapter\n\n---\none', 'note this is a chapter one'],
])('front matter %j', async (markdown, words) =>
  expect(wordsOf(await proseOf(markdown, { name }))).toBe(words),
);

describe('no construct swallows the rest', () => {
  const tags = 'desc title script style textarea template noscript iframe video plaintext xmp pre'.split(' ');
  const openings = [
    ...tags.map((tag) => `<${tag}>`),
    '<!-- a',
    '<?php',
    '<![CDATA[',
    '%%',
    '$$',
    '{{<',
    '[[',
  ];

  test.each(openings)('%s', async (opening) => {
    for (const start of ['Usage: add <name> ', '', '- ', '> ']) {
      expect(await proseOf(`${start}${opening}\n\n[Next](no) one.`, { name })).toMatch(/^Next one\.$/m);
    }
  });

  test('a placeholder is not closed by a later element, or by code', async () => {
    const markdown = 'a <script> b `</script>`\n\n<script>no</script>\n\nc';
    expect(wordsOf(await proseOf(markdown, { name }))).toBe('a b script c');
  });

  test('a code block that is never closed is read as prose, with a notice', async () => {
    expect(await read('one\n\n```\ntwo\n\n*three*\n', { name })).toEqual({
      text: 'one\n\ntwo\n\nthree',
      notices: [expect.stringContaining('never closes a code block')],
    });
  });

  test.each(['> ', '- ', '[^a]: '])('nesting %j past the limit is refused', async (mark) => {
    expect(await proseOf(`${mark.repeat(50)}x`, { name })).toBe('x');
    await expectRefusal(`${mark.repeat(100_000)}x`, { name }, 'TOO_LARGE', /limit of 100 levels/);
  });
});

test('MDX has no indented code, and R Markdown computes inline code', async () => {
  expect(await proseOf('<Tabs>\n\n    one\n\n</Tabs>', { name: 'a.mdx' })).toBe('one');
  expect(await proseOf('mean `r mean(x)` of `x`\n\n```{r}\nno\n```', { name: 'a.Rmd' })).toBe('mean of x');
});

describe('a notebook', () => {
  const options = { name: 'a.ipynb' };

  test('gives its Markdown cells', async () => {
    const cells = [
      { cell_type: 'markdown', source: ['# One\n', 'two <script>'] },
      { cell_type: 'code', source: ['no'], outputs: [{ data: { 'image/png': 'bm8=' } }] },
      { cell_type: 'markdown', source: 'three $x$' },
    ];
    for (const notebook of [{ cells }, { worksheets: [{ cells }] }]) {
      expect(await proseOf(JSON.stringify(notebook), options)).toBe('One\n\ntwo\n\nthree');
    }
  });

  test.each(['{"cells": [', 'null', '{"cells": [{"cell_type": "markdown", "source": [1]}]}'])(
    '%s is refused',
    (json) => expectRefusal(json, options, 'DAMAGED', /damaged/),
  );
});

const expectProse = async (markdown, prose) => expect(await proseOf(markdown, { name })).toBe(prose);

test.each([
  'Up 50%% then down 20%% again',
  'Write %d%% for one and %s%% for two',
  'Use %%time or %%bash here',
])('%j holds no comment', (text) => expectProse(text, text));

test.each([
  ['one%%no 20%%, two %% no %%three %%no %%.', 'one, two three.'],
  ['Rain ($x$) fell [@no], as $x$, $y$ and $z$.', 'Rain fell, as, and.'],
  ['<https://no.example> one\n\n- <b hidden>no\n- two', 'one\n\ntwo'],
  ['See <https://no.example>, or (https://no.example).', 'See, or.'],
])('no punctuation is left alone: %j', expectProse);

test.each([
  ['```{note}\nIt *fell*.\n```\ntwo', 'It fell.\n\ntwo'],
  ['one\n~~~{admonition} A *title*\n:class: no\n\ntwo\n~~~', 'one\n\nA title\n\ntwo'],
  ['```{figure} no.png\n---\nname: no\n---\nCaption\n```', 'Caption'],
  ['```{note}\n---\none\n```', 'one'],
  [':::{tip} Title\n:class: no\none\n:::', 'Title\n\none'],
  ['````{warning}\none\n```python\nno\n```\n```{prf:proof}\ntwo\n```\n````\nthree', 'one\n\ntwo\n\nthree'],
  ['- ```{note}\n  one\n- two', 'one\n\ntwo'],
  ['> ```{note}\n> one\n> ```\n> two', 'one\n\ntwo'],
  ['one\n```{code-cell}\nno\n```\n```{math}\nno\n```\n```{toctree}\nno\n```', 'one'],
  ['(no)=\n# One\n{term}`two` {ref}`three <no>` {cite:p}`no`, {ref}`no`.', 'One\n\ntwo three.'],
])('MyST: %j', expectProse);

test('only the first cell of a notebook has front matter', async () => {
  const sources = ['---\ntitle: no\n---\nOne', '---\nExercise: sort the list.\n\n---', 'a\0b\r\n\r\nc'];
  const cells = sources.map((source) => ({ cell_type: 'markdown', source }));
  expect(await proseOf(JSON.stringify({ cells }), { name: 'a.ipynb' })).toBe(
    'One\n\nExercise: sort the list.\n\na\ufffdb\n\nc',
  );
});

test('a long text is passed on in pieces that split no character', async () => {
  for (const start of ['', 'a']) await expectProse(start + '𝒜'.repeat(40_000), start + '𝒜'.repeat(40_000));
});

test('text that is not given to the inline parser reads as if it were', () => {
  const punctuation = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'];
  const pieces = fc.array(
    fc.constantFrom(...punctuation, 'a', ' ', '\na', '  \na', 'MAILTO:a@b.org', 'http://a.org', '//a.org'),
    { maxLength: 6 },
  );
  return fc.assert(
    fc.asyncProperty(pieces, async (list) => {
      // An entity needs the parser.
      const [plain, parsed] = await Promise.all(
        ['b', '&#98;'].map((letter) => readProse(`a${letter}c ${list.join('')}`, { name })),
      );
      expect(plain).toBe(parsed);
    }),
    { numRuns: 300 },
  );
});

test('a quotation announces the heap for its lines, at each level', async () => {
  const announced = vi.fn();
  setHeapGuard(announced);
  onTestFinished(() => setHeapGuard(undefined));
  await readProse(`> > ${'a\n'.repeat(1000)}\n${'b\n'.repeat(2000)}`, { name });
  expect(announced.mock.calls.filter(([bytes]) => bytes === 64_000)).toHaveLength(2);
  expect(announced).not.toHaveBeenCalledWith(128_000);
});

test('only the first of several unclosed code blocks gets a notice', async () =>
  expect(await read('````\none\n\n```\ntwo', { name })).toMatchObject({ notices: [expect.any(String)] }));

test('the end of an admonition ends a word', () =>
  expectProse('!!! note\n    <div>one</div><b>two\n<span>\nthree', 'note\n\none\n\ntwo\n\nthree'));
