/** The properties of a style that change what a reader sees as a word. One that is not set is inherited. */
export interface TextStyle {
  parent?: string;
  isHidden?: boolean;
  isSuperscript?: boolean;
  isSymbolFont?: boolean;
}

export type TextProperty = 'isHidden' | 'isSuperscript';

/** Real chains are a few styles long. The limit also ends a cycle. */
const MAX_ANCESTORS = 32;

/** The styles of a word processor's document, by name. */
export class Styles {
  readonly #styles = new Map<string | undefined, TextStyle>();

  /** Adds a style for the caller to fill in. */
  define(name: string, parent?: string): TextStyle {
    const style = { parent };
    this.#styles.set(name, style);
    return style;
  }

  /** A property of the named style, or of its nearest ancestor that sets it. */
  get(name: string | undefined, property: TextProperty | 'isSymbolFont'): boolean | undefined {
    let style = this.#styles.get(name);
    for (let step = 0; style && style[property] === undefined && step < MAX_ANCESTORS; step++) {
      style = this.#styles.get(style.parent);
    }
    return style?.[property];
  }
}
