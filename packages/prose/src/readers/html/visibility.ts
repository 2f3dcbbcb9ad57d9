// What an element's own tag says about whether it is shown. Style sheets are not read.
import type { Attributes } from '../../markup/tokenizer.ts';

const DISPLAY = /(?:^|;)\s*display\s*:\s*([\w-]+)[^;!]*(!\s*important)?/gi;

/** The last declaration of `display` counts, unless an earlier one is more important. */
function displaysNone(style: string): boolean {
  if (!/none/i.test(style)) return false;
  const declarations = [...style.replace(/\/\*[^*]*\*\//g, '').matchAll(DISPLAY)];
  const winner = declarations.findLast(([, , important]) => important) ?? declarations.at(-1);
  return winner?.[1].toLowerCase() === 'none';
}

/** The value of an attribute whose name is given in lower case. */
export function attributeOf(attributes: Attributes, name: string): string | undefined {
  for (const attribute of attributes) {
    if (attribute[0].length === name.length && attribute[0].toLowerCase() === name) return attribute[1];
  }
  return undefined;
}

/** Elements that show nothing until the reader does something. A dialog may be open from the start. */
export function isClosedAtFirst(name: string): boolean {
  return name === 'dialog' || name === 'datalist';
}

/** React sends the slow parts of a page at its end, hidden, each with a script that moves it to its place. */
export function isStreamedPart(attributes: Attributes): boolean {
  return /S:[\da-f]+$/.test(attributeOf(attributes, 'id') ?? '');
}

/** Whether a template is a shadow tree, which a browser shows in its place. */
export function isShadowTree(name: string, attributes: Attributes): boolean {
  return name === 'template' && attributeOf(attributes, 'shadowrootmode') !== undefined;
}

/** Whether an element takes no room on the page. */
export function isHidden(name: string, attributes: Attributes): boolean {
  if (isClosedAtFirst(name) && attributeOf(attributes, 'open') === undefined) return true;
  if (attributes.length === 0) return false;
  const hidden = attributeOf(attributes, 'hidden');
  // `hidden="until-found"` marks a collapsed section, which a reader can open.
  if (hidden !== undefined && hidden.toLowerCase() !== 'until-found') return true;
  const style = attributeOf(attributes, 'style');
  return style !== undefined && displaysNone(style);
}
