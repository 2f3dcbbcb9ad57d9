// Stretches whose end htmlparser2 finds elsewhere than browsers do. A mark there could land in a script or an
// attribute, so the tokenizer is told to skip them. Each function returns the index at which it goes on.

function search(html: string, pattern: RegExp, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(html);
}

/** After `<!--<script>` in a script, the next `</script>` is only text. */
export function scriptEnd(html: string, start: number): number {
  const tokens = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
  let depth = 0;
  for (let token = search(html, tokens, start); token; token = tokens.exec(html)) {
    if (token[0] === '<!') depth ||= 1;
    else if (token[0] === '-->') depth = 0;
    else if (token[0][1] !== '/') depth &&= 2;
    else if (depth === 2) depth = 1;
    else return token.index;
  }
  return html.length;
}

/** Where scripts run, the content of `noscript` is raw text. */
export function noscriptEnd(html: string, start: number): number {
  return search(html, /<\/noscript[\t\n\f\r />]/gi, start)?.index ?? html.length;
}

/** An end tag may have attributes, and a quoted `>` does not end it. */
export function endTagEnd(html: string, nameEnd: number): number {
  const tokens =
    />|[^\t\n\f\r />][^\t\n\f\r />=]*(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?/g;
  for (let token = search(html, tokens, nameEnd); token; token = tokens.exec(html)) {
    if (token[0] === '>') return tokens.lastIndex;
  }
  return html.length;
}

export function cdataEnd(html: string, start: number): number {
  const index = html.indexOf(']]>', start);
  return index < 0 ? html.length : index + 3;
}
