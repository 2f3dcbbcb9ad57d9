// The default colours. An adopted sheet comes after the page's own, so it would beat the page's cascade layers even
// from a layer of its own. Its rules therefore hold only what the page has left unset.
import { type Colours, coloursOf, coloursOfWrapper, declarationsFor, obeys } from './default-colours.ts';
import { documentOf, ownerOf } from './flat-tree.ts';
import { currentName, namesIn } from './hits.ts';
import { hasLayout } from './layout.ts';
import { createSheet, type SharedSheet, sheetsOf, type Tree } from './shared-sheet.ts';

/** `CSS.escape` does this, but jsdom lacks it. */
function escapeName(name: string): string {
  return name.replace(/^[^a-z]|[^\w-]/giu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
}

/** `wrapSheets` is given if the match is in a wrapper, and collects the sheets to release. */
function styleClass(tree: Tree, className: string, element: Element, wrapSheets?: Set<SharedSheet>): void {
  const names = [namesIn(className)[0], currentName(className)];
  const selectors = (prefix: string): string[] => names.map((name) => `${prefix}${escapeName(name)})`);
  const pseudoElements = selectors('::highlight(');

  function measure(): Colours[] {
    if (!hasLayout(element)) return [];
    if (wrapSheets) return coloursOfWrapper(element as HTMLElement, names[1]);
    return pseudoElements.map((pseudoElement) => coloursOf(element, pseudoElement));
  }

  function write(into: Tree, ruleSelectors: string[]): SharedSheet {
    const sheet = sheetsOf(into).get(ruleSelectors[0]) ?? createSheet(into);
    sheetsOf(into).set(ruleSelectors[0], sheet);
    // Only the rules of the first pass can show whether the page lets their background through.
    for (let pass = 0; pass < 2; pass++) {
      sheet.declarations = declarationsFor(measure(), sheet.declarations);
      sheet.write(
        ruleSelectors.map((selector, index) => `${selector}{${sheet.declarations[index]}}`).join(''),
      );
    }
    return sheet;
  }

  if (wrapSheets) {
    // The tag keeps the rules off the page's own elements of this class, such as a block of code.
    const sheet = write(tree, selectors(`:where(${element.localName}.`));
    sheet.users.add(wrapSheets.add(sheet));
    return;
  }
  // Where highlights inherit their style, a rule for the root reaches into shadow trees and loses to any other rule.
  // In other browsers, each tree needs a rule for all its elements. Both stay, because they affect nothing else, and
  // adding a sheet restyles the whole page.
  const { declarations } = write(documentOf(tree), selectors(':root::highlight('));
  const isInherited = measure().every((colours, index) => obeys(colours, declarations[index]));
  if (!isInherited || sheetsOf(tree).has(pseudoElements[0])) write(tree, pseudoElements);
}

/** Makes sure that matches can be seen. The first one of each class in each tree stands for the others. */
export function styleMatches(matches: [Text, className: string][], wrapSheets?: Set<SharedSheet>): void {
  const styled = new Map<Node, Set<string>>();
  for (const [text, className] of matches) {
    // Text that is directly in a shadow root takes its style from the host.
    const element = text.assignedSlot ?? text.parentElement ?? ownerOf(text.getRootNode());
    if (!element?.ownerDocument.defaultView || (wrapSheets && className === '')) continue;
    const root = element.getRootNode();
    const classNames = styled.get(root) ?? new Set();
    if (classNames.has(className)) continue;
    styled.set(root, classNames.add(className));
    styleClass(ownerOf(root) ? (root as Tree) : element.ownerDocument, className, element, wrapSheets);
  }
}

/** Removes the sheets for wrappers that no other highlighter uses. */
export function releaseSheets(wrapSheets: Set<SharedSheet>): void {
  for (const sheet of wrapSheets) {
    if (!sheet.users.delete(wrapSheets) || sheet.users.size > 0) continue;
    sheet.declarations = [];
    sheet.write('');
  }
  wrapSheets.clear();
}
