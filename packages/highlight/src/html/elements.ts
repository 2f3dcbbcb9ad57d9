// The groups of elements in the HTML standard's parsing rules that decide where a mark may go.
import { elementNames, hidesText, isBlock, isInlineBox } from '@wordwright/shared/html/elements';

/** A reader may see the text of these, but a `<span>` inside one would be dropped or shown as text. */
const cannotHoldMark = /* @__PURE__ */ elementNames(
  'datalist frameset math optgroup option plaintext select svg textarea xmp',
);

/** Whether the content of an element is left unmarked. */
export function isUnmarkable(name: string): boolean {
  return hidesText(name) || cannotHoldMark(name);
}

/** Whether a match stops at the start and end tags of an element. */
export function endsMatch(name: string): boolean {
  return isBlock(name) || isInlineBox(name) || isUnmarkable(name);
}

/** The end tags of these elements do not close the elements that are open inside them. */
export const closesNothing = /* @__PURE__ */ elementNames('body form head html');

/** An end tag inside one of these cannot close an element outside it, unless it is the end tag of a table part. */
export const boundsScope = /* @__PURE__ */ elementNames(
  'applet frameset marquee object select table template',
);

export const isTablePart = /* @__PURE__ */ elementNames('caption col colgroup tbody td tfoot th thead tr');

export const isTableCell = /* @__PURE__ */ elementNames('caption td th');

const isSvgIntegrationPoint = /* @__PURE__ */ elementNames('desc foreignobject title');
const isMathIntegrationPoint = /* @__PURE__ */ elementNames('mi mn mo ms mtext');

/** Whether an element of SVG or MathML is an integration point, whose content is parsed as HTML. */
export function holdsHtml(language: 'svg' | 'math', name: string, encoding?: string): boolean {
  if (language === 'svg') return isSvgIntegrationPoint(name);
  if (name === 'annotation-xml') return encoding === 'text/html' || encoding === 'application/xhtml+xml';
  return isMathIntegrationPoint(name);
}

/** These end an SVG or MathML element that was left open. */
export const leavesForeignContent =
  /* @__PURE__ */ elementNames(`b big blockquote body br center code dd div dl dt em embed
  h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt
  u ul var`);
