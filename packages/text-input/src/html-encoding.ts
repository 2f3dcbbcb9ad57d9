import { asBuffer } from './bytes.ts';

/** Browsers look for the declaration in the first kilobyte, and forgive a later one. */
export const HTML_HEAD_BYTES = 4096;

/** The encoding that a page's `<meta charset>` or `<meta http-equiv>` declares. */
export function declaredHtmlEncoding(head: Uint8Array): string | undefined {
  const markup = asBuffer(head)
    .toString('latin1', 0, HTML_HEAD_BYTES)
    .replace(/<!--.*?(?:-->|$)/gs, '');
  for (const [tag] of markup.matchAll(/<meta\s[^>]*>/gi)) {
    // Outside `http-equiv`, a quoted value that mentions a charset is only text.
    const attributes = /http-equiv/i.test(tag)
      ? tag
      : tag.replace(/\scontent\s*=\s*(?:"[^"]*"|'[^']*')/gi, '');
    const label = /[\s;"']charset\s*=\s*["']?\s*([\w.:-]+)/i.exec(attributes)?.[1];
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    if (label) return /^utf-?16/i.test(label) ? 'utf-8' : label;
  }
  return undefined;
}
