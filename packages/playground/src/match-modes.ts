import { distance, doubleMetaphone, type MatchOptions, stemmer } from 'wordwright';

const TYPO = { maxDistance: 2, ignoreCase: true, transpositions: true };

interface Mode {
  options: MatchOptions;
  /** What the options need from the umbrella, and how they are written. */
  code?: { imported: string; option: string };
}

/** The choices of "Match by". Functions cannot be sent to a worker, so messages name the mode. */
export const MATCH_MODES: Record<'exact' | 'stem' | 'sound' | 'typo', Mode> = {
  exact: { options: {} },
  stem: { options: { by: stemmer }, code: { imported: 'stemmer', option: 'by: stemmer' } },
  sound: {
    options: { by: doubleMetaphone },
    code: { imported: 'doubleMetaphone', option: 'by: doubleMetaphone' },
  },
  typo: {
    options: { similar: (word, term) => distance(word, term, TYPO) <= (term.length < 8 ? 1 : 2) },
    code: {
      imported: 'distance',
      option: `similar: (word, term) =>
  distance(word, term, { ignoreCase: true, transpositions: true }) <= (term.length < 8 ? 1 : 2)`,
    },
  },
};

export type MatchMode = keyof typeof MATCH_MODES;
