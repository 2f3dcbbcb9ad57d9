// Scores `sentences` against labelled paragraphs: F1 over the boundaries inside each paragraph.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type SentenceOptions, sentences } from '@wordwright/tokeniser';

interface Paragraph {
  sentences: string[];
  joiner: string;
}

/** The lowest F1 that passes on the development sets of Universal Dependencies. */
const FLOORS = {
  de: { without: 97.7, with: 98.5 },
  en: { without: 90.0, with: 90.0 },
  es: { without: 98.2, with: 98.3 },
  fr: { without: 98.4, with: 98.6 },
  ja: { without: 99.6, with: 99.7 },
  ru: { without: 98.6, with: 98.7 },
  zh: { without: 99.5, with: 99.5 },
};

/** Each boundary is known by the length of the text before it, without white space. */
function boundaries(split: readonly string[]): Set<number> {
  let length = 0;
  const found = new Set<number>();
  for (const sentence of split.slice(0, -1)) {
    length += sentence.replace(/\s/g, '').length;
    found.add(length);
  }
  return found;
}

function scoreF1(paragraphs: readonly Paragraph[], options: SentenceOptions): number {
  let shared = 0;
  let total = 0;
  for (const paragraph of paragraphs) {
    const expected = boundaries(paragraph.sentences);
    const found = boundaries(sentences(paragraph.sentences.join(paragraph.joiner), options));
    shared += [...found].filter((boundary) => expected.has(boundary)).length;
    total += expected.size + found.size;
  }
  return (200 * shared) / total;
}

function readParagraphs(path: string): Paragraph[] {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line));
}

/** Prints the scores for `sentences/<language>.jsonl` in the folder, and returns whether all reach their floors. */
export function checkSentences(vectorsFolder: string): boolean {
  const results = Object.entries(FLOORS).map(([language, floors]) => {
    const paragraphs = readParagraphs(join(vectorsFolder, 'sentences', `${language}.jsonl`));
    const without = scoreF1(paragraphs, {});
    const withLanguage = scoreF1(paragraphs, { language });
    const passes = without >= floors.without && withLanguage >= floors.with;
    console.log(
      `Sentences in ${language}: boundary F1 ${without.toFixed(2)} (floor ${floors.without}), ` +
        `with language ${withLanguage.toFixed(2)} (floor ${floors.with})${passes ? '' : ': TOO LOW'}`,
    );
    return passes;
  });
  return results.every(Boolean);
}
