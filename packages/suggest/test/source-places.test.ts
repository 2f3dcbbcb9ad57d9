// In each source, ‸ stands before the words that must be reported. It is removed before the check.
import { readProse } from '@wordwright/prose';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkMarkup } from '../src/cli/check/check-markup.ts';
import { toFindings } from '../src/cli/check/findings.ts';
import { MARKUPS } from '../src/cli/check/markup.ts';
import { finderWith } from './checker.ts';

const english = await finderWith();

async function check(format, annotated, { find = english, reader = readProse } = {}) {
  const source = annotated.replaceAll('‸', '');
  const notices = [];
  let readings = 0;
  function read(text) {
    readings++;
    return reader(text, { format });
  }
  const words = await checkMarkup(
    { source, markup: MARKUPS[format], read, onNotice: (text) => notices.push(text) },
    find,
  );
  const marked = words.reduceRight(
    (text, { start }) => `${text.slice(0, start)}‸${text.slice(start)}`,
    source,
  );
  return { marked, notices, readings };
}

const MARKDOWN = [
  '`teh` ‸teh ``a ` teh`` ‸teh',
  '```teh\nteh `\n\nteh\n```\n‸teh\n~~~\nteh\n~~~',
  '> ```\n> teh\n> ```\n> ‸teh `teh`',
  'So\n\n    teh\n\n‸teh',
  '- a stray ` and ‸teh\n- `teh` and ‸teh',
  '\\`‸teh\\` and `one\nteh` ‸teh',
  '| `teh` | ‸teh |\n| - | - |\n| ‸teh | `teh` |',
  '[a](teh "teh") ‸teh ![teh](teh) [‸teh](teh) <https://teh.org/teh> ‸teh',
  '[a][teh] ‸teh [‸teh][] [‸teh] [`teh`][]\n\n[teh]: teh\n[`teh`]: teh',
  '<!-- teh --> ‸teh <a title="teh">‸teh</a> <code>teh</code> ‸teh <kbd>teh</kbd>',
  '`<code>` ‸teh `</code>` ‸teh',
  'Exit <var> ‸teh <kbd><kbd>teh</kbd> teh</kbd> ‸teh',
  '<pre>\nteh\n\nteh\n</pre>\n\n‸teh',
  '‸rec*ie*ve **‸R**ecieve ‸r&#101;cieve ‸&#114;ecieve ‸rec<!-- -->ieve [‸rec](a)ieve',
  '‸&Eacute;tuddes &quot;‸teh&quot;&nbsp;‸teh ‸wrold&rsquo;s \\*‸teh _‸teh_ ‸well\\-knwon',
  '`mmap`ed `teh`s `teh`{=teh} $teh$ ‸teh',
  '😀 zq1zq ‸teh',
  'Use ‸中文 *‸teh*',
];

const HTML = [
  '<p class=teh title="a > teh">‸teh</p><!-- teh -->‸teh',
  '<script>teh</script><style>teh</style><p hidden>teh</p><p>‸teh</p>',
  '<div>a<pre class="x"><b>teh</b></pre>‸teh <CODE>teh</CODE> ‸teh <samp>teh</samp><code/> ‸teh</div>',
  '<p><b>‸R</b>ecieve ‸rec<wbr>ieve ‸rec&shy;ieve ‸caf&eacute;e ‸&#x52;ecieve</p>',
  '<teh>‸teh</teh> <a href="teh">‸teh</a>',
];

const LATEX = [
  '% teh\n‸teh \\label{teh} \\cite{teh} $teh$ \\emph{‸teh} \\teh{} ‸teh',
  '\\verb|teh| ‸teh \\texttt{a {teh}} {\\tt teh} \\lstinline{teh} \\url{teh} \\href{teh}{‸teh}',
  '\\begin{verbatim}\nteh\n\\end{verbatim}\n‸teh\\\\‸teh 5\\% \\texttt{teh}',
  "‸\\'etuddes ‸caf\\'{e}e {‸\\\"O}ll ‸\\c{c}aa ‸\\AE sopp {\\it‸\\'etuddes} ‸rec\\-ieve ‸rec%\n  ieve \\textbf{‸R}ecieve",
  "‸\\TeX-ishh ‸\\'\netuddes",
  'One\\footnote{‸teh first} ‸teh second',
];

test.each([
  ...MARKDOWN.map((source) => ['markdown', source]),
  ...HTML.map((source) => ['html', source]),
  ...LATEX.map((source) => ['latex', source]),
  ['markdown', '```{note}\n‸teh `teh`\n```\n\n{ref}`teh` ‸teh'],
  ['latex', '\\title{‸Teh}\\begin{document}‸teh \\maketitle\\end{document}'],
  [
    'latex',
    '\\newcommand{\\twice}[1]{#1 #1}\\newcommand{\\note}[1]{}\\note{teh}\\twice{‸teh} \\replaced{‸teh}{teh}',
  ],
  [
    'latex',
    '\\newcommand{\\code}[1]{\\texttt{#1}}\\newcommand{\\name}[1]{\\texttt{#1}}\\code{teh} \\name{teh} ‸teh',
  ],
  ['latex', '\\usepackage[ngerman]{babel}\\begin{document}‸Sch"one ‸"Ubell\\end{document}'],
  ['markdown', '---\ntitle: teh\n---\n‸teh'],
  ['latex', '\\newcommand{\\name}{‸Alpah}\\name{} and \\name{}'],
])('%s %j takes one reading for the words and one for their places', async (format, source) => {
  expect(await check(format, source)).toEqual({ marked: source, notices: [], readings: 2 });
});

test.each([
  ['markdown', MARKDOWN],
  ['html', HTML],
  ['latex', LATEX],
])('places hold in any mixture of %s', async (format, pieces) => {
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(pieces, { minLength: 2 }), async (chosen) => {
      const source = chosen.join('\n\nThen\n\n');
      expect(await check(format, source)).toEqual({ marked: source, notices: [], readings: 2 });
    }),
    { numRuns: 15 },
  );
});

test('a document without unknown words is read once', async () => {
  expect((await check('markdown', 'Fine `teh`')).readings).toBe(1);
});

test.each([
  ['markdown', '[a](teh) cell[one][‸teh]'],
  ['latex', 'A "‸untill" here'],
])('in %s %j, a word in what only looks like syntax takes a third reading', async (format, source) => {
  expect(await check(format, source)).toEqual({ marked: source, notices: [], readings: 3 });
});

test('a marker that changes what the reader sees is dropped', async () => {
  const find = await finderWith({ dictionary: ['eins'] });
  const source = '‸comment {% comment %} comment {% endcomment %} eins ‸comment';
  const { readings, ...result } = await check('markdown', source, { find });
  expect(result).toEqual({ marked: source, notices: [] });
  expect(readings).toBeGreaterThan(3);
});

test('a word that the source does not spell out is reported with a notice', async () => {
  const reader = async (text) => text.replace('\\made', 'zorp');
  expect(await check('latex', 'A teh \\made', { reader })).toMatchObject({
    marked: 'A ‸‸teh \\made',
    notices: ['the place given for zorp is only a guess'],
  });
});

test('a word inside a run of a script without spaces has its own place', async () => {
  const find = await finderWith({ dictionary: ['使用', '中文'] });
  const source = '`teh`使用*中文*使用‸teh中文';
  expect(await check('markdown', source, { find })).toEqual({ marked: source, notices: [], readings: 2 });
});

test('lines and columns count from 1, in code points', () => {
  const text = 'teh\n\n😀 teh 😀 teh\nteh';
  const places = toFindings(text, english(text)).map(({ line, column, lineText }) => [
    line,
    column,
    lineText,
  ]);
  expect(places).toEqual([
    [1, 1, 'teh'],
    [3, 3, '😀 teh 😀 teh'],
    [3, 9, '😀 teh 😀 teh'],
    [4, 1, 'teh'],
  ]);
});
