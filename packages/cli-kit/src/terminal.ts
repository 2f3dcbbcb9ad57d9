const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLES;

// Control characters, line separators, and the overrides that reorder the rest of a line.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Spells out what a terminal would obey, tabs and line ends too, so that a user's text stays text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, spellOut);
}

/** One line of JSON that is safe to show on a terminal. `JSON.stringify` leaves C1 controls as they are. */
export function toJson(value: unknown): string {
  return printable(JSON.stringify(value));
}

export function paint(text: string, style: Style, colour: boolean): string {
  return colour && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function wantsColour(when: string | undefined, terminal: boolean): boolean {
  if (when === 'always' || when === 'never') return when === 'always';
  return terminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
