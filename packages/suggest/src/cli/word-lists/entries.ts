export type Entry = [word: string, count: number];

export interface ParsedList {
  entries: Entry[];
  /** The lines whose number was taken for a count, although it may belong to the entry, as in "iPhone 15". */
  doubtfulLines?: string[];
  /** How an ambiguous list was read. */
  notice?: string;
}

/** A number whose thousands are set apart: 1,200 or 1.200 or 1 200. */
const GROUPED_NUMBER = /^[1-9]\d{0,2}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/;
const PLAIN_NUMBER = /^\d{1,15}(?:[.,]\d+)?(?:e[-+]?\d{1,2})?$/i;

export function toCount(text: string): number | undefined {
  if (GROUPED_NUMBER.test(text)) return Number(text.replace(/\D/g, ''));
  return PLAIN_NUMBER.test(text) ? Number(text.replace(',', '.')) : undefined;
}
