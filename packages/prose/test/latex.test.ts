import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Cursor } from '../src/readers/latex/cursor.ts';
import { findClosing, matchBraces } from '../src/readers/latex/groups.ts';
import { expectRefusal, proseOf, read } from './documents.ts';

const name = 'paper.tex';
const tex = String.raw;

test.each([
  [tex`Rain \emph{fell}\cite{key}. % todo`, 'Rain fell.'],
  [tex`caf\'e na\"{\i}ve \c ca \v{S}koda \oe uvre Stra\ss{}e`, 'café naïve ça Škoda œuvre Straße'],
  [tex`\documentclass{no}\title{no}\begin{document}one\end{document}no`, 'one'],
  [tex`\section*[no]{One}\label{no} two~\ref{no} \citep[no][no]{no} [three]`, 'One\n\ntwo [three]'],
  [tex`one\footnote{A \emph{note}.} two`, 'one two\n\nA note.'],
  [
    tex`un\textbf{believ}able un{\it believ}able \unknown[no]{a}{b} c\quad d`,
    'unbelievable unbelievable a b c d',
  ],
  [tex`a $x \text{if $y$}$ b $$x$$ c \(x\) d \[x\] e \begin{align*}x\end{align*} f \$5`, 'a b c d e f $5'],
  ['a% no\n  b\n% no\n\nc 5\\% d\ne', 'ab\n\nc 5% d e'],
  ["``a''---it's 1--2", '“a”—it’s 1–2'],
  [tex`\begin{figure}[ht]\includegraphics[width=1cm]{no}\caption[no]{One}\end{figure}two`, 'One\n\ntwo'],
  [tex`\begin{tabular}{|l|r|}\hline a & \multicolumn{2}{c}{b} \\[2pt] c\end{tabular}`, 'a\n\nb\nc'],
  [tex`\begin{description}\item[One] two \item three\end{description}`, 'One two\n\nthree'],
  ['a \\verb|%{$| b\n\\begin{verbatim}\n% \\end{document} {\n\\end{verbatim}\nc', 'a %{$ b\n\nc'],
  [tex`\href{http://no/%20}{one} \url{http://a.b/c%20d} \textcolor{no}{two}`, 'one http://a.b/c%20d two'],
  [tex`\newcommand{\name}{Ann}\def\both{\name{} and Bob}\newcommand\no[1]{no #1}\both.`, 'Ann and Bob.'],
  [tex`\def\be{\begin{equation}}\def\ee{\end{equation}}\def\loop{\loop}a \be x \ee \loop b`, 'a b'],
  [tex`a \iffalse no \ifx no \fi no \else b \fi c\vskip 2pt plus 1fil d`, 'a b c d'],
  [tex`Snow\textsuperscript{3} on the 2\textsuperscript{nd}`, 'Snow 3 on the 2nd'],
  [tex`\leavevmode\vadjust pre{\hypertarget{no}{}}one`, 'one'],
  [tex`\section{\texorpdfstring{One}{no}}`, 'One'],
])('%s', async (latex, prose) => expect(await proseOf(latex, { name })).toBe(prose));

test.each([
  '$',
  '$$',
  '\\[',
  '\\(',
  '{',
  '\\label{',
  '\\footnote{',
  '\\cite[',
  '\\iffalse',
  '\\verb|',
  '\\def\\a{',
])('an unclosed %s hides nothing', async (opening) =>
  expect(await proseOf(`a ${opening} b\n\nNext one.`, { name })).toMatch(/b\n\nNext one\.$/),
);

test.each([
  [tex`\begin{document} one`, /cut short/],
  [tex`\begin{equation} one`, /never ends its equation/],
  [tex`\input{chapter} one`, /includes other files.*followIncludes option/],
])('%s gets a notice', async (latex, notice) =>
  expect(await read(latex, { name })).toEqual({ text: 'one', notices: [expect.stringMatching(notice)] }),
);

const inDocument = (preamble, body) =>
  tex`\documentclass{article}${preamble}\begin{document}${body}\end{document}`;
const expectProse = async (latex, prose) => expect(await proseOf(latex, { name })).toBe(prose);

describe('the title', () => {
  test.each([
    [tex`\title{Winter rain}`, tex`\maketitle It fell.`, 'Winter rain\n\nIt fell.'],
    [
      tex`\abstract{Wet.}\title[no]{Rain}`,
      tex`Cover\maketitle It fell.`,
      'Cover\n\nRain\n\nWet.\n\nIt fell.',
    ],
    [tex`\begin{abstract}Wet.\end{abstract}\title{no}`, 'It fell.', 'Wet.\n\nIt fell.'],
    [
      tex`\title{no}\title{Rain}\author{Ann\thanks{Paid.} \and Bob}\author{Cy}\date{no}`,
      tex`\titlepage`,
      'Rain\n\nAnn\n\nBob\n\nCy\n\nPaid.',
    ],
    [tex`\def\title{Rain}\renewcommand\maketitle{On \title}`, tex`\maketitle`, 'On Rain'],
    ['', tex`\title{Rain}\abstract{Wet.}\maketitle It fell.`, 'Rain\n\nWet.\n\nIt fell.'],
  ])('%s %s', (preamble, body, prose) => expectProse(inDocument(preamble, body), prose));
});

describe('macros', () => {
  test.each([
    [tex`\newcommand{\note}[1]{}Rain fell\note{rewrite this}.`, 'Rain fell.'],
    [tex`\newcommand{\note}[1]{}Rain fell \note{no}.`, 'Rain fell.'],
    [tex`\newcommand{\tool}{Alpha}\renewcommand{\tool}{Beta}\tool`, 'Beta'],
    [tex`\def\a{one}\def\b{\a}\b{} \def\a{two}\b`, 'one two'],
    [
      tex`\def\a{one}\providecommand\a{no}\providecommand\e{two}\providecommand\todo[1]{#1}\a{} \e\todo{no}`,
      'one two',
    ],
    [tex`\newcommand\todo[1]{Do #1}\todo{it}`, 'Do it'],
    [tex`\newcommand*{\pair}[2][Ann]{#2 and #1}\pair{Bob}, \pair[Cy] {Di}`, 'Bob and Ann, Di and Cy'],
    [tex`\def\swap#1#2{#2#1}\swap ab \swap{\ss}{c}`, 'ba cß'],
    [tex`\NewDocumentCommand{\pair}{O{Ann} +m}{#2 and #1}\pair{Bob}`, 'Bob and Ann'],
    [tex`\def\twice#1{#1 #1}\twice{\twice{a}}`, 'a a a a'],
    [tex`\def\first#1#2{#1}\def\one{\first{one}}\one{no}`, 'one'],
    [tex`\def\name#1{\def\greet##1{##1 #1}}\name{Ann}\greet{Hi}`, 'Hi Ann'],
    [tex`\def\bold#1{\bf#1}\def\it#1{#1}\bold{one} \it{\bf}two`, 'one two'],
    [
      tex`\newcommand\code[1]{\lstinline{#1}}\newcommand\link[2]{\href{#1}{#2}}\code{one} \link{no}{two}`,
      'one two',
    ],
    [tex`\def\a{one}\let\b\a\def\a{two}\b{} \a`, 'one two'],
    [tex`\let\old=\emph\renewcommand\emph[1]{\old{#1!}}\emph{one}`, 'one!'],
    [tex`\def\a{one}{\def\a{two}{\a}{} \a} \a\begin{quote}\def\a{no}\end{quote}\a`, 'two two one\n\none'],
    [
      tex`\def\a{no}{\gdef\a{one}}\a{} {\global\def\a{two}}\a{} \begingroup\def\a{no}\endgroup\a`,
      'one two two',
    ],
    [inDocument(tex`\def\a{no}\AtBeginDocument{\def\a{one}}`, tex`\a`), 'one'],
    [tex`\renewcommand\section[1]{\textbf{#1}}\section{One}two`, 'One\n\ntwo'],
    [tex`\newenvironment{hint}[1]{#1: }{End}a\begin{hint}{Tip}b \end{hint}c`, 'a\n\nTip: b End\n\nc'],
    [tex`\newenvironment{sum}{\begin{equation}}{\end{equation}}a\begin{sum}no\end{sum}b`, 'a\n\nb'],
    [
      tex`\lstnewenvironment{code}[1][]{no}{no}a \begin{code}\input{no}\end{code} b \begin{code}c`,
      'a\n\nb\n\nc',
    ],
    [tex`\newenvironment{hide}{\comment}{\endcomment}a\begin{hide}no\end{hide}b`, 'a\n\nb'],
    [tex`\renewenvironment{quote}{no}{no}\begin{quote}a\end{quote}`, 'a'],
    [tex`\def\long{${'word '.repeat(100)}end}\long`, `${'word '.repeat(100)}end`],
    ['a\n\\def\\a{no}\nb\n \t\nc', 'a b\n\nc'],
    [tex`\def\a#1{(#1)}{\a}b`, '()b'],
  ])('%s', expectProse);

  test.each([
    tex`\newcommand\a[1]{\@startsection{no}#1}`,
    tex`\newcommand\a[1]{\ifthenelse{no}{no}{#1}}`,
    tex`\newcommand\a[1]{\csname no\endcsname}`,
    tex`\def\a{no}\def\a#1.{no}`,
    tex`\NewDocumentCommand\a{s m}{no}`,
    tex`\def\a#1{}\let\a\@firstofone`,
  ])('one that is not simple has its argument read as text: %s', (definition) =>
    expectProse(tex`${definition}\a{one}`, 'one'),
  );

  test('one that leads back to itself is expanded once', () =>
    expectProse(tex`\def\a{one \b}\def\b{two \a\a}\a`, 'one two'));

  test('expansion is bounded', async () => {
    const names = [...'abcdefghij'];
    const definitions = names.map(
      (each, index) => tex`\def${`\\x${each}`}{${`\\x${names[index + 1]} `.repeat(9)}}`,
    );
    const wide = tex`\def\xundefined{${'a'.repeat(1000)}}${definitions.join('')}\xa`;
    await expectRefusal(wide, { name }, 'TOO_LARGE', /expand past the limit of 4 MiB/);
    await expectRefusal(tex`\def\a#1{#1#1}\a\a`, { name }, 'TOO_LARGE', /limit of 1000 levels/);
  });

  test.each([
    [tex`\newif\ifdraft a\ifdraft no\else b\fi c`, 'a b c'],
    [tex`\newif\ifdraft\drafttrue a \ifdraft b \iffalse no\fi\else no \ifx\a\b no\else no\fi\fi c`, 'a b c'],
    [tex`\newif\ifdraft\def\a#1{\ifdraft#1\fi}\a{no}\drafttrue\a{one}`, 'one'],
    [tex`\def\a{one}\iffalse \def\a{no}\input{no} $a \iff b$ \newif\ifb \iftoggle{no} \fi\a`, 'one'],
    [tex`\def\a{no}\ifx\a\undefined one \fi\ifdefined\a two\fi`, 'one two'],
  ])('a conditional: %s', expectProse);
});

test.each([
  [tex`Rain \replaced{fell}{dropped} \deleted{hard} today`, 'Rain fell today'],
  [tex`\added[id=no]{Rain} \replaced[id=no]{fell} {no}\DIFdel{no}\comment{no}`, 'Rain fell'],
  [tex`a \gls{cpu_key} \Autoref{fig:one} \textcites{aa20}{bb21} b`, 'a b'],
  [
    tex`a \Cites(no)(no)[no]{no}[no][no]{no} [b] \crefrange{no}{no}\volcite{3}{no}\acs*{no}\labelcref{no}`,
    'a [b]',
  ],
  [tex`\hyperref[no]{one} \glslink{no}{two} \citetext{three}`, 'one two three'],
  [
    tex`\newacronym[no]{k}{CPU}{central unit}\gls{k}, \glspl{k}, \Acrlong{k}, \acrfull{k}`,
    'CPU, CPUs, Central unit, central unit (CPU)',
  ],
  [
    tex`\newglossaryentry{k}{description={no, no}, name={caf\'e}}\acrodef{GPU}{no}\Gls{k} \ac{GPU}`,
    'Café GPU',
  ],
  [
    tex`\topsep=0pt \hbox to 2cm{one} \drop = .5\textheight two \lower.25em three \unknown 4 in`,
    'one two three 4 in',
  ],
])('changes, keys and lengths: %s', expectProse);

describe('German', () => {
  const babel = tex`\usepackage[english,ngerman]{babel}`;

  test.each([
    [babel, 'Sch"one Gr"u"se', 'Schöne Grüße'],
    [babel, '"`"Arger"\' Zu"cker Auf"|lage E"=Mail "1', '„Ärger“ Zucker Auflage E-Mail "1'],
    [babel, tex`\verb|"a"| \foreignlanguage{english}{"a"} "a`, '"a" "a" ä'],
    [
      babel,
      tex`\selectlanguage{english}"a \begin{otherlanguage}{german}"a\end{otherlanguage}"a`,
      '"a\n\nä\n\n"a',
    ],
    [tex`\usepackage{ngerman}`, '"a', 'ä'],
    [tex`\usepackage[main=naustrian,english]{babel}`, '"a', 'ä'],
    [tex`\usepackage[ngerman,english]{babel}`, '"and"', '"and"'],
    ['', 'german "and"', 'german "and"'],
  ])('%s %s', (preamble, body, prose) => expectProse(inDocument(preamble, body), prose));

  test('may be an option of the class', () =>
    expectProse(
      tex`\documentclass[a4paper,ngerman]{book}\usepackage{babel}\begin{document}"a\end{document}`,
      'ä',
    ));
});

test.each([
  [tex`Rain (\cref{a}) fell~\cite{b}, as $x$, $y$ and $z$.`, 'Rain fell, as, and.'],
  [tex`a (see \ref{x}) b (\ref{x} and c) [$x$; ($y$)] d`, 'a (see) b (and c) d'],
  ['a ``$x$\'\' b "$x$" c', 'a b c'],
  [tex`a \ref{x}--\ref{y} b $x$ = $y$\% c \S\ref{x} d`, 'a b c d'],
  [tex`a, \cite{x}, b Fig.~\ref{x}. c \ref{x}, \ref{y}! d`, 'a, b Fig. c! d'],
  ['a\n\\[x\\] .\nB\n\n\\[x\\].\n\n$x$, c (', 'a. B\n\nc ('],
  [tex`قال $x$، ثم $y$؟ 雨$z$。`, 'قال، ثم؟ 雨。'],
  [tex`a \unknown, b \unknown{}; c \footnote{d $x$.}. e \label{x}.`, 'a, b; c. e.\n\nd.'],
  [tex`a $n$-th $x$ -- b \unknown .5 (c) ( d ) un\index{x}able`, 'a -th – b .5 (c) ( d ) unable'],
  [tex`a ${'$x$, '.repeat(200)}b`, 'a, b'],
])('no punctuation is left alone: %s', expectProse);

test('an example of a document does not end the text', () =>
  expectProse(inDocument('', tex`a \begin{document}b\end{document} c`), 'a b c'));

test('a long text is read in pieces, with its notes last', async () =>
  expectProse(
    tex`a (b)\footnote{c} `.repeat(3000),
    `${'a (b) '.repeat(3000).trim()}${'\n\nc'.repeat(3000)}`,
  ));

test('searching for a closing brace agrees with the table of all', () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom('{', '}', 'a', '\\{', '\\}', '\\\\')), (tokens) => {
      const latex = tokens.join('');
      const table = matchBraces(latex);
      let position = 0;
      for (const token of tokens) {
        expect(table[position]).toBe(token === '{' ? findClosing(latex, position) % latex.length : 0);
        position += token.length;
      }
    }),
  ));

test('groups that are never closed are not each searched to the end', () => {
  const cursor = new Cursor(`${'{'.repeat(100)}}`);
  const charCodeAt = vi.spyOn(String.prototype, 'charCodeAt');
  const closings = Array.from({ length: 100 }, (_, position) => cursor.closingOf(position));
  const reads = charCodeAt.mock.calls.length;
  charCodeAt.mockRestore();
  expect(closings).toEqual([...Array(99).fill(0), 100]);
  expect(reads).toBeLessThan(500);
});

test.each([
  [tex`\begin {tabular}{no}a\end {tabular}{b}\begin{quote}c\end{quote}[d]`, 'a\n\nb\n\nc\n\n[d]'],
  [tex`\raisebox{no}[no][no]{a} \multirow{no}{no}[no]{b}`, 'a b'],
  [tex`\begin{longtable}{no}a\endfirsthead no\endhead b\end{longtable}`, 'a b'],
  [tex`Snow\textsuperscript{a}3 and H2O`, 'Snowa3 and H2O'],
  [tex`Snow\textsuperscript{3}fell`, 'Snow 3 fell'],
  [tex`\iffalse no\else car\fi pet`, 'car pet'],
  [tex`\iffalse no\else 19\fi90`, '1990'],
  ['a\n\n$x$), b', 'a\n\nb'],
  [tex`a \import{b} c`, 'a c'],
  [tex`\section {One}two\footnote {three} four`, 'One\n\ntwo four\n\nthree'],
  [tex`\item<2-> [a] b\c  ca`, 'a bça'],
  [tex`a\ref{x} \ref{y}b\label{x}\label{y}c`, 'a bc'],
  [tex`a\\ b \\c\textless`, 'a\nb\nc<'],
  [tex`\newenvironment{a}[1]{\@no no}{}\begin{a}{b}c\end{a}`, 'b\n\nc'],
  [tex`\newacronym{a}{A}{\acro{a}{no}}\gls{a}`, 'A'],
])('%s', expectProse);

test.each([
  [tex`\panel{3cm}{0.4\textwidth}{fill=red, draw}{Rain}{map.png}[t]{fell}`, 'Rain fell'],
  [tex`\texttt{map.png} \emph{3cm} \textcolor{red}{size=2} \pair{A}{N=5}`, 'map.png 3cm size=2 A N=5'],
  [tex`\begin{NiceTabular}{l|p{3cm}} Rain\end{NiceTabular}`, 'Rain'],
  [tex`\begin{tblr}{colspec={XX}} Rain\end{tblr} \begin{block}{b}\end{block}`, 'Rain b'],
  [tex`Rain \titleformat{\chapter}[display]{\huge}{no}{2pt}{no} \setbeamercolor{no}{no} fell`, 'Rain fell'],
  [tex`\dataset{Rain} \newthought{fell} \thusetup{today}`, 'Rain fell today'],
  [tex`\lettrine[lines=2]{R}{ain} \IEEEPARstart{f}{ell}`, 'Rain fell'],
  [tex`\subfloat[Rain]{\includegraphics{no}} \captionof{figure}{fell}`, 'Rain fell'],
  [tex`Rain \tikz\draw (0,0) circle (1ex); \tikz[no]{no} \tikzstyle{no} = [no] fell`, 'Rain fell'],
  [tex`\only<2->{Rain} \hrule height 2pt width 3cm fell`, 'Rain fell'],
  [tex`\begin{pythoncode}no % \end{pythoncode} \begin{listing}\caption{Rain}\end{listing}`, 'Rain'],
])('the settings in %s are not text', async (latex, prose) => {
  expect((await proseOf(latex, { format: 'latex' })).replace(/\s+/g, ' ')).toBe(prose);
});
