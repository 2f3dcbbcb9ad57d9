import { hasFallbackContent, isBlock, isRubyAnnotation } from '@wordwright/shared/html/elements';
import { endsMatch, isUnmarkable } from '../html/elements.ts';

/** What an element's name says about it. */
interface Kind {
  /**
   * How it stands in the text around it. CSS can turn `inline` into `block`, and the reverse. An `annotation` stands
   * beside the text, and a `box`, such as an image or a button, always interrupts it.
   */
  flow: 'inline' | 'block' | 'annotation' | 'box';
  /** Where its text is. */
  content: 'children' | 'frame' | 'slot' | 'svg' | 'details' | 'none';
  mayBeCustom: boolean;
}

/** Working out a kind takes several look-ups, and a page has many elements but few names. */
const kinds = /* @__PURE__ */ new Map<string, Kind>();

function contentOf(name: string): Kind['content'] {
  if (name === 'iframe' || name === 'frame') return 'frame';
  if (name === 'slot' || name === 'svg' || name === 'details') return name;
  return (isUnmarkable(name) && name !== 'frameset') || hasFallbackContent(name) ? 'none' : 'children';
}

function flowOf(name: string): Kind['flow'] {
  if (isRubyAnnotation(name)) return 'annotation';
  if (isBlock(name)) return 'block';
  return endsMatch(name) || contentOf(name) !== 'children' ? 'box' : 'inline';
}

export function kindOf({ localName: name }: Element): Kind {
  let kind = kinds.get(name);
  if (!kind) {
    kind = { flow: flowOf(name), content: contentOf(name), mayBeCustom: name.includes('-') };
    kinds.set(name, kind);
  }
  return kind;
}
