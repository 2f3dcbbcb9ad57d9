// How each HTML element affects the text that a reader sees. As in browsers, an element that is not listed is
// inline and does not end a word, so `car<b>pet</b>` is one word.

/** A test for the names in some space-separated lists. The set is built on first use. */
export function elementNames(...lists: string[]): (name: string) => boolean {
  let names: Set<string> | undefined;
  return (name) => {
    names ??= new Set(lists.join(' ').split(/\s+/));
    return names.has(name);
  };
}

/** Elements that browsers set on lines of their own. Each ends a paragraph. */
export const isBlock =
  /* @__PURE__ */ elementNames(`address article aside blockquote body caption center col colgroup dd details dialog
  dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing
  main menu nav ol p pre search section summary table tbody td tfoot th thead tr ul`);

/** Images, controls and other elements that stand within a line, but end a word. */
export const isInlineBox =
  /* @__PURE__ */ elementNames(`area audio br button canvas embed image img input math meter object option progress
  select svg text textarea video`);

/** Elements that have no content and no end tag, including the obsolete ones that parsers still treat so. */
export const isVoid =
  /* @__PURE__ */ elementNames(`area base basefont bgsound br col embed frame hr image img input keygen
  link meta param source track wbr`);

/** Elements whose content is shown only by a browser that cannot play or draw them. */
export const hasFallbackContent = /* @__PURE__ */ elementNames('audio canvas meter progress video');

/** Elements whose text a reader does not see. */
export const hidesText = /* @__PURE__ */ elementNames(
  'iframe noembed noframes noscript script style template title',
);

/** The elements of SVG and MathML whose text a reader does not see. */
export const hidesForeignText = /* @__PURE__ */ elementNames('annotation desc metadata');

/** A ruby annotation, such as the reading of a kanji. It stands beside the running text. */
export const isRubyAnnotation = /* @__PURE__ */ elementNames('rp rt');
