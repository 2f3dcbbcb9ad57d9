// The formats, and what a name, a media type or the first bytes say about an input's format.
import { type Message, toLatin1 } from '@wordwright/text-input/internal';

export const INPUT_FORMATS = [
  'text',
  'html',
  'xml',
  'markdown',
  'md',
  'ipynb',
  'latex',
  'subtitles',
  'docx',
  'odt',
  'pptx',
  'epub',
  'pdf',
] as const;

/** A format that can be read. `md` is another name for `markdown`, and `text` reads any text file as it is. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** The formats that are zip archives. `zip` stands for whichever of them the archive's parts show it to be. */
export type ZipFormat = 'docx' | 'odt' | 'pptx' | 'epub' | 'zip';

type Patterns = readonly (readonly [InputFormat, RegExp])[];

const EXTENSIONS: Patterns = [
  ['html', /^\.x?html?$/],
  ['xml', /^\.(?:xml|dbk|docbook|fb2|fodt|tei)$/],
  ['markdown', /^\.(?:md|markdown|mdown|mkd|mdx|rmd|qmd)$/],
  ['ipynb', /^\.ipynb$/],
  ['latex', /^\.(?:tex|latex|ltx)$/],
  ['subtitles', /^\.(?:srt|vtt)$/],
  ['docx', /^\.do[ct][xm]$/],
  ['odt', /^\.o[dt]t$/],
  ['pptx', /^\.p(?:pt|ps|ot)[xm]$/],
  ['epub', /^\.epub$/],
  ['pdf', /^\.pdf$/],
];

const MEDIA_TYPES: Patterns = [
  ['html', /^(?:text\/html|application\/xhtml\+xml)$/],
  ['xml', /^(?:text|application)\/(?:.+\+)?xml$/],
  ['markdown', /^text\/(?:x-)?markdown$/],
  ['ipynb', /^application\/x-ipynb\+json$/],
  ['latex', /^(?:text|application)\/(?:x-)?(?:la)?tex$/],
  ['subtitles', /^(?:text\/(?:vtt|srt)|application\/x-subrip)$/],
  ['docx', /\.wordprocessingml\.(?:document|template)$/],
  ['odt', /\.opendocument\.text$/],
  ['pptx', /\.presentationml\.(?:presentation|slideshow)$/],
  ['epub', /^application\/epub\+zip$/],
  ['pdf', /^application\/pdf$/],
];

const OPENINGS: Patterns = [
  ['html', /^(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html|head|body)[\s>]/i],
  ['xml', /^<\?xml\s/],
  ['ipynb', /^\{\s*"cells"\s*:\s*\[/],
  ['latex', /^(?:%[^\n]*\n\s*)*\\(?:documentclass|PassOptionsToPackage)\b/],
  ['subtitles', /^(?:WEBVTT\s|\d+\s+\d+:\d\d:\d\d,\d+ -->)/],
];

/** What the start of a file in each of these formats holds. Files of plain text are often given their names. */
const MARKS: Partial<Record<InputFormat | ZipFormat, RegExp>> = {
  xml: /^<[^\s\d<]|<\?xml\s|<\/[\w:.-]+>|\/>/,
  ipynb: /^(?:\{\s*(?:["}]|$)|\[\s*[{"\]]|null\s*$)/,
  subtitles: /^WEBVTT|\d:[\d:.,]{1,20} *--?>/,
};

const OPENING_BYTES = 256;
/** How far into a file the mark of its format is looked for. */
export const MARK_BYTES = 16 * 1024;

/** The first byte of any of the openings, or of the byte-order mark or white space before one. */
const MAY_OPEN_MARKUP = /[<{%\\W\d\s\xef]/;

/** Markup, data and source code that has no reader. */
const RAW_MARKUP = /* @__PURE__ */ new RegExp(
  `^\\.(?:${[
    'rst|rest|adoc|asciidoc|org|textile|wiki|mediawiki|creole|typ|texi|texinfo|pod|rdoc|roff|dita|eml|mbox|mht|mhtml',
    'rnw|rtex|bib|bbl|sty|cls|dtx|tikz|lyx|po|pot|xlf|xliff|opml|njk|hbs|liquid|jinja|erb|ejs|pug|haml',
    'fountain|spmd|fdx|ass|ssa|sbv|sub|ttml|dfxp|itt|smi|sami|scc|lrc',
    'json|jsonl|ndjson|ya?ml|toml|ini|svg|xsl|xslt|rss|atom|sgml|css|scss|less|sql|vue|svelte|astro',
    '[cm]?[jt]sx?|py|rb|php|pl|lua|r|jl|go|rs|java|kt|scala|swift|dart|cs|[ch]|[ch]pp|cc|hs|exs?|sh|bash|zsh|ps1|bat',
  ].join('|')})$`,
);

function lookUp(patterns: Patterns, text: string): InputFormat | undefined {
  return patterns.find(([, pattern]) => pattern.test(text))?.[0];
}

/** The extension in lower case with its dot, or `''`. */
export function extensionOf(name: string): string {
  return /\.\w{1,12}$/.exec(name)?.[0].toLowerCase() ?? '';
}

export function formatOfName(name: string): InputFormat | undefined {
  return lookUp(EXTENSIONS, extensionOf(name));
}

/** Returns `undefined` for a type that servers use for any file, such as `text/plain` or `application/octet-stream`. */
export function formatOfMediaType(type: string): InputFormat | undefined {
  return lookUp(MEDIA_TYPES, type);
}

/** The binary format that the first bytes prove. */
export function formatOfSignature(head: Uint8Array): 'gzip' | 'zip' | 'pdf' | undefined {
  const start = toLatin1(head.subarray(0, 6));
  if (start.startsWith('\x1f\x8b\x08')) return 'gzip';
  if (/^PK(?:\x03\x04|\x05\x06)/.test(start)) return 'zip';
  return /^%PDF-\d/.test(start) ? 'pdf' : undefined;
}

/** The markup that a text appears to be in. This is a hint, since plain text may start in the same way. */
export function formatOfOpening(head: Uint8Array): InputFormat | undefined {
  if (!MAY_OPEN_MARKUP.test(String.fromCharCode(head[0]))) return undefined;
  return lookUp(OPENINGS, toLatin1(head.subarray(0, OPENING_BYTES)).replace(/^(?:\xef\xbb\xbf)?\s*/, ''));
}

/** Whether plain text can be told from this format. Any text is valid as Markdown, HTML or LaTeX. */
export function hasMark(format: InputFormat): boolean {
  return format in MARKS;
}

/** The start of a text, without its byte-order mark, NULs and first spaces. Its ASCII is then right in UTF-16 too. */
function asciiOf(head: Uint8Array, length: number): string {
  return toLatin1(head.subarray(0, length))
    .replaceAll('\0', '')
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
}

/** Whether a file that is labelled with a format starts with text, but with no sign of that format. */
export function lacksMark(format: InputFormat | ZipFormat, head: Uint8Array): boolean {
  const mark = MARKS[format];
  // The mark is nearly always at the very start.
  if (!mark || mark.test(asciiOf(head, OPENING_BYTES))) return false;
  const start = asciiOf(head, MARK_BYTES);
  return start !== '' && !mark.test(start);
}

/** The notice for an input that is read as plain text by default, although it holds markup. */
export function rawMarkupNotice(name: string, head: Uint8Array, mediaType = ''): Message | undefined {
  const extension = extensionOf(name);
  const kind = RAW_MARKUP.test(extension)
    ? extension
    : /json$|javascript$|css$|x-rst$/.test(mediaType) && mediaType;
  if (kind) return `is read as plain text, markup included, since there is no reader for ${kind}`;
  const format = formatOfOpening(head);
  return (
    format && {
      before: `is read as plain text, markup included; it looks like ${format}, which`,
      option: 'format',
      after: ' can name',
    }
  );
}
