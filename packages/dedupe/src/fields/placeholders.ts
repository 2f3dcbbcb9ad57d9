// What people and programs write in a cell when they have no value.

const PLACEHOLDER_WORD =
  /^(?:n[/.] ?[acd]\.?|null|none|undefined|unknown|unk|missing|blank|empty|tb[acd]|x{3,}|anonymous|no (?:name|e-?mail|phone|address|data)|not (?:available|applicable|known|given|provided|specified|set)|unbekannt|keine(?: angabe)?|k\. ?a\.|inconnue?|desconocid[oa]|desconhecid[oa]|sconosciut[oa]|onbekend|okänd|ukjent|ukendt|brak|неизвестно|нет|н\/д|不明|未知|なし|无)$/i;
// These are also names, as Na and Nan are, so their case matters.
const PLACEHOLDER_CODE = /^(?:NA|NaN|NaT|\\N)$/;
/** What a placeholder may have around it, and what an empty cell may hold. */
const PADDING = /^[\s\p{Pd}?.*_/#()[\]<>]+|[\s\p{Pd}?*_/()[\]<>]+$/gu;
const LONGEST_PLACEHOLDER = 40;

/** Whether a cell is empty, or holds only a placeholder such as `-`, `N/A` or `(unknown)`. */
export function isMissing(cell: string): boolean {
  const trimmed = cell.trim();
  if (trimmed.length > LONGEST_PLACEHOLDER) return false;
  const text = trimmed.replace(PADDING, '');
  return text === '' || PLACEHOLDER_WORD.test(text) || PLACEHOLDER_CODE.test(text);
}
