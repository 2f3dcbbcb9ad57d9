// The rules for words as one regular expression: slow and plainly right.
const UNSPACED = String.raw`[[\p{L}\p{Nl}]&&[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}〆〱-〵〼ーｰﾞﾟ]]`;
const LETTER = String.raw`[[\p{L}\p{Nl}]--${UNSPACED}]`;
const INVISIBLE = String.raw`[\u00ad\u061c\u180e\u200c-\u200f\u2060\ufeff]`;
const JOINER = String.raw`['’\-\u2010\u2011\ufe63\uff0d]`;
const GAP = `${INVISIBLE}*(?:${JOINER}${INVISIBLE}*)?`;
const NUMBER_GAP = String.raw`(?<=\p{Nd})[.,](?=\p{Nd})`;

const word = (gap) => String.raw`[${LETTER}\p{Nd}](?:(?:${gap})[${LETTER}\p{Nd}\p{M}])*`;
const RUN = String.raw`(?<run>${UNSPACED}[${UNSPACED}\p{M}${INVISIBLE}]*)`;
const WORDS = new RegExp(`${RUN}|${word(GAP)}`, 'gv');
const WORDS_AND_NUMBERS = new RegExp(`${RUN}|${word(`${NUMBER_GAP}|${GAP}`)}`, 'gv');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'v');
const TRAILING_INVISIBLE = new RegExp(`${INVISIBLE}+$`, 'v');

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

function splitRun(run) {
  const words = [];
  for (const { segment } of segmenter.segment(run)) {
    if (STARTS_UNSPACED.test(segment)) words.push(segment);
    else words[words.length - 1] += segment;
  }
  return words.map((each) => each.replace(TRAILING_INVISIBLE, ''));
}

export function referenceNormalise(written, preserveCase = false) {
  const cleaned = written
    .replace(/[\u00ad\u061c\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/’/g, "'")
    .replace(/[\u2010\u2011\ufe63\uff0d]/g, '-')
    .normalize('NFC');
  return preserveCase ? cleaned : cleaned.replace(/İ/g, 'I').toLowerCase().normalize('NFC');
}

export function referenceTokenise(text, { numbers = false, preserveCase = false } = {}) {
  return [...text.matchAll(numbers ? WORDS_AND_NUMBERS : WORDS)]
    .flatMap((match) => (match.groups.run ? splitRun(match[0]) : [match[0]]))
    .filter((written) => numbers || /[\p{L}\p{Nl}]/u.test(written))
    .map((written) => referenceNormalise(written, preserveCase));
}
