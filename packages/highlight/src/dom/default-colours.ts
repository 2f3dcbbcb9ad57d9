// Decides which colours a match still needs, from those that it has. The page's own are left alone, and the text must
// be readable on whichever background it ends up on.
import { styleOf } from './layout.ts';

const TRANSPARENT = 'rgba(0, 0, 0, 0)';

/** Yellow for all matches, and orange for the current one. Lists of colours and of declarations are in that order. */
const BACKGROUNDS = ['rgb(255, 224, 102)', 'rgb(255, 159, 67)'];
const BACKGROUND_OF_MARK = 'rgb(255, 255, 0)';
const BLACK = 'rgb(0, 0, 0)';
const WHITE = 'rgb(255, 255, 255)';

/** At this relative luminance, black and white have the same contrast. */
const MIDDLE_LUMINANCE = 0.18;

/** The colours that a match has now, from the page's rules or from the default ones. */
export interface Colours {
  background: string;
  text: string;
  /** Whether the page has chosen the colour of the text. */
  hasOwnText: boolean;
}

export function coloursOf(element: Element, pseudoElement?: string): Colours {
  const { backgroundColor, color } = styleOf(element, pseudoElement);
  const surrounding = styleOf(pseudoElement ? element : (element.parentElement ?? element)).color;
  return {
    background: backgroundColor,
    text: color,
    hasOwnText: ![surrounding, BLACK, WHITE].includes(color),
  };
}

/** The colours of a wrapper without and with the class of the current match. */
export function coloursOfWrapper(wrapper: HTMLElement, currentName: string): Colours[] {
  const { className } = wrapper;
  wrapper.style.transition = 'none';
  const both = [false, true].map((isCurrent) => {
    wrapper.classList.toggle(currentName, isCurrent);
    return coloursOf(wrapper);
  });
  wrapper.className = className;
  // This applies the old class while transitions are still off.
  coloursOf(wrapper);
  wrapper.removeAttribute('style');
  return both;
}

/** Black or white. There is no answer for a colour that is translucent, or is not in sRGB. */
function readableOn(background: string): string | undefined {
  const channels = /^rgb\((.*)\)/.exec(background)?.[1].split(',');
  if (!channels) return undefined;
  const [red, green, blue] = channels.map((channel) => (Number(channel) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > MIDDLE_LUMINANCE ? BLACK : WHITE;
}

/**
 * The declarations of the two default rules. `applied` has those that are in force. If they set a background that does
 * not show, the page wants none, and the text keeps its colour.
 */
export function declarationsFor(both: readonly Colours[], applied: readonly string[]): string[] {
  return BACKGROUNDS.map((ours, index) => {
    // Where styles cannot be computed, the page is taken to have none.
    const { background, hasOwnText } = both[index] ?? { background: ours };
    const needsBackground = [TRANSPARENT, BACKGROUND_OF_MARK, ...BACKGROUNDS].includes(background);
    const text =
      !hasOwnText && readableOn(needsBackground && !applied[index]?.includes(ours) ? ours : background);
    return (needsBackground ? `background-color:${ours};` : '') + (text ? `color:${text}` : '');
  });
}

/** Whether a match shows what a default rule declares. */
export function obeys({ background, text }: Colours, declarations: string): boolean {
  return background !== TRANSPARENT && (!declarations.endsWith(')') || declarations.endsWith(text));
}
