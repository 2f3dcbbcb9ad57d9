// WordprocessingML (ECMA-376, part 1): paragraphs `w:p` hold runs `w:r`, which hold text `w:t`. A run does not end a
// word, since an editor starts a new one wherever the format, the spelling check or the revision changes.
import type { XmlCursor, XmlHandler } from '../markup/xml-parser.ts';
import { ProseBuilder } from '../prose-builder.ts';
import { AlternateContent } from './alternate-content.ts';
import { Fields } from './fields.ts';
import { Styles, type TextStyle } from './styles.ts';
import { characterOfField, characterOfSymbol, fromSymbolFont, isSymbolFont } from './symbol-font.ts';

/** Only the start of a field's code is of use. */
const MAX_CODE_LENGTH = 200;

/** What a document's text refers to in other parts. */
export interface WordLinks {
  /** The footnotes and endnotes that visible text refers to. Only these are read. */
  notes: Set<string>;
  /** Called where the text of another file belongs, with the id of the relationship to it. */
  onImport(id: string | undefined): void;
}

interface Run extends TextStyle {
  /** The name of its character style. */
  style?: string;
}

/** Applies an element of run properties, such as `<w:vanish/>`, to a run or a style. */
export function applyRunProperty(style: TextStyle, name: string, xml: XmlCursor): void {
  if (name === 'w:vanish') style.isHidden = !/^(?:0|false|off)$/.test(xml.attribute('w:val') ?? '');
  else if (name === 'w:vertAlign') style.isSuperscript = xml.attribute('w:val') === 'superscript';
  else if (name === 'w:rFonts') {
    const font = xml.attribute('w:asciiTheme') ?? xml.attribute('w:ascii');
    if (font !== undefined) style.isSymbolFont = isSymbolFont(font);
  }
}

/** Collects the text of one part, with its tracked changes accepted. */
export class WordText implements XmlHandler {
  /** Where text goes: to the output, or aside while a field's code is in doubt. */
  #prose: ProseBuilder;
  #alternateContent: AlternateContent;
  /** Paragraphs and runs nest, because a run may hold a text box. */
  readonly #paragraphs: { style?: string; joinsNext?: boolean }[] = [];
  readonly #runs: Run[] = [];
  #fields = new Fields();
  #joinsNextParagraph = false;
  #inText = false;
  #inCode = false;
  /** The code of the latest field, until that has a result. */
  #code = '';
  #inSymbolFont = false;

  constructor(
    private readonly output: ProseBuilder,
    private readonly styles = new Styles(),
    private readonly links?: WordLinks,
  ) {
    this.#prose = output;
    this.#alternateContent = new AlternateContent(output);
  }

  open(name: string, xml: XmlCursor): void {
    const parent = xml.path.at(-2);
    const run = this.#runs.at(-1);
    if (parent === 'w:rPr') this.#runProperty(name, xml);
    else if (name === 'w:r') this.#runs.push({});
    else if (name === 'w:fldChar') this.#fieldMark(xml.attribute('w:fldCharType'));
    else if (name === 'w:instrText') this.#inCode = true;
    else if (name === 'w:rPr') return;
    else if (run && parent === 'w:r' && !this.#isVisible(run)) xml.skip();
    else this.#content(name, xml);
  }

  close(name: string): void {
    this.#inText = this.#inCode = false;
    if (name === 'w:r') this.#runs.pop();
    else if (name === 'w:tc') this.#prose.separate('\n\n');
    else if (name === 'w:p') this.#endParagraph();
    else if (name === 'w:body' || name === 'w:footnote' || name === 'w:endnote') this.#giveUpOnFields();
  }

  text(text: string): void {
    if (this.#inCode && this.#code.length < MAX_CODE_LENGTH) this.#code += text;
    if (!this.#inText) return;
    const line = text.replace(/\r\n?|\n/g, ' ');
    this.#prose.add(this.#inSymbolFont ? fromSymbolFont(line) : line);
  }

  #content(name: string, xml: XmlCursor): void {
    const prose = this.#prose;
    switch (name) {
      case 'w:t':
        this.#startText();
        this.#inText = true;
        break;
      case 'w:sym': {
        this.#startText();
        const character = characterOfSymbol(xml.attribute('w:font'), xml.attribute('w:char'));
        if (character) prose.add(character);
        else prose.separate(' ');
        break;
      }
      case 'w:framePr':
        // A dropped capital has a paragraph of its own, before the rest of its word.
        if (/^(?:drop|margin)$/.test(xml.attribute('w:dropCap') ?? xml.attribute('w:drop-cap') ?? '')) {
          Object.assign(this.#paragraphs.at(-1) ?? {}, { joinsNext: true });
        }
        break;
      case 'w:p':
        if (!this.#joinsNextParagraph) prose.separate('\n\n');
        this.#paragraphs.push({});
        break;
      case 'w:pStyle':
        Object.assign(this.#paragraphs.at(-1) ?? {}, { style: xml.attribute('w:val') });
        break;
      case 'w:noBreakHyphen':
        prose.add('-');
        break;
      case 'w:br':
      case 'w:cr':
        prose.separate('\n');
        break;
      case 'w:tab':
      case 'w:ptab':
      case 'w:drawing':
      case 'w:pict':
      case 'w:object':
        prose.separate(' ');
        break;
      case 'm:oMath':
        prose.separate(' ');
        xml.skip();
        break;
      case 'w:footnoteReference':
      case 'w:endnoteReference':
        this.links?.notes.add(`${name} ${xml.attribute('w:id')}`);
        break;
      case 'w:footnote':
      case 'w:endnote':
        if (this.links && !this.links.notes.has(`${name}Reference ${xml.attribute('w:id')}`)) xml.skip();
        break;
      case 'w:altChunk':
        this.#giveUpOnFields();
        this.links?.onImport(xml.attribute('r:id'));
        break;
      case 'w:del':
      case 'w:cellDel':
        // Among the properties of a row or a cell, this marks the whole row or cell as deleted.
        xml.skip(name === 'w:cellDel' || xml.path.at(-2) === 'w:trPr' ? 2 : 0);
        break;
      // Text that was moved away, ruby, former properties, tab stops, and what a one-file document holds besides its body.
      case 'w:moveFrom':
      case 'w:rt':
      case 'w:pPrChange':
      case 'w:trPrChange':
      case 'w:tcPrChange':
      case 'w:tabs':
      case 'w:hdr':
      case 'w:ftr':
      case 'w:comments':
      case 'w:glossaryDocument':
        xml.skip();
        break;
      default:
        this.#alternateContent.open(name, xml);
    }
  }

  #runProperty(name: string, xml: XmlCursor): void {
    const owner = xml.path.at(-3);
    const run = this.#runs.at(-1);
    const paragraph = this.#paragraphs.at(-1);
    if (owner === 'w:r' && run) {
      if (name === 'w:rStyle') run.style = xml.attribute('w:val');
      else applyRunProperty(run, name, xml);
    } else if (owner === 'w:pPr' && paragraph) {
      // A deleted paragraph mark joins its paragraph to the next.
      paragraph.joinsNext ||= name === 'w:del' || name === 'w:moveFrom';
    }
  }

  #startText(): void {
    const run = this.#runs.at(-1);
    const { styles } = this;
    this.#prose.isSuperscript = run?.isSuperscript ?? styles.get(run?.style, 'isSuperscript') ?? false;
    this.#inSymbolFont =
      run?.isSymbolFont ??
      styles.get(run?.style, 'isSymbolFont') ??
      styles.get(this.#paragraphs.at(-1)?.style, 'isSymbolFont') ??
      false;
  }

  #endParagraph(): void {
    this.#fields.endParagraph();
    if (this.#fields.isInDoubt && this.#prose === this.output) this.#writeTo(new ProseBuilder());
    this.#joinsNextParagraph = this.#paragraphs.pop()?.joinsNext ?? false;
    if (!this.#joinsNextParagraph) this.#prose.separate('\n\n');
  }

  #fieldMark(type: string | undefined): void {
    this.#fields.mark(type);
    if (!this.#fields.isInDoubt && this.#prose !== this.output) this.#writeTo(this.output);
    const run = this.#runs.at(-1);
    const character = type === 'end' && run && this.#isVisible(run) && characterOfField(this.#code);
    this.#code = '';
    if (!character) return;
    this.#startText();
    this.#prose.add(character);
  }

  /** A code that is still open will never be closed, so what was held back is text after all. */
  #giveUpOnFields(): void {
    this.#fields = new Fields();
    if (this.#prose === this.output) return;
    this.output.separate('\n\n');
    this.output.add(this.#prose.take().replace(/^\n+/, ''));
    this.output.separate('\n\n');
    this.#writeTo(this.output);
  }

  #writeTo(prose: ProseBuilder): void {
    this.#prose = prose;
    this.#alternateContent = new AlternateContent(prose);
  }

  #isVisible({ isHidden, style }: Run): boolean {
    if (this.#fields.hidesText) return false;
    if (isHidden !== undefined) return !isHidden;
    // In styles the property is a toggle: set in both the paragraph's style and the run's, it cancels out.
    return (
      !this.styles.get(style, 'isHidden') === !this.styles.get(this.#paragraphs.at(-1)?.style, 'isHidden')
    );
  }
}
