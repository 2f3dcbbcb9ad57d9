// A word list without columns, where only a space stands between a word and any count.
import { type Entry, type ParsedList, toCount } from './entries.ts';

const COUNT_LAST = /^(?<word>.*\S) +(?<count>\d[\d.,]*)$/;
/** As `uniq -c` writes it. */
const COUNT_FIRST = /^(?<count>\d+) +(?<word>.+)$/;
/** When this share of the lines has a number, it is a count, whatever the words look like. */
const NEARLY_ALL = 0.9;
/** No list of products or versions is this long with a number on every line. */
const LONG_LIST = 100;

function splitAtSpace(line: string, layout: RegExp): Entry | undefined {
  const { word, count = '' } = layout.exec(line)?.groups ?? {};
  const value = toCount(count);
  return value === undefined ? undefined : [word, value];
}

/** "haus 900" is a word and its count, but "iPhone 15" is one entry. The list as a whole decides, and its capitals. */
export function parseLines(allLines: readonly string[]): ParsedList {
  const lines = /^word +count$/i.test(allLines[0] ?? '') ? allLines.slice(1) : allLines;
  const layout = lines.every((line) => COUNT_FIRST.test(line)) ? COUNT_FIRST : COUNT_LAST;
  const split = lines.map((line) => splitAtSpace(line, layout));
  const numbered = lines.filter((_, index) => split[index] !== undefined);
  const share = numbered.length / lines.length;
  const withCapitals = numbered.filter((line) => /\p{Lu}/u.test(line)).length;
  const example = JSON.stringify(numbered[0]?.slice(0, 60));

  if (share >= NEARLY_ALL || (share > 0.5 && withCapitals === 0)) {
    const entries = lines.map((line, index): Entry => split[index] ?? [line, 1]);
    if (lines !== allLines || numbered.length >= LONG_LIST) return { entries };
    const notice = `read ${example} as a word and its count; to keep such a line whole, add a tab and a count`;
    return { entries, doubtfulLines: numbered, notice: share < 1 || withCapitals > 0 ? notice : undefined };
  }
  const notice = `read ${example} as one entry; if the number is a count, put a tab before it`;
  return {
    entries: lines.map((line) => [line, 1]),
    notice: share > 0.5 || withCapitals < numbered.length ? notice : undefined,
  };
}
