import { documentOf } from './flat-tree.ts';

export type Tree = Document | ShadowRoot;

/** A style sheet that all the highlighters of a tree share. */
export interface SharedSheet {
  /** The declarations of each of its rules. */
  declarations: string[];
  users: Set<object>;
  /** Replaces its rules. An empty string takes the sheet out of the tree. */
  write(rules: string): void;
}

const sheetsByTree = /* @__PURE__ */ new WeakMap<Tree, Map<string, SharedSheet>>();

/** The sheets of a tree, by their selectors. */
export function sheetsOf(tree: Tree): Map<string, SharedSheet> {
  const sheets = sheetsByTree.get(tree) ?? new Map();
  sheetsByTree.set(tree, sheets);
  return sheets;
}

export function createSheet(tree: Tree): SharedSheet {
  const document = documentOf(tree);
  // An adopted sheet is allowed under any Content Security Policy, and leaves the DOM alone, but jsdom has none.
  const sheet = tree.adoptedStyleSheets && new (document.defaultView as typeof globalThis).CSSStyleSheet();
  const element = document.createElement('style');
  let written = '';

  function write(rules: string): void {
    const isInPlace = sheet ? tree.adoptedStyleSheets.includes(sheet) : element.isConnected;
    if (isInPlace && rules === written) return;
    written = rules;
    if (sheet) {
      const others = tree.adoptedStyleSheets.filter((other) => other !== sheet);
      sheet.replaceSync(`@layer{${rules}}`);
      tree.adoptedStyleSheets = rules ? [sheet, ...others] : others;
    } else {
      element.textContent = rules;
      if (rules) ((tree as Document).head ?? tree).prepend(element);
      else element.remove();
    }
  }

  return { declarations: [], users: new Set(), write };
}
