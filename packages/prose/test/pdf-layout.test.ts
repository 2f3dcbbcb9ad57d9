import { describe, expect, test } from 'vitest';
import { readProse } from '../src/index.ts';
import { pdfStream } from './documents.ts';
import { at, backwards, drawn, lines, string, withActualText } from './pdf-pages.ts';

async function expectText(_name, pages, text, options) {
  const notices = [];
  expect(await readProse(drawn(pages, options), { onNotice: (notice) => notices.push(notice) })).toBe(text);
  expect(notices).toEqual([]);
}

const each = (cases) => test.each(cases)('%s', (name, pages, text) => expectText(name, pages, text));
const text = (operators) => `BT /F 10 Tf ${operators} ET `;
const show = (characters) => `${string(characters)} Tj`;
/** Glyphs, and steps back in thousandths of an em. */
const kerned = (...items) =>
  text(`50 700 Td [${items.map((item) => (typeof item === 'number' ? item : string(item))).join(' ')}] TJ`);

describe('operators', () => {
  // "ra" ends at x = 100, and each case must put "in" there.
  const start = at(90, 700, 'ra');
  each(
    Object.entries({
      Td: text(`60 600 Td 40 100 Td ${show('in')}`),
      TD: text(`100 800 Td 0 -50 TD T* ${show('in')}`),
      TL: text(`100 750 Td 50 TL ${string('in')} '`),
      Tm: text(`9 9 Td 1 0 0 1 100 700 Tm ${show('in')}`),
      cm: `1 0 0 1 40 0 cm 2 0 0 2 0 0 cm ${at(30, 350, 'in', '/F 5 Tf')}`,
      Q: `q 1 0 0 1 40 0 cm Q ${at(100, 700, 'in')}`,
      'a turn and its reverse': `0 1 -1 0 0 0 cm 0 -1 1 0 0 0 cm ${at(100, 700, 'in')}`,
      Ts: at(100, 650, 'in', '50 Ts'),
      Tz: at(80, 700, '  in', '200 Tz'),
      Tc: text(`80 700 Td 5 Tc ${show('\u200b\u200b')} 0 Tc ${show('in')}`),
      TJ: text(`80 700 Td 200 Tz [-1000 ${string('in')}] TJ`),
      'a negative size': text(`/F -10 Tf -1 0 0 -1 100 700 Tm ${show('in')}`),
    }).map(([name, content]) => [name, start + content, 'rain']),
  );

  test('a form has a matrix, and keeps its changes to itself', () =>
    expectText('', `${start} /X Do ${at(110, 700, 's')}`, 'rains', {
      objects: [pdfStream(at(50, 700, 'in'), '/Subtype/Form/BBox[0 0 600 800]/Matrix[1 0 0 1 50 0]')],
      resources: '/XObject<</X 5 0 R>>',
    }));

  test('a graphics state may set the font', () =>
    expectText('', `/S gs BT 50 700 Td ${show('rain')} ET`, 'rain', {
      resources: '/ExtGState<</S<</Font[3 0 R 10]>>>>',
    }));

  each([
    ['turned text', text(`0 1 -1 0 50 100 Tm ${show('one two')} 0 -12 Td ${show('three')}`), 'one two three'],
    ['text at two angles', at(50, 0, 'a') + text(`0 1 -1 0 0 55 Tm ${show('b')}`), 'a b'],
    ['vertical text', text(`/V 10 Tf 500 700 Td ${show('今天')} -12 0 Td ${show('下雨')}`), '今天下雨'],
    [
      'a gap in vertical text',
      text(`/V 10 Tf 500 700 Td [${string('今天')} 2000 ${string('下雨')}] TJ`),
      '今天 下雨',
    ],
    [
      'text off the page',
      [-90, 700].map((x) => at(x, 9, 'no')).join('') + at(9, -9, 'no') + at(9, 900, 'no') + at(-2, 9, 'a'),
      'a',
    ],
  ]);
});

describe('words', () => {
  each([
    ['kerning and gaps', kerned('ra', 80, 'i', -80, 'n', -150, 'fell'), 'rain fell'],
    ['a narrow space, and one that is taken back', kerned('a ', 440, 'ra ', 500, 'in'), 'a rain'],
    ['letters that are spaced out', at(50, 700, 'WINTER RAIN', '2 Tc'), 'WINTER RAIN'],
    ['the same without spaces', `2 Tc ${kerned('WINTER', -300, 'RAIN')}`, 'WINTER RAIN'],
    [
      'one word that is spaced out',
      at(50, 700, 'it ') + at(65, 700, 'really ', '2 Tc') + at(114, 700, ' fell'),
      'it really fell',
    ],
    ['a short word among spaced ones', at(50, 700, 'RAIN OF MAY', '2 Tc'), 'RAIN OF MAY'],
    ['uneven letter spacing', kerned('W', -200, 'A', -200, 'T', -50, 'E', -200, 'R', -200, 'S'), 'WATERS'],
    [
      'spaces that are drawn, and one that is not',
      kerned('a ', 200, 'b ', 200, 'c ', 200, 'd', -300, 'e'),
      'a b c d e',
    ],
    ['single letters', at(50, 700, 'a b c d e', '/F 10 Tf 50 Tz'), 'a b c d e'],
    ['three single letters', kerned('a', -300, 'b', -300, 'c'), 'a b c'],
    ['single letters before a word', kerned('a', -300, 'b', -300, 'c', -300, 'd', -300, 'of'), 'a b c d of'],
    ['single digits', at(50, 700, '1234', '2 Tc'), '1 2 3 4'],
    ['letters in cells', at(50, 700, 'abcd', '9 Tc'), 'a b c d'],
    [
      'justified ideographs',
      kerned('今', -300, '天下，', -300, '雨', -900, '了', -300, 'PDF'),
      '今天下，雨 了 PDF',
    ],
    ['a note mark', at(50, 700, 'Snow') + at(70, 704, '3', '/F 7 Tf'), 'Snow 3'],
    ['a note mark first', at(50, 704, '3', '/F 7 Tf') + at(53.5, 700, 'Snow'), '3 Snow'],
    ['a subscript', at(50, 700, 'CO') + at(60, 698, '2', '/F 7 Tf'), 'CO2'],
    [
      'a dropped capital',
      at(50, 676, 'O', '/F 40 Tf') + lines(['nce it', 'rained'], { x: 70 }),
      'Once it rained',
    ],
    [
      'cells that are drawn backwards',
      at(300, 700, 'price') + at(200, 700, 'colour') + at(50, 700, 'name'),
      'name colour price',
    ],
    [
      'a word that is filled in later',
      at(50, 700, 'it') + at(95, 700, 'all day') + at(65, 700, 'fell'),
      'it fell all day',
    ],
    ['a letter that is filled in later', at(50, 700, 'ra') + at(65, 700, 'n') + at(60, 700, 'i'), 'rain'],
    [
      'a cell that overflows',
      at(50, 700, 'a very long name') + at(83, 700, 'red and blue'),
      'a very long name red and blue',
    ],
    [
      'the same, drawn backwards',
      at(83, 700, 'red and blue') + at(50, 700, 'a very long name'),
      'a very long name red and blue',
    ],
    [
      'words that are drawn after other lines',
      at(65, 700, 'fell') + at(50, 688, 'all') + at(90, 688, 'long') + at(50, 700, 'it') + at(70, 688, 'day'),
      'it fell all day long',
    ],
    [
      'but not the next column',
      lines(['one', 'two']) + lines(['three', 'four'], { x: 75 }),
      'one two three four',
    ],
    ['nor text over other text', lines(['a b c', 'd']) + at(60, 700, 'efg'), 'a b c d efg'],
    ['a line under a large letter', at(100, 700, 'O', '/F 40 Tf') + at(50, 688, 'two'), 'O\n\ntwo'],
    ['a line that starts to the left', at(100, 700, 'one') + at(50, 693, 'two'), 'one two'],
    ['ligatures and look-alikes', at(50, 700, 'oﬃce 5\u00b5g\u00a0⼀⻓⻳'), 'office 5μg 一长龟'],
    ['invisible characters', at(50, 700, ['a\u200e', 'b\u200c', 'c']), 'ab\u200cc'],
    ['a soft hyphen that is drawn', lines(['a\u00adb won\u00ad', 'derful']), 'a-b wonderful'],
  ]);
});

describe('overprinting', () => {
  const twoLines = (x, y) => lines(['Annual report', 'for all'], { x, y });
  each([
    ['a line', at(50, 700, 'Annual report') + at(50.3, 700, 'Annual report'), 'Annual report'],
    ['a shadow above', twoLines(50, 701.5) + twoLines(51, 702.5), 'Annual report for all'],
    ['a shadow below', twoLines(50, 702.5) + twoLines(51, 701.5), 'Annual report for all'],
    ['one word, later', twoLines(50, 700) + at(85.3, 700, 'report'), 'Annual report for all'],
    ['each letter', kerned('a', 480, 'al', 480, 'll', 480, 'l'), 'all'],
    ['an accent', kerned('caf´', 500, '´', 500, 'e', 500, 'e'), 'café'],
    ['but not narrow letters', at(50, 700, 'all', '30 Tz'), 'all'],
    ['nor another word in the same place', at(50, 700, '2023') + at(50, 700, '2024'), '2023 2024'],
    ['nor the next line', lines(['no', 'no'], { spacing: 6 }), 'no no'],
    ['nor the next page', [at(50, 700, 'no'), at(50, 700, 'no')], 'no no'],
  ]);
});

describe('accents', () => {
  const marks = {
    '`': 'è',
    '´': 'é',
    '^': 'ê',
    ˆ: 'ê',
    '˜': 'ẽ',
    '¯': 'ē',
    '˘': 'ĕ',
    '˙': 'ė',
    '¨': 'ë',
    ˇ: 'ě',
    '˛': 'ę',
  };
  each([
    [
      'before their letters',
      kerned(...Object.keys(marks).flatMap((mark) => [mark, 500, 'e'])),
      Object.values(marks).join(''),
    ],
    ['after their letters', kerned('c', 500, '¸a', 500, '˚o', 500, '˝'), 'çåő'],
    ['on a letter without a dot', kerned('na¨', 500, 'ıve'), 'naïve'],
    ['on a capital', at(50, 702.5, '´') + at(50, 700, 'Etat'), 'État'],
    ['two on one letter', kerned('Viˆ', 500, '´', 500, 'et'), 'Viết'],
    ['after a narrow space', kerned('a ', 440, '´', 500, 'e'), 'a é'],
    ['under a letter', at(50, 700, 'Krs') + at(60, 698, '.') + at(65, 700, 't') + at(65, 698, ','), 'Krṣț'],
    ['a combining mark', at(50, 700, 'cafe\u0301s'), 'cafés'],
    ['but not beside a letter', at(50, 700, '`echo` don´t x^a ~e'), '`echo` don´t x^a ~e'],
    ['nor on another line', at(50, 700, '`') + at(50, 688, 'echo'), '` echo'],
    ['nor at the edge of a letter', kerned('`', 250, 'echo'), '`echo'],
    ['nor on a digit', kerned('1', 500, '`'), '1`'],
    ['nor a full stop under an arm', kerned('P', 400, '.'), 'P.'],
  ]);
});

describe('right to left', () => {
  const line = (...parts) => at(50, 700, parts.reverse().join(''));
  const fromItsStart = (glyphs) => glyphs.map((glyph, index) => at(100 - 5 * index, 700, glyph)).join('');
  each([
    ['Arabic', line(backwards('نزل المطر')), 'نزل المطر'],
    ['presentation forms', at(50, 700, 'ﺮﻄﻤﻟﺍ ﻝﺰﻧ'), 'نزل المطر'],
    ['a ligature', at(50, 700, ['م', 'لا', 'س']), 'سلام'],
    [
      'numbers',
      line(backwards('גשם '), '12.50', ' ', '30%', backwards(' ירד '), '١٢'),
      'גשם 12.50 30% ירד ١٢',
    ],
    [
      'Latin words',
      line(backwards('גשם ירד על '), 'Blue Ferry 2', backwards(' היום.')),
      'גשם ירד על Blue Ferry 2 היום.',
    ],
    [
      'Hebrew in English',
      at(50, 700, `They said ${backwards('ירד')} 12 ${backwards('גשם')} to us.`),
      'They said גשם 12 ירד to us.',
    ],
    [
      'a Latin line on a Hebrew page',
      lines([backwards('גשם ירד על העיר כל היום וכל הלילה'), `Blue Ferry ${backwards('ועל')}`]),
      'גשם ירד על העיר כל היום וכל הלילה ועל Blue Ferry',
    ],
    ['brackets by their meaning', line(backwards('גשם (חזק) ירד')), 'גשם (חזק) ירד'],
    ['brackets by their shape', line(backwards('גשם )חזק( ירד ]שוב[.')), 'גשם (חזק) ירד [שוב].'],
    ['marks before their letters', line(backwards('كَتَبَ هُوَ')), 'كَتَبَ هُوَ'],
    ['a mark after a narrow space', kerned(backwards(' بَ'), 440, backwards('كَ')), 'كَ بَ'],
    ['marks after their letters', at(50, 700, 'وَهُ بَتَكَ'), 'كَتَبَ هُوَ'],
    ['a word that is drawn from its start', fromItsStart(['كَ', 'تَ', 'بَ']), 'كَتَبَ'],
    ['the mirrored text of OCR', text(`-1 0 0 1 200 700 Tm ${show('גשם ירד')}`), 'גשם ירד'],
  ]);
});

describe('/ActualText', () => {
  const between = (content) => at(50, 700, 'of') + content + at(65, 700, 'ce');
  const glyph = at(60, 700, '#');
  each([
    ['a ligature', between(withActualText('fi', glyph)), 'office'],
    ['in PDFDocEncoding', between(`/Span<</ActualText(\\223)>>BDC ${glyph} EMC `), 'office'],
    ['in UTF-8', between(`/Span<</ActualText<efbbbfc3a9>>>BDC ${glyph} EMC `), 'oféce'],
    ['beside a number', between(`/Span<</ActualText(fi)/MCID 3>>BDC ${glyph} EMC `), 'office'],
    [
      'around other marks',
      between(withActualText('fi', `/A BMC EMC /P<</MCID 1>>BDC ${glyph} EMC `)),
      'office',
    ],
    ['a syllable', withActualText('कि', at(50, 700, 'िक')) + at(60, 700, 'ताब'), 'किताब'],
    [
      'a syllable that starts with a raised mark',
      at(45, 700, 'ก') + withActualText('น้', at(40, 712, '\u0e49') + at(50, 700, 'น')),
      'กน้',
    ],
    [
      'glyphs from right to left',
      at(45, 700, 'a') + withActualText('bc', at(55, 700, '#') + at(50, 700, '#')),
      'abc',
    ],
    [
      'a word on two lines',
      at(90, 700, 'a') +
        withActualText('wonder', at(100, 700, 'won-') + at(50, 688, 'der')) +
        at(70, 688, 'here'),
      'a wonder here',
    ],
    [
      'a soft hyphen',
      at(50, 700, 'Anglo') + withActualText('\u00ad', at(75, 700, '-')) + at(50, 688, 'Saxon'),
      'AngloSaxon',
    ],
    [
      'nothing',
      withActualText('', at(30, 700, '12')) + withActualText('no', '') + at(50, 700, 'rain'),
      'rain',
    ],
    ['a blank glyph', between(withActualText('\u200c', at(60, 700, ' '))), 'of\u200cce'],
    [
      'a soft hyphen that is not drawn',
      at(50, 700, 'ra') + withActualText('\u00ad', at(60, 700, ' ')) + at(60, 700, 'in'),
      'rain',
    ],
    ['a tab', between(withActualText('f\t\x07i', glyph)), 'off ice'],
    ['the key as text', at(50, 700, '/ActualText'), '/ActualText'],
  ]);
});

describe('paragraphs', () => {
  const CHINESE = ['今天早上下了一场大雨，我', '们只好留在家里工作，直到', '下午。'];
  const HINDI = ['यह किताब हिन्दी में लिखी गई है और', 'इसमें वर्षा की कई कहानियाँ हैं।'];
  const FULL = 'It fell on the town all day and all night';
  const hebrew = (y, right, line) => at(right - 5 * line.length, y, backwards(line));
  const HEBREW = 'גשם ירד על העיר כל היום וכל הלילה';
  each([
    [
      'Chinese with wide spacing',
      lines(CHINESE, { spacing: 32 }) + at(50, 580, '天晴了。'),
      `${CHINESE.join('')}\n\n天晴了。`,
    ],
    ['Hindi with wide spacing', lines(HINDI, { spacing: 20 }), HINDI.join(' ')],
    [
      'Chinese across pages',
      [at(50, 50, CHINESE[0]), at(50, 700, `${CHINESE[1]}。`), at(50, 700, '天晴')],
      `${CHINESE[0]}${CHINESE[1]}。\n\n天晴`,
    ],
    ['short lines of Chinese', lines(['今天', '明天', '后天'], { spacing: 20 }), '今天\n\n明天\n\n后天'],
    [
      'a heading in Chinese',
      lines([CHINESE[0], CHINESE[1].repeat(2)], { spacing: 20 }),
      `${CHINESE[0]}\n\n${CHINESE[1].repeat(2)}`,
    ],
    [
      'line ends in scripts without spaces',
      lines(['雨，', '𠀀𠀀', 'ที่', 'ລາວ', 'PDF', '雨']),
      '雨，𠀀𠀀ที่ລາວ PDF 雨',
    ],
    [
      'fonts with different spacing',
      lines(['a', 'b', 'c', 'd']) + lines([FULL, 'g'], { y: 600, spacing: 20, operators: '/G 10 Tf' }),
      `a b c d\n\n${FULL} g`,
    ],
    [
      'a font with only short lines',
      lines(['a', 'b', 'c']) + lines(['E', 'f'], { y: 600, spacing: 20, operators: '/G 10 Tf' }),
      'a b c\n\nE\n\nf',
    ],
    [
      'a heading in another font',
      lines(['a', 'b', 'c']) + at(50, 600, FULL, '/G 10 Tf') + at(50, 580, 'd'),
      `a b c\n\n${FULL}\n\nd`,
    ],
    [
      'entries that start in lower case',
      lines(['a', 'b', 'c', 'd', 'e']) +
        lines([`${FULL}.`, `${FULL.toLowerCase()}.`], { y: 600, spacing: 18 }),
      `a b c d e\n\n${FULL}.\n\n${FULL.toLowerCase()}.`,
    ],
    ['lines that are far apart', lines(['a', 'b'], { spacing: 50 }), 'a\n\nb'],
    ['a larger font', at(50, 700, 'Rain', '/F 12 Tf') + at(50, 688, 'fell'), 'Rain\n\nfell'],
    ['a short line', lines([FULL, 'long.', 'Then', 'it stopped']), `${FULL} long.\n\nThen it stopped`],
    ['a short first line', lines(['Rain', FULL]), `Rain\n\n${FULL}`],
    ['a full line', lines([`${FULL}.`, FULL]), `${FULL}. ${FULL}`],
    ['an indent', at(50, 700, `${FULL}.`) + at(60, 688, FULL), `${FULL}.\n\n${FULL}`],
    ['a hanging indent', at(50, 700, FULL) + at(60, 688, FULL), `${FULL} ${FULL}`],
    ['a last line on the right', hebrew(700, 300, `${HEBREW}.`) + hebrew(688, 300, 'די'), `${HEBREW}. די`],
    ['a short line on the right', hebrew(700, 300, 'די') + hebrew(688, 300, HEBREW), `די\n\n${HEBREW}`],
    [
      'an indent on the right',
      hebrew(700, 300, `${HEBREW}.`) + hebrew(688, 290, HEBREW),
      `${HEBREW}.\n\n${HEBREW}`,
    ],
  ]);
});
