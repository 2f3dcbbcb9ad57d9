// Runs PDF.js, and asks it for the operators of each page. Its own text layer will not do: it hides where each glyph
// is, whether a font names its characters and what /ActualText says, and it reverses the letters of Arabic ligatures.
import type { PDFPageProxy } from 'unpdf/pdfjs';
import { refusal } from '../../errors.ts';
import type { FontData } from './fonts.ts';

/** The module format of this build. It is not defined when the source is run directly. */
declare const TSUP_FORMAT: string | undefined;

type PdfJs = typeof import('unpdf/pdfjs');

/** The half of PDF.js that parses, and is meant for a web worker. */
interface Parser {
  initializeFromPort(port: DirectPort): void;
}

/** What the two halves of PDF.js send each other, as far as it matters here. */
interface Message {
  action?: string;
  data?: [id: string, kind: string, font: { extra?: { attached?: boolean } }];
  chunk?: { fnArray?: number[]; argsArray: unknown[] };
  streamId?: number;
  reason?: Error;
}

export interface Page {
  /** The edges of its visible part: left, bottom, right and top. */
  view: number[];
  operators: number[];
  /** The operands of each operator. */
  operands: unknown[];
  /** The code of each operator, by name. */
  codes: PdfJs['OPS'];
  /** A font, by the name that the operands use. It is `undefined` if it cannot be loaded. */
  font(name: string): Promise<FontData | undefined>;
}

/** A page's operators are held in memory, and forms that draw each other can make any number of them. */
const MAX_OPERATORS_PER_PAGE = 4_000_000;

let loading: Promise<{ pdfJs: PdfJs; parser: Parser }> | undefined;

/** PDF.js adds most of the built-ins that Node 20 lacks, but not this one. Without it, a page ends at its first font. */
function addTransferToFixedLength(): void {
  if ('transferToFixedLength' in ArrayBuffer.prototype) return;
  function transferToFixedLength(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
    const moved = new Uint8Array(structuredClone(this, { transfer: [this] }));
    const resized = new Uint8Array(length);
    resized.set(moved.subarray(0, length));
    return resized.buffer;
  }
  const descriptor = { value: transferToFixedLength, writable: true, configurable: true };
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', descriptor);
}

/**
 * Loads PDF.js, which sets up the globals that it needs. The main ES module of `unpdf` refers to a package that is
 * not installed, which webpack refuses. Its CommonJS module does not, and is the only way for CommonJS to reach PDF.js.
 */
async function load(): Promise<{ pdfJs: PdfJs; parser: Parser }> {
  addTransferToFixedLength();
  const pdfJs =
    typeof TSUP_FORMAT === 'string' && TSUP_FORMAT === 'cjs'
      ? await (await import('unpdf')).getResolvedPDFJS()
      : await import('unpdf/pdfjs');
  return { pdfJs, parser: Reflect.get(globalThis, 'pdfjsWorker').WorkerMessageHandler };
}

/** Joins the two halves of PDF.js in one thread. The port that it has for this clones every message, which is slow. */
class DirectPort {
  readonly #listeners: ((event: { data: Message }) => void)[] = [];

  #operatorCount = 0;
  #refusePage: ((error: Error) => void) | undefined;

  /** The operators of a page. If it cannot be parsed, PDF.js alone would give those that it has so far. */
  operatorsOf(page: PDFPageProxy, annotationMode: number): ReturnType<PDFPageProxy['getOperatorList']> {
    this.#operatorCount = 0;
    return new Promise((resolve, reject) => {
      this.#refusePage = reject;
      page.getOperatorList({ annotationMode }).then(resolve, reject);
    });
  }

  addEventListener(_type: string, listener: (event: { data: Message }) => void): void {
    this.#listeners.push(listener);
  }

  postMessage(message: Message): void {
    const { action, data, chunk, streamId, reason } = message;
    if (streamId && reason) this.#refusePage?.(reason);
    if (chunk?.fnArray) {
      // The sender reuses these two arrays.
      message.chunk = { ...chunk, fnArray: [...chunk.fnArray], argsArray: [...chunk.argsArray] };
      this.#operatorCount += chunk.fnArray.length;
      if (this.#operatorCount > MAX_OPERATORS_PER_PAGE) {
        this.#refusePage?.(
          refusal('TOO_LARGE', 'has a page of more than 4 million drawing operations; leave it out'),
        );
      }
    }
    // Nothing is painted, so a font is not to be installed in a document, nor its outlines worked out.
    if (action === 'commonobj' && data?.[1] === 'Font' && data[2].extra) data[2].extra.attached = true;
    void Promise.resolve().then(() => {
      for (const listener of this.#listeners) listener({ data: message });
    });
  }
}

async function fontOf(page: PDFPageProxy, name: string): Promise<FontData | undefined> {
  const font = await new Promise<FontData | string>((resolve) => page.commonObjs.get(name, resolve));
  // In place of a font that failed there is a message.
  return typeof font === 'string' ? undefined : font;
}

/**
 * The pages of a PDF, in order.
 * @param onMissingCharacterMap Called for a font that relies on one of Adobe's CJK character maps.
 */
export async function* pagesOf(data: Uint8Array, onMissingCharacterMap: () => void): AsyncIterable<Page> {
  /** PDF.js asks this for its standard fonts and character maps, which unpdf does not ship. Nothing is fetched. */
  class NoBinaryData {
    fetch({ kind }: { kind: string }): Promise<never> {
      if (kind === 'cMapUrl') onMissingCharacterMap();
      return Promise.reject(new Error('not available'));
    }
  }
  loading ??= load();
  const { pdfJs, parser } = await loading;
  const port = new DirectPort();
  parser.initializeFromPort(port);
  const task = pdfJs.getDocument({
    data,
    worker: pdfJs.PDFWorker.create({ port: port as never, verbosity: 0 }),
    verbosity: 0,
    isEvalSupported: false,
    disableFontFace: false,
    fontExtraProperties: true,
    useSystemFonts: true,
    // Larger images are not decoded.
    maxImageSize: 1,
    isOffscreenCanvasSupported: false,
    useWasm: false,
    useWorkerFetch: false,
    BinaryDataFactory: NoBinaryData,
  });
  try {
    const pdf = await task.promise;
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const list = await port.operatorsOf(page, pdfJs.AnnotationMode.DISABLE);
      yield {
        view: page.view,
        operators: list.fnArray,
        operands: list.argsArray,
        codes: pdfJs.OPS,
        font: (name) => fontOf(page, name),
      };
      page.cleanup();
    }
  } finally {
    await task.destroy();
  }
}
