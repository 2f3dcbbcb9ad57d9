// A made-up thesis, with chapters, a macro file, citations and figures.
import { join } from 'node:path';
import { scratchFolder } from '@wordwright/test-kit';
import { expect, test } from 'vitest';
import { proseOfFile } from '../src/node/internal.ts';

const tex = String.raw;

const chapter = (name) => tex`\chapter{Rain in ${name}}\label{ch:${name}}
% This chapter needs a better opening.
\section{What we measured}
The gauge on the roof filled \emph{twice} during the first week~\cite{lee20,okafor21}. As \cref{fig:${name}} shows, most of the
water came at night (see \autoref{tab:sums}), when the depth $d$, the rate $r$ and the wind $w$ were all at their
highest.\footnote{Nobody was awake to confirm this.} We call such a night a \term{soaking}, following \textcite[p.~4]{raman19}.
\begin{equation}
  d = \int_0^T r(t)\,\mathrm{d}t \label{eq:${name}}
\end{equation}
\begin{figure}[ht]
  \centering
  \includegraphics[width=0.8\textwidth]{figures/${name}.pdf}
  \caption{Depth of water by the hour, with the \textbf{wettest} night marked.}\label{fig:${name}}
\end{figure}
\subsection{What it means}
\begin{itemize}
  \item A caf\'e owner should cover the tables before dusk.
  \item A \term{dry spell} of 12 days is rare, but it's not unknown \parencite{pruitt18}.
\end{itemize}
\input{parts/caveat}
`;

const MONTHS = ['January', 'March', 'October'];

const FILES = {
  // Unless it is told of these commands, texcount takes their keys for words.
  'main.tex': tex`\documentclass[12pt]{report}
%TC:macro \cref [ignore]
%TC:macro \autoref [ignore]
%TC:macro \textcite [option:ignore,ignore]
%TC:macro \parencite [option:ignore,ignore]
\usepackage{graphicx,amsmath,cleveref}
\usepackage[style=apa]{biblatex}
\addbibresource{sources.bib}
\input{macros}
\title{Winter rain}
\begin{document}
\maketitle
\begin{abstract}
We measured the rain on one roof for a whole winter.
\end{abstract}
\tableofcontents
${MONTHS.map((month) => tex`\include{chapters/${month}}`).join('\n')}
\printbibliography
\end{document}
`,
  'macros.tex': tex`\newcommand{\term}[1]{\emph{#1}\index{#1}}`,
  'parts/caveat.tex': 'One roof is a small sample, and the next street may have stayed dry.\n',
  'chapters/draft.tex': 'Nothing includes this draft.',
  ...Object.fromEntries(MONTHS.map((month) => [`chapters/${month}.tex`, chapter(month)])),
};

/** The words in text, headers and captions, by `texcount -inc -sum=1,1,1 main.tex` in version 3.1.1. */
const TEXCOUNT_WORDS = 323;

test('a project has as many words as texcount finds, within 2%', async () => {
  let text = '';
  for await (const piece of proseOfFile(join(scratchFolder(FILES), 'main.tex'), { followIncludes: true }))
    text += piece;
  expect(Math.abs(text.split(/\s+/).length / TEXCOUNT_WORDS - 1)).toBeLessThan(0.02);
});
