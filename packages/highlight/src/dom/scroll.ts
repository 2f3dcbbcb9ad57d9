// `scrollIntoView` works on elements, and the element around a match may be much larger than the screen.
import { kindOf } from './element-kinds.ts';
import { documentOf, encloses, flatParent, isElement } from './flat-tree.ts';
import { hasLayout, styleOf } from './layout.ts';

const SETTLING_FRAMES = 12;

function elementsAround(node: Node | null | undefined): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (let outer = node; outer; outer = flatParent(outer))
    if (isElement(outer)) elements.push(outer as HTMLElement);
  return elements;
}

function isPinned(element: Element): boolean {
  return /fixed|sticky/.test(styleOf(element).position);
}

function isLazy(element: Element): boolean {
  return styleOf(element).contentVisibility === 'auto';
}

/** Whether something that stays in place, such as a header, lies over the top or the bottom of a match. */
function isCovered(holder: Node, { x, y, bottom }: DOMRect): boolean {
  return [y + 1, bottom - 1]
    .flatMap((edge) => elementsAround((holder.getRootNode() as Document).elementFromPoint(x + 1, edge)))
    .some((element) => !encloses(element, holder) && isPinned(element));
}

function scrolls(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  // The overflow of the body applies to the viewport, unless the root element has one of its own.
  if (element === body && styleOf(documentElement).overflow === 'visible') return false;
  return element.clientHeight > 0 && /auto|scroll|hidden/.test(styleOf(element).overflow);
}

/** How far to scroll to centre something between a box's scroll padding, or 0 if it is there and need not move. */
function distanceTo(
  start: number,
  length: number,
  boxLength: number,
  padding: string[],
  mustMove?: boolean,
): number {
  const [before = 0, after = 0] = padding.map(
    (value) => (Number.parseFloat(value) || 0) * (value.endsWith('%') ? boxLength / 100 : 1),
  );
  const offset = start - before;
  const room = boxLength - before - after - length;
  return offset > -1 && offset < room + 1 && !mustMove ? 0 : offset - Math.max(0, room) / 2;
}

/**
 * Calls `move` with how far each box and frame around a node has to scroll to show `target`, from the inside out.
 * `target` follows along, as far as `move` does scroll.
 */
function forEachMove(
  node: Node,
  target: DOMRect,
  move: (box: Element, left: number, top: number) => void,
): void {
  /** The node that holds the match in the document that the walk has reached. */
  let holder = node;
  let isInPinned = false;
  let isInFixed = false;
  for (const element of elementsAround(node)) {
    const style = styleOf(element);
    const { documentElement, scrollingElement } = element.ownerDocument;
    const isViewport = element === documentElement;
    const bounds = isViewport ? new DOMRect() : element.getBoundingClientRect();
    // `zoom` and `scale` make an element's own pixels differ from those of the screen.
    const scaleX = bounds.width / element.offsetWidth || 1;
    const scaleY = bounds.height / element.offsetHeight || 1;
    const left = bounds.x + element.clientLeft * scaleX;
    const top = bounds.y + element.clientTop * scaleY;

    if (kindOf(element).content === 'frame') {
      target.x = left + target.x * scaleX;
      target.y = top + target.y * scaleY;
      holder = element;
      isInPinned = isInFixed = false;
    }
    // A reader could not scroll such a row back, so the match is taken to be at the ellipsis.
    if (style.textOverflow !== 'clip' && style.overflowX === 'hidden') {
      target.x = Math.max(left, Math.min(target.x, bounds.right - target.width));
    }
    // A box whose content is skipped may be too small for it, and grows only once it is on the screen.
    if (isLazy(element) && !scrolls(element)) target.y = Math.min(target.y, bounds.bottom);

    if (!isInFixed && (isViewport || scrolls(element))) {
      const box = (isViewport && scrollingElement) || element;
      const { scrollLeft, scrollTop } = box;
      // Scroll padding keeps text from under a header, and does not apply to the header itself.
      const across = isInPinned ? [] : [style.scrollPaddingLeft, style.scrollPaddingRight];
      const down = isInPinned ? [] : [style.scrollPaddingTop, style.scrollPaddingBottom];
      move(
        box,
        distanceTo((target.x - left) / scaleX, target.width / scaleX, box.clientWidth, across),
        distanceTo(
          (target.y - top) / scaleY,
          target.height / scaleY,
          box.clientHeight,
          down,
          isCovered(holder, target),
        ),
      );
      target.x -= (box.scrollLeft - scrollLeft) * scaleX;
      target.y -= (box.scrollTop - scrollTop) * scaleY;
    }
    isInPinned ||= isPinned(element);
    isInFixed ||= style.position === 'fixed' && !element.offsetParent;
  }
}

/**
 * Scrolls each box and frame around a range until the range is in view. Under `content-visibility: auto`, boxes get their
 * real sizes only in the frames that follow, so there it is repeated for a moment, while `isWanted` says so.
 */
export function scrollToRange(range: Range, isWanted: () => boolean, framesLeft = SETTLING_FRAMES): void {
  const node = range.startContainer;
  if (!hasLayout(node) || !isWanted()) return;
  forEachMove(node, range.getBoundingClientRect(), (box, left, top) => {
    // The next box needs to know where the match has ended up, so this one must not scroll smoothly.
    if (left || top) box.scrollBy({ left, top, behavior: 'instant' });
  });
  if (framesLeft > 0 && elementsAround(node).some(isLazy)) {
    requestAnimationFrame(() => scrollToRange(range, isWanted, framesLeft - 1));
  }
}

/** Where a match is, compared with what the reader sees now. */
export function sideOf(node: Node, target: DOMRect): 'before' | 'in view' | 'after' {
  // A menu that has slid off the side of the screen must not count as the next match.
  if (target.bottom < 0 || target.right < 0) return 'before';
  if (target.top > (documentOf(node).defaultView as Window).innerHeight) return 'after';
  let side: ReturnType<typeof sideOf> = 'in view';
  forEachMove(node, target, (_, left, top) => {
    if (top < 0) side = 'before';
    else if (side === 'in view' && (left || top)) side = 'after';
  });
  return side;
}
