// What the commands and environments of LaTeX and its common packages do to the text. A command that is not
// listed is dropped with its optional arguments, and its other arguments are read as text, unless arguments.ts rules that out.
import { elementNames as names } from '@wordwright/shared/html/elements';

/** Makes a table from lists of names that share a value. */
function table<Value>(...rows: [Value, string][]): ReadonlyMap<string, Value> {
  return new Map(rows.flatMap(([value, list]) => list.split(/\s+/).map((name) => [name, value] as const)));
}

/** Makes a table from a list in which names and values alternate. */
function pairs(list: string): ReadonlyMap<string, string> {
  return new Map([...list.matchAll(/(\S+)\s+(\S+)/g)].map(([, name, value]) => [name, value]));
}

/** How many of a command's first arguments are not text: keys, files, lengths, colours and deleted words. */
const DROPPED_ARGUMENTS = /* @__PURE__ */ table(
  [
    1,
    `label index glossary bibitem bibliography bibliographystyle addbibresource includeonly includegraphics includepdf
    includesvg includestandalone graphicspath lstinputlisting verbatiminput VerbatimInput usepackage RequirePackage
    documentclass usetheme usetikzlibrary geometry newgeometry setminted KOMAoptions setkomavar orcidlink Description
    captionof missingfigure includeinkscape csvautotabular pgfplotstabletypeset tcbinputlisting chemfig fontspec adjustbox
    hhline Xhline arrayrulecolor column needspace usebox newsavebox ifthenelse iftoggle IfFileExists
    setlist vspace hspace addvspace enlargethispage linespread setstretch pagestyle thispagestyle pagenumbering markright
    chaptermark sectionmark stepcounter refstepcounter newcounter newlength arabic roman Roman alph Alph value color
    pagecolor rowcolor cellcolor textcolor colorbox href hyperlink hypertarget foreignlanguage selectlanguage
    fontfamily fontseries fontshape fontencoding hyphenation phantom hphantom vphantom ensuremath cline cmidrule noalign
    parbox raisebox scalebox rotatebox todo theoremstyle urlstyle date lhead chead rhead lfoot cfoot rfoot fancyhead
    fancyfoot fancyhf typeout ding deleted chdeleted DIFdel DIFdelFL comment chcomment glslink glsdisp glsadd glsreset
    glsunset textcquote blockcquote`,
  ],
  [
    2,
    `DeclareMathOperator newtheorem setlength addtolength settowidth setcounter addtocounter numberwithin counterwithin
    addtocontents markboth fontsize rule multicolumn multirow resizebox fcolorbox colorlet inputminted pdfbookmark
    newcolumntype newglossaryentry DeclareAcronym acrodef newacro nomenclature fancypagestyle`,
  ],
  [3, 'addcontentsline definecolor newacronym newabbreviation rowcolors crefname Crefname'],
  [4, 'usefont'],
);

/** Commands that have only settings for arguments, such as `\setbeamercolor`. `\dataset` and `\newthought` take text. */
const SETTING_COMMAND =
  /^(?:(?:bookmark|caption|hyper|si)setup|(?:ctikz|forest|lst|pgf[a-z]*|ps|tcb|tikz)set|(?:set|use|addto)(?:beamer[a-z]+|[a-z]+font)|(?:Declare|SetKw|algnew|defbib|lstdefine|newtc)[a-zA-Z]*|title(?:format|spacing|contents))$/;

/** `\ref` and `\cite`, with their many variants in hyperref, cleveref, natbib and biblatex. */
const REFERENCE = /^(?!hyperref$|citetext$)(?:[a-z]*refs?|[a-z]*cite[a-z]*)$/i;
/** References that take two arguments: a range, or a volume and a key. */
const DOUBLE_REFERENCE = /^(?:[a-z]*refrange|[a-z]*volcite)$/i;
/** Commands that print a term of the glossary. */
const TERM =
  /^(?:gls(?:pl|first|text|name|plural|desc|symbol|entry[a-z]+|xtr(?:short|long|full)(?:pl)?)?|acr(?:short|long|full)(?:pl)?|ac[slf]?p?)$/i;

/** How many arguments after `\begin{name}` are not text. */
export const ENVIRONMENT_ARGUMENTS = /* @__PURE__ */ table(
  [
    1,
    'tabular longtable supertabular xtabular minipage multicols multicols* subfigure subtable column spacing otherlanguage otherlanguage* adjustbox',
  ],
  [2, 'tabular* tabularx tabulary wrapfigure wraptable list adjustwidth CSLReferences CJK CJK*'],
);

/** Environments whose content is not LaTeX, so that `%` and braces mean nothing in it. */
export function isVerbatim(name: string): boolean {
  return /(?:[vV]erbatim|[a-z]listing|code)$|^(?:minted|comment|filecontents|CCSXML)$/.test(name);
}

/** Maths, drawings, code and lists of references. Each may also have a star. */
export const isHiddenEnvironment =
  /* @__PURE__ */ names(`math displaymath equation eqnarray align alignat flalign gather
  multline IEEEeqnarray dmath empheq prooftree tikzpicture tikzcd pgfpicture picture pspicture circuitikz quantikz forest
  ganttchart xy algorithmic alltt Highlighting thebibliography`);

/** Commands whose argument is a paragraph of its own. */
const isHeading = /* @__PURE__ */ names(`part chapter section subsection subsubsection paragraph subparagraph
  addchap addsec minisec caption subcaption frametitle framesubtitle`);

/** These are paragraphs too, unless the document uses their names for macros of its own. */
const isTitlePart = /* @__PURE__ */ names('title subtitle author abstract');

const endsParagraph = /* @__PURE__ */ names('par item and newpage clearpage cleardoublepage tabularnewline');

/** Commands whose argument is a note, which is moved to the end. */
const isNote = /* @__PURE__ */ names('footnote footnotetext endnote thanks marginpar sidenote');

/** Commands that may stand inside a word, and leave nothing. */
const isInvisible =
  /* @__PURE__ */ names(`bf it em rm sc sf sl tt bfseries itshape mdseries normalfont rmfamily
  scshape sffamily slshape ttfamily upshape small footnotesize large protect relax allowbreak nobreak xspace`);

/** Commands that are followed by a length without braces. */
const takesLength = /* @__PURE__ */ names(`vskip hskip kern parindent parskip baselineskip itemsep tabcolsep
  leftskip rightskip hangindent lower raise penalty looseness tolerance hrule vrule`);

/** Commands that stand for characters. TeX drops the spaces after them, so `\oe uvre` is one word. */
const CHARACTERS = /* @__PURE__ */ pairs(`ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı j ȷ dh ð DH Ð
  th þ TH Þ dj đ DJ Đ ng ŋ textbackslash \\ textasciitilde ~ textasciicircum ^ textunderscore _ textless < textgreater >
  textbar | textbraceleft { textbraceright } textdollar $ textquotesingle ' textquotedbl " textquoteleft ‘
  textquoteright ’ textquotedblleft “ textquotedblright ” textendash – textemdash — textexclamdown ¡
  textquestiondown ¿ textasciigrave \` slash /`);

/** Commands that stand for words or signs. The spaces after them are kept, as their authors intend. */
const SIGNS =
  /* @__PURE__ */ pairs(`LaTeX LaTeX LaTeXe LaTeX2e TeX TeX BibTeX BibTeX ldots … dots … textellipsis …
  S § P ¶ dag † ddag ‡ pounds £ textsterling £ euro € texteuro € copyright © textcopyright © textregistered ®
  texttrademark ™ textdegree ° textbullet • guillemotleft « guillemotright »`);

/** The combining mark that each accent command puts on the next letter. */
const ACCENTS =
  /* @__PURE__ */ pairs(`\` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 " \u0308
  r \u030a H \u030b v \u030c d \u0323 c \u0327 k \u0328 b \u0331`);

/** What the fonts of TeX make of some runs of characters. */
export const LIGATURES = /* @__PURE__ */ pairs("--- — -- – `` “ '' ” ` ‘ ' ’");

/** Commands whose first argument is text, and whose second is not. */
const dropsSecondArgument = /* @__PURE__ */ names('texorpdfstring replaced chreplaced');

/** Commands that the reader has a rule of its own for. */
const isSpecial = /* @__PURE__ */ names(
  'begin end symbol vadjust endfirsthead textsuperscript newline linebreak tikz tikzstyle',
);

/** Commands whose arguments are a dropped capital and the rest of its word. */
const joinsArguments = /* @__PURE__ */ names('lettrine IEEEPARstart PARstart');

/** Commands whose option is a caption. */
const hasCaptionOption = /* @__PURE__ */ names('subfloat subfigure subtable');

/** What a command does to the text. */
export type Meaning =
  | { kind: 'accent' | 'character' | 'sign'; text: string }
  | { kind: 'drops'; count: number }
  | {
      kind:
        | 'citations'
        | 'term'
        | 'heading'
        | 'note'
        | 'paragraph'
        | 'length'
        | 'firstOfTwo'
        | 'joined'
        | 'captioned'
        | 'settings'
        | 'special'
        | 'unknown';
    };

export function meaningOf(name: string): Meaning {
  const accent = ACCENTS.get(name);
  if (accent) return { kind: 'accent', text: accent };
  if (CHARACTERS.has(name) || isInvisible(name))
    return { kind: 'character', text: CHARACTERS.get(name) ?? '' };
  const sign = SIGNS.get(name);
  if (sign) return { kind: 'sign', text: sign };
  if (/cites$/i.test(name)) return { kind: 'citations' };
  const count =
    DROPPED_ARGUMENTS.get(name) ?? (DOUBLE_REFERENCE.test(name) ? 2 : Number(REFERENCE.test(name)));
  if (count > 0) return { kind: 'drops', count };
  if (TERM.test(name)) return { kind: 'term' };
  if (isHeading(name) || isTitlePart(name)) return { kind: 'heading' };
  if (isNote(name)) return { kind: 'note' };
  if (endsParagraph(name)) return { kind: 'paragraph' };
  if (takesLength(name)) return { kind: 'length' };
  if (dropsSecondArgument(name)) return { kind: 'firstOfTwo' };
  if (joinsArguments(name)) return { kind: 'joined' };
  if (hasCaptionOption(name)) return { kind: 'captioned' };
  if (SETTING_COMMAND.test(name)) return { kind: 'settings' };
  return { kind: isSpecial(name) || !/^[@a-z]*[a-z]/i.test(name) ? 'special' : 'unknown' };
}

export function isKnownCommand(name: string): boolean {
  return meaningOf(name).kind !== 'unknown';
}

/** Commands that give a document its structure. Authors redefine them for their looks, or for a little while. */
export function hasFixedMeaning(name: string): boolean {
  return isHeading(name) || /^(?:begin|end|par|item|input|include|label|ref|cite|index)$/.test(name);
}
