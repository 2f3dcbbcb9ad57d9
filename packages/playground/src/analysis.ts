// All the work that grows with the text. It runs in a worker, and what it sends back is small.
import { eng as COMMON_ENGLISH } from 'stopword';
import {
  countWords,
  distance,
  doubleMetaphone,
  findMatches,
  type Match,
  type MatchOptions,
  type Part,
  stemmer,
  type WordStats,
} from 'wordwright';

const CHART_ROWS = 10;
/** The reader shows this much on each side of the current match. */
const READER_RADIUS = 3000;

const MODES = {
  exact: {},
  stem: { by: stemmer },
  sound: { by: doubleMetaphone },
  typo: {
    similar(word: string, term: string): boolean {
      const maxDistance = term.length > 7 ? 2 : 1;
      return distance(word, term, { maxDistance, ignoreCase: true, transpositions: true }) <= maxDistance;
    },
  },
} satisfies Record<string, MatchOptions>;

export interface Question {
  text: string;
  hideCommon: boolean;
  terms: string[];
  mode: keyof typeof MODES;
  /** Which match to show. It wraps round at either end. */
  step: number;
}

export interface Answer {
  figures: Pick<
    WordStats,
    'wordCount' | 'uniqueWordCount' | 'textLength' | 'sentenceCount' | 'paragraphCount'
  >;
  top: [word: string, count: number][];
  matchCount: number;
  current: number;
  parts: (Part & { isCurrent?: boolean })[];
}

function passageAround(text: string, matches: readonly Match[], current: number): Answer['parts'] {
  const centre = matches[current]?.start ?? 0;
  const from = Math.max(0, centre - READER_RADIUS);
  const to = Math.min(text.length, from + 2 * READER_RADIUS);
  const parts: Answer['parts'] = [];
  let done = from;
  matches.forEach(({ start, end, termIndex }, index) => {
    if (start < from || start >= to) return;
    parts.push({ text: text.slice(done, start), termIndex: undefined });
    parts.push({ text: text.slice(start, end), termIndex, isCurrent: index === current });
    done = end;
  });
  parts.push({ text: text.slice(done, to), termIndex: undefined });
  // The edges may fall inside a word or a character, so the word at each edge gives way to an ellipsis.
  const last = parts[parts.length - 1];
  if (from > 0) parts[0].text = parts[0].text.replace(/^\S{0,30}/u, '…');
  if (to < text.length) last.text = last.text.replace(/\S{0,30}$/u, '…');
  return parts;
}

/** Answers one question after another, and repeats only the work that the change calls for. */
export function createAnalyst(): (change: Partial<Question>) => Answer {
  const common = new Set(COMMON_ENGLISH);
  const question: Question = { text: '', hideCommon: false, terms: [], mode: 'exact', step: 0 };
  let stats = countWords('');
  let matches: Match[] = [];
  return (change) => {
    const { text, hideCommon, terms, mode, step } = Object.assign(question, change);
    if ('text' in change) stats = countWords(text);
    if ('text' in change || 'terms' in change || 'mode' in change)
      matches = findMatches(text, terms, MODES[mode]);
    const current = matches.length === 0 ? 0 : ((step % matches.length) + matches.length) % matches.length;
    const top = stats.top(CHART_ROWS + common.size).filter(([word]) => !(hideCommon && common.has(word)));
    return {
      figures: { ...stats },
      top: top.slice(0, CHART_ROWS),
      matchCount: matches.length,
      current,
      parts: passageAround(text, matches, current),
    };
  };
}
