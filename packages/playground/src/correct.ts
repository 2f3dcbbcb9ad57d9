import { tokenSpans } from 'wordwright';

/** The text with a word replaced wherever it stands as a whole token, and so not inside an address. */
export function correct(text: string, word: string, replacement: string): string {
  let corrected = '';
  let copied = 0;
  for (const { token, start, end } of tokenSpans(text, { preserveCase: true })) {
    if (token !== word) continue;
    corrected += text.slice(copied, start) + replacement;
    copied = end;
  }
  return corrected + text.slice(copied);
}
