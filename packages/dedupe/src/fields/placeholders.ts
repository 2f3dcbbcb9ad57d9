// What people and programs write in a cell when they have no value.

const PLACEHOLDER_WORD =
  /^(?:n[/.] ?[acd]\.?|null|none|undefined|unknown|unk|missing|blank|empty|tb[acd]|x{3,}|anonymous|no (?:name|e-?mail|phone|address|data)|not (?:available|applicable|known|given|provided|specified|set)|unbekannt|keine(?: angabe)?|k\. ?a\.|inconnue?|desconocid[oa]|desconhecid[oa]|sconosciut[oa]|onbekend|okänd|ukjent|ukendt|brak|неизвестно|нет|н\/д|不明|未知|なし|无)$/i;
// These are also names, as Na and Nan are, so their case matters.
const PLACEHOLDER_CODE = /^(?:NA|NaN|NaT|\\N)$/;
const FROM_FIRST_TO_LAST_LETTER = /\\N|[\p{L}\p{N}](?:.*[\p{L}\p{N}])?\.?/su;
const LONGEST_PLACEHOLDER = 30;

/** Whether a cell is empty, or holds only punctuation or a placeholder such as `N/A` or `(unknown)`. */
export function isMissing(cell: string): boolean {
  if (cell.length > LONGEST_PLACEHOLDER) return !/[\p{L}\p{N}]/u.test(cell);
  const text = FROM_FIRST_TO_LAST_LETTER.exec(cell)?.[0];
  return text === undefined || PLACEHOLDER_WORD.test(text) || PLACEHOLDER_CODE.test(text);
}
