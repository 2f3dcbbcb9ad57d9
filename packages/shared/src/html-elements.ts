/** The elements that browsers set on lines of their own, parted by spaces. They take any other to be inline. */
export const BLOCK_ELEMENTS =
  'address article aside blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset ' +
  'figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing main menu nav ol ' +
  'p pre search section summary table tbody td tfoot th thead tr ul';
