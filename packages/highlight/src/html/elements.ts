// What the HTML standard says of each element, as far as it bears on where a mark may go.
import { BLOCK_ELEMENTS } from '@wordwright/shared/html-elements';

function names(...lists: string[]): (name: string) => boolean {
  let set: Set<string> | undefined;
  return (name) => {
    set ??= new Set(lists.join(' ').split(/\s+/));
    return set.has(name);
  };
}

/** A match does not reach across these. Like browsers, we take an unknown element to be inline. */
export const partsText = /* @__PURE__ */ names(
  BLOCK_ELEMENTS,
  'area audio br button canvas embed image img input meter object progress rp rt video',
);

/** Their content is not the page's running text, or cannot hold an element. */
export const hidesText =
  /* @__PURE__ */ names(`datalist frameset iframe math noembed noframes noscript optgroup
  option plaintext script select style svg template textarea title xmp`);

export const isVoid =
  /* @__PURE__ */ names(`area base basefont bgsound br col embed frame hr image img input keygen
  link meta param source track wbr`);

/** Their end tags leave open whatever is open inside them. */
export const closesNothing = /* @__PURE__ */ names('body form head html');

/** An end tag inside one of these closes nothing outside it, unless it is a table's. */
export const boundsScope = /* @__PURE__ */ names('applet frameset marquee object select table template');

export const isTablePart = /* @__PURE__ */ names('caption col colgroup tbody td tfoot th thead tr');

export const isTableCell = /* @__PURE__ */ names('caption td th');

/** The elements of SVG and of MathML whose content is HTML again. */
export const holdsHtml = {
  svg: /* @__PURE__ */ names('desc foreignobject title'),
  math: /* @__PURE__ */ names('mi mn mo ms mtext'),
};

/** These end an SVG or MathML element that was left open. */
export const leavesForeignContent =
  /* @__PURE__ */ names(`b big blockquote body br center code dd div dl dt em embed
  h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt
  u ul var`);
