import { stemmer } from '@wordwright/stemmer';
import fc from 'fast-check';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { highlightHtml } from '../src/html/index.ts';
import { highlight } from '../src/index.ts';
import { joined, marked } from './reference.ts';

test.each([
  ['<a title="fox">«fox»</a><textarea>fox</textarea>', 'fox'],
  ['«car»<b>«pet»</b> <p>car</p><p>pet</p>', 'carpet'],
  ['«caf&eacute;» «caf&#xe9» «cafe&#769;»', 'café'],
  ['car<b>pet</b> «car»<br>«pet»', ['car', 'pet']],
  ['<b>«new»</b>« »<!-- --><my-tag>«&nbsp;york»</my-tag>', 'new york'],
  ['«a &amp; b» &amp; «&lt;»', ['a & b', 'amp', '<']],
  ['«&fjlig;ord» «&NotEqualTilde;»', ['fjord', '≂̸']],
  ['<ruby>«食»<rt>«た»</rt></ruby>«べる»', ['食べる', 'た']],
  ['<ruby>«漢»<rp>(<rt>«kan»<rp>)<rb>«字»<rt>«ji»</ruby>«だ»', ['漢字だ', 'kan', 'ji', '(kan']],
  [
    '<ruby>«a»<rp>(<rt>b</rt>«c»</ruby>«d» «e»<rt>f<rt>g</rt>h</rt>«i»',
    ['acd', 'ei', 'gh'],
    { match: 'substring' },
  ],
  ['<B >«fox»</B  > </>«fox» < «fox»', 'fox'],
  ['<title>fox</title><style>fox</style><script>fox</script><!-- fox --><?fox?>«fox»', 'fox'],
  ['<select><option>fox<option>fox</select>«fox» <option>fox<option>fox</option>«fox»', 'fox'],
  ['<svg><title/><text>fox</text><svg></svg>fox</svg>«fox»<math><mi>fox</mi></math><svg/>«fox»', 'fox'],
  ['<svg><![CDATA[></svg>fox]]></svg>«fox»<![CDATA[fox> «fox»]]>', 'fox'],
  [
    '<math><annotation-xml><svg><foreignObject><p>fox</p></foreignObject><text>fox</text></svg></annotation-xml></math>«fox»',
    'fox',
  ],
  [
    '<math><annotation-xml a=b ENCODING="Text&#47;HTML"><p>fox</p></annotation-xml><mi>fox</mi></math>«fox»',
    'fox',
  ],
  ['<math><annotation-xml encoding=other encoding=text/html><p>«fox»', 'fox'],
  ['<math><mi><mglyph><style></mi></math>«fox»', 'fox'],
  ['<math><mi><malignmark><style></mi></math>«fox»', 'fox'],
  ['<math><annotation-xml encoding="application/xhtml+xml"><p>fox</p></annotation-xml></math>«fox»', 'fox'],
  ['«fox»<select><svg><script></select>fox', 'fox'],
  ['<form><math></form>fox</math>«fox»', 'fox'],
  ['<div><svg><g></div>«fox»<svg><p>«fox»', 'fox'],
  ['<script><!--<script></script>fox</script>«fox»', 'fox'],
  ['<noscript>fox</noscript><template>fox</template><iframe>fox</iframe>«fox»', 'fox'],
  ['<b></b title="> fox">«fox»', 'fox'],
  ['<table>fox<tr><td>«fox»<td><table><th>«fox»</table>«fox»</tr>fox</table>«fox»', 'fox'],
  ['<pre>\n«fox»</pre>', /\sfox/],
  ['«x» <x', 'x'],
  ['«s» <s', 's'],
  ['<select><option><svg><title>fox</title></svg></select>«fox»', 'fox'],
  ['«fox»<select><svg><textarea></select>fox', 'fox'],
  ['«fox»<select><style><script></style></select>fox', 'fox'],
  ['«fox»<select><math><![CDATA[<!--]]></select>fox', 'fox'],
  ['«fox» <a href="fox', 'fox'],
])('%s', (expected, terms, options) => {
  expect(marked(highlightHtml(expected.replace(/[«»]/g, ''), terms, options))).toBe(expected);
});

test('takes the options of highlight, and gives className offsets into the source', () => {
  const className = ({ start, end }) => `at-${start}-${end}`;
  expect(highlightHtml('<p>run<i>s</i>', 'run', { by: stemmer, tag: 'b', className })).toBe(
    '<p><b class="at-3-10">run</b><i><b class="at-3-10">s</b></i>',
  );
});

test('deep nesting and many restarts end', () => {
  for (const markup of ['<b>', '<svg></i>', '<![CDATA[>', '</b >', '<script></script>']) {
    expect(highlightHtml(`${markup.repeat(100_000)}<p>fox`, 'fox')).toContain('>fox</span>');
  }
});

describe('properties', () => {
  const ELEMENTS =
    `a b p div br pre table tr td caption col select option textarea title script style svg math mi
    foreignObject noscript template xmp body head button li`.split(/\s+/);
  const pieces = [
    ...ELEMENTS.flatMap((name) => [`<${name}>`, `</${name}>`]),
    ...Array(8).fill(['fox', ' ']).flat(),
    ...'<>/"&\n\r\0',
    ...[
      'fo',
      'x',
      '&amp;',
      '&amp',
      '&#102;',
      '&not',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<a t="',
      '</a t="',
      '<svg/>',
      '</',
    ],
  ];
  const terms = fc.subarray(['fox', 'fox fox', 'x', '&', '<', '/', '>', /\s+/, /[^o]+/], { minLength: 1 });
  const options = { tag: 'x-mark', className: '', match: 'substring' };

  /** What a browser makes of a page: its text, comments and attributes, and the text of each element. */
  function reading(node) {
    if (node.nodeName === '#text') return node.value;
    const inside = (node.content ?? node).childNodes?.map(reading).join('') ?? node.data ?? '';
    if (node.nodeName === 'x-mark') return inside;
    return `[${node.nodeName}${JSON.stringify(node.attrs ?? '')}${inside}]`;
  }

  test('adds only marks, and a browser reads the same page', () => {
    fc.assert(
      fc.property(joined(pieces, 24), terms, (html, list) => {
        const result = highlightHtml(html, list, options);
        expect(result.replace(/<\/?x-mark>/g, '')).toBe(html);
        expect(reading(parse(result))).toBe(reading(parse(html)));
      }),
      { numRuns: 3000 },
    );
  });

  test('marks nothing inside SVG or MathML, however they are nested', () => {
    const names = 'math svg annotation-xml foreignObject desc mi mglyph text p div'.split(' ');
    const tags = [...names, 'annotation-xml encoding=text/html'];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 6 }, fc.constant('fox '), {
        weight: 4,
        arbitrary: fc
          .tuple(fc.constantFrom(...tags), tie('tree'), tie('tree'))
          .map(([tag, first, second]) => `<${tag}>${first}${second}</${tag.split(' ')[0]}>`),
      }),
    }));
    const hasForeignMark = (node, isInside) =>
      (isInside && node.nodeName === 'x-mark') ||
      (node.childNodes ?? []).some((child) =>
        hasForeignMark(child, isInside || /^(svg|math)$/.test(node.nodeName)),
      );
    fc.assert(
      fc.property(fc.constantFrom('<math>', '<math><annotation-xml>', '<svg>'), tree, (opening, rest) => {
        expect(hasForeignMark(parse(highlightHtml(opening + rest, 'fox', options)), false)).toBe(false);
      }),
      { numRuns: 2000 },
    );
  });

  test('marks escaped text as highlight marks the text', () => {
    const letters = [...'ab &<>é😀'];
    fc.assert(
      fc.property(joined(letters, 30), fc.array(joined(letters, 3)), (text, list) => {
        expect(highlightHtml(highlight(text, []), list)).toBe(highlight(text, list));
      }),
    );
  });
});
