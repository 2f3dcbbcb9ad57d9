// jsdom has no CSS Custom Highlight API, so here matches are wrapped. Painting is tested in dom.e2e.ts.
import { stemmer } from '@wordwright/stemmer';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import * as entry from '../src/dom/index.ts';
import { highlightHtml } from '../src/html/index.ts';
import { edit, editBatches, pages, termLists } from './pages.ts';
import { marked } from './reference.ts';

const { highlightElement } = entry;
const { document } = new JSDOM().window;
const nextTask = () => new Promise((resolve) => setImmediate(resolve));

function pageOf(html) {
  const root = document.createElement('div');
  root.innerHTML = html;
  document.body.replaceChildren(root);
  return root;
}

const textsOf = (found) => Array.from({ length: found.count }, (_, index) => String(found.rangeOf(index)));
const nodesIn = (node) => [node, node.nodeValue, ...[...node.childNodes].flatMap(nodesIn)];

/** Checks that the same node objects, with the same text, are in the same places. */
function expectNodes(root, before) {
  const after = nodesIn(root);
  expect(after.length === before.length && after.every((node, index) => node === before[index])).toBe(true);
}

test('the exported names', () => {
  expect(Object.keys(entry)).toEqual(['highlightElement']);
});

test.each([
  ['«car»<b>«pet»</b> <p>car</p><p>pet</p>', 'carpet'],
  ['<a title="fox">«fox»</a><script>fox</script><textarea>fox</textarea><video>fox</video>', 'fox'],
  ['<p hidden="">fox</p><p style="display:none"><b>fox</b></p><p style="visibility:hidden">fox</p>', 'fox'],
  ['«car»<i hidden="">x</i>«pet» <i style="display:none">x</i>«carpet»', 'carpet'],
  ['<details><summary>«fox»</summary>fox<p>fox</p></details><details open="">«fox»</details>', 'fox'],
  ['<nav><b>fox</b></nav>«fox»<code>fox</code>', 'fox', { exclude: 'nav, code' }],
  ['She «runs» &lt;', 'running', { by: stemmer }],
  ['«fox»', /\s*fox/],
  ['<ruby>«食»<rt>«た»</rt></ruby>«べる»', ['食べる', 'た']],
  ['«get\u200bValue» set\u200b«Value»', ['getValue', 'value']],
  ['<p inert="">fox</p><p hidden="until-found">fox</p><svg><text>fox</text></svg>', 'fox'],
  ['<style>.off { display: none }</style><p class="off">fox</p>«fox»', 'fox'],
  // There is no layout here, so the names of elements decide.
  ['<p style="display:flex"><a>«Home»</a><a>«Docs»</a></p> fox<sup>1</sup>', ['homedocs', 'fox']],
  ['<p style="display:inline">car</p><p style="display:inline">pet</p>', 'carpet'],
])('%s', (expected, terms, options) => {
  const root = pageOf(expected.replace(/[«»]/g, ''));
  const found = highlightElement(root, terms, options);
  expect(marked(root.innerHTML)).toBe(expected);
  found.clear();
});

test('wraps as highlightHtml does, and clear restores every node', () => {
  fc.assert(
    fc.property(pages, termLists, termLists, (html, terms, otherTerms) => {
      const root = pageOf(html);
      const [source, before] = [root.innerHTML, nodesIn(document)];
      // Some trees, such as a heading inside a heading, cannot be written as HTML.
      fc.pre(Object.assign(document.createElement('div'), { innerHTML: source }).innerHTML === source);
      const found = highlightElement(root, otherTerms);
      found.update(terms);
      expect(root.innerHTML).toBe(highlightHtml(source, terms));
      found.clear();
      expectNodes(document, before);
    }),
    { numRuns: 150 },
  );
});

test('next and previous wrap around, and mark the current match', () => {
  const root = pageOf('a b a');
  const found = highlightElement(root, ['a', 'b'], {
    tag: 'mark',
    className: ({ termIndex }) => `t${termIndex}`,
  });
  const { next, previous } = found;
  expect([found.current, previous(), next(), next(), found.current]).toEqual([-1, 2, 0, 1, 1]);
  expect(root.innerHTML).toBe(
    '<mark class="t0">a</mark> <mark class="t1 t1-current">b</mark> <mark class="t0">a</mark>',
  );
  found.update([]);
  expect([found.count, next(), previous(), root.innerHTML]).toEqual([0, -1, -1, 'a b a']);
  found.clear();
  found.update('b');
  expect(textsOf(found)).toEqual(['b']);
  found.clear();
});

test('select and nearest make a match current, and reveal unfolds it', () => {
  const root = pageOf('fox<details>fox</details><p hidden="until-found">fox</p>');
  const { select, nearest, update, clear } = highlightElement(root, 'fox', { reveal: true });
  const state = (index) => [index, root.querySelector('details').open, root.lastChild.hasAttribute('hidden')];
  expect([state(nearest()), state(select(2)), state(select(1))]).toEqual([
    [0, false, true],
    [2, false, false],
    [1, true, false],
  ]);
  update('owl');
  expect(nearest()).toBe(-1);
  clear();
});

test('className gets offsets into the text of the block', () => {
  const root = pageOf('<p>one</p><p><b>A</b> red fox ran</p>');
  const { clear } = highlightElement(root, 'fox', { className: ({ start, end }) => `at-${start}-${end}` });
  expect(root.querySelector('span').className).toBe('at-6-9');
  clear();
});

test('the default style is added once, and leaves with the last highlighter', () => {
  const root = pageOf('<p>fox</p><p>fox</p>');
  highlightElement(root, 'fox', { style: false }).clear();
  const both = [...root.children].map((paragraph) => highlightElement(paragraph, 'fox'));
  const counts = both.map((found) => {
    const { length } = document.querySelectorAll('style');
    found.clear();
    return length;
  });
  expect([...counts, document.querySelectorAll('style').length]).toEqual([1, 1, 0]);
});

test('the default style fits any class name, and a mark with no class is left with none', () => {
  const root = pageOf('fox fox');
  const styled = highlightElement(root, 'fox', { className: '1st:mark' });
  expect(document.querySelector('style').textContent).toContain('span.\\31 st\\3a mark)');
  styled.clear();
  const { next, clear } = highlightElement(root, 'fox', { tag: 'b', className: '' });
  expect([next(), next(), root.innerHTML]).toEqual([0, 1, '<b>fox</b> <b class="highlight-current">fox</b>']);
  clear();
});

test('works outside a page', () => {
  const template = Object.assign(document.createElement('template'), { innerHTML: 'a fox<p hidden>fox</p>' });
  const found = highlightElement(template.content, 'fox');
  expect(marked(template.innerHTML)).toBe('a «fox»<p hidden="">fox</p>');
  template.content.append('fox');
  found.update('fox');
  expect(found.count).toBe(2);
});

test('overlapping highlighters can be updated and cleared in any order', () => {
  const steps = fc.array(fc.tuple(fc.nat(2), fc.option(termLists, { freq: 3 })), { maxLength: 6 });
  fc.assert(
    fc.property(pages, steps, fc.boolean(), (html, list, observe) => {
      const root = pageOf(`${html}<p>red hen fox fox</p>`);
      const before = nodesIn(root);
      const alone = (terms) => {
        const found = highlightElement(
          Object.assign(document.createElement('div'), { innerHTML: `${html}<p>red hen fox fox</p>` }),
          terms,
        );
        const texts = textsOf(found);
        found.clear();
        return texts;
      };
      const terms = [['red hen'], ['hen fox'], ['fox']];
      const all = terms.map((some, index) =>
        highlightElement(root, some, { className: `h${index}`, observe, style: false }),
      );
      for (const [index, newTerms] of list) {
        terms[index] = newTerms ?? [];
        if (newTerms) all[index].update(newTerms);
        else all[index].clear();
        const wrapped = (name) =>
          [...root.querySelectorAll(`.${name}`)].map((mark) => mark.textContent).join('');
        expect(all.map((_, place) => wrapped(`h${place}`))).toEqual(
          terms.map((some) => alone(some).join('')),
        );
      }
      for (const found of all) found.clear();
      expectNodes(root, before);
    }),
    { numRuns: 40 },
  );
});

describe('a page that changes', () => {
  test('is highlighted after any edits as if it were new', () => {
    fc.assert(
      fc.property(pages, editBatches, fc.boolean(), (html, batches, observe) => {
        const root = pageOf(html);
        const options = { exclude: '.skip', style: false };
        const terms = ['fox', 'red hen'];
        const found = highlightElement(root, terms, { ...options, observe });
        for (const batch of batches) {
          for (const step of batch) edit(root, step);
          if (observe) found.next();
          else found.update(terms);
        }
        const texts = textsOf(found);
        found.clear();
        const fresh = highlightElement(root, terms, options);
        expect(texts).toEqual(textsOf(fresh));
        fresh.clear();
      }),
      { numRuns: 150 },
    );
  });

  test('keeps the text that a script sets', async () => {
    const root = pageOf('a fox runs');
    const text = root.firstChild;
    const onChange = vi.fn();
    const found = highlightElement(root, 'fox', { observe: true, onChange });
    text.data = 'one fox, two fox';
    await nextTask();
    expect([marked(root.innerHTML), onChange.mock.calls]).toEqual(['one «fox», two «fox»', [[2]]]);
    found.clear();
    root.append(' fox');
    await nextTask();
    expect([root.innerHTML, found.count]).toEqual(['one fox, two fox fox', 0]);
  });

  test('clear leaves text after an element that the page has put between the pieces', () => {
    const root = pageOf('a fox runs');
    const { clear } = highlightElement(root, 'fox');
    root.lastChild.before(document.createElement('hr'));
    clear();
    expect(root.innerHTML).toBe('a fox<hr> runs');
  });

  test('clear keeps what was typed before a match in design mode', () => {
    const root = pageOf('a fox');
    const { clear } = highlightElement(root, 'fox');
    document.designMode = 'on';
    root.firstChild.data = 'a red ';
    clear();
    document.designMode = 'off';
    expect(root.innerHTML).toBe('a red fox');
  });

  test('rangeOf stays inside text that has been shortened', () => {
    const root = pageOf('a fox');
    const { rangeOf, clear } = highlightElement(root, 'fox');
    root.lastChild.firstChild.data = 'f';
    expect(String(rangeOf(0))).toBe('f');
    clear();
  });

  test("a change is not lost among another highlighter's edits", () => {
    const root = pageOf('<p>fox</p><p>hen</p>');
    const [first, second] = ['fox', 'hen'].map((term) => highlightElement(root, term));
    root.append('fox');
    second.clear();
    first.update('fox');
    expect(first.count).toBe(2);
    first.clear();
  });

  test('two observers settle', async () => {
    const root = pageOf('red hen');
    const onChange = vi.fn();
    const both = ['red hen', 'hen'].map((term) => highlightElement(root, term, { observe: true, onChange }));
    root.append(' and red hen');
    await nextTask();
    expect(marked(root.innerHTML)).toBe('«red «hen»» and «red «hen»»');
    for (const found of both) found.clear();
  });
});

test('a callback that throws leaves the page as it was', () => {
  const root = pageOf('fox hen');
  const found = highlightElement(root, 'fox', {
    className: ({ termIndex }) => (termIndex ? undefined : 'a'),
  });
  expect(() => found.update(['fox', 'hen'])).toThrow('the result of className must be');
  expect([root.innerHTML, found.count]).toEqual(['fox hen', 0]);
});

test.each([
  [() => highlightElement(null, 'a'), TypeError, 'highlightElement: root must be'],
  [() => highlightElement('main', 'a'), TypeError, 'highlightElement: root must be'],
  [() => highlightElement(pageOf(''), 1), TypeError, 'highlightElement: terms must be'],
  [() => highlightElement(pageOf(''), 'a', null), TypeError, 'options must be'],
  [() => highlightElement(pageOf(''), 'a', { exclude: ['a'] }), TypeError, 'exclude must be'],
  [() => highlightElement(pageOf(''), 'a', { exclude: '[[' }), RangeError, 'exclude must be'],
  [() => highlightElement(pageOf(''), 'a', { observe: 1 }), TypeError, 'observe must be'],
  [() => highlightElement(pageOf(''), 'a', { tag: 'script' }), RangeError, 'tag must be'],
  [() => highlightElement(pageOf('b'), 'a').rangeOf(0), RangeError, 'rangeOf: index must be'],
  [() => highlightElement(pageOf('b'), 'a').select(0), RangeError, 'select: index must be'],
  [() => highlightElement(pageOf('b'), 'a').select('0'), TypeError, 'select: index must be'],
  [() => highlightElement(pageOf(''), 'a', { reveal: 1 }), TypeError, 'reveal must be'],
  [() => highlightElement(pageOf('b'), 'a').update(), TypeError, 'update: terms must be'],
])('wrong argument %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
