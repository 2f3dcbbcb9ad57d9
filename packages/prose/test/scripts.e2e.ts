// A page in each of several scripts, printed by Chromium and by LibreOffice, must give back its text.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { read } from './documents.ts';

/** The font and the two paragraphs of each language. */
const PAGES = {
  en: [
    'Noto Serif',
    'The first ferry finds its difficult way through the fog, and Zoë, who is off to the office, pays 12.50 for a coffee at the café (with a waffle).',
    'Nobody minds the rain, since it has fallen on the town every day for a fortnight.',
  ],
  ru: [
    'Noto Serif',
    'Сегодня утром прошёл сильный дождь, поэтому мы остались дома и работали до тех пор, пока небо над старой площадью не прояснилось.',
    'Вечером мы пошли на рынок и купили свежие овощи, яблоки и чёрный хлеб.',
  ],
  zh: [
    'Noto Sans CJK SC',
    '今天早上下了一场大雨，我们只好留在家里工作，直到下午天气转晴以后才出门去市场购买新鲜的蔬菜和水果，一路上看见长长的车队。',
    '西边的风很大，门口的马和鱼都不见了，每户人家都在等待黄昏。',
  ],
  hi: [
    'Noto Sans Devanagari',
    'यह किताब हिन्दी में लिखी गई है और इसमें वर्षा के दिनों की कई कहानियाँ हैं, जिन्हें विद्यार्थी प्रतिदिन अपने शिक्षक के साथ कक्षा में पढ़ते हैं।',
    'स्थिति बदलने पर कार्यक्रम फिर से शुरू हुआ और सभी मित्र बाज़ार चले गए।',
  ],
  ar: [
    'Noto Naskh Arabic',
    'نزل المطر على المدينة في الصباح فبقي الأولاد في البيت (حتى الساعة 12) ثم قالوا السلام عليكم وذهبوا إلى السوق لشراء الخبز والفاكهة.',
    'كَتَبَ الطَّالِبُ رسالة إلى شركة Blue Ferry في عام 2024 ولا يزال ينتظر الجواب.',
  ],
  he: [
    'Noto Sans Hebrew',
    'הבוקר ירד גשם חזק על העיר ולכן נשארנו בבית (עד השעה 12) ואחר כך הלכנו אל השוק כדי לקנות ירקות טריים ולחם לארוחת הערב.',
    'שָׁלוֹם אמר המוכר וחזר אל החנות הקטנה שלו ליד הנמל הישן.',
  ],
  th: [
    'Noto Sans Thai',
    'เช้านี้ฝนตกหนักมากพวกเราจึงต้องทำงานอยู่ที่บ้านจนกระทั่งท้องฟ้าแจ่มใสแล้วจึงออกไปซื้อผักและผลไม้ที่ตลาดน้ำใกล้แม่น้ำ',
    'ตอนเย็นเพื่อนของเรามากินข้าวด้วยกันที่ร้านเล็กริมคลอง',
  ],
};
const LANGUAGES = Object.keys(PAGES);

const folder = mkdtempSync(join(tmpdir(), 'wordwright-'));
const inFolder = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Starting a program takes longer than printing, so one document holds all the languages, each under a heading. */
beforeAll(() => {
  const sections = Object.entries(PAGES).map(([language, [font, ...paragraphs]]) => {
    const attributes = `lang="${language}" dir="${/ar|he/.test(language) ? 'rtl' : 'ltr'}"`;
    const style = `font-family: '${font}'; font-size: 14pt; line-height: 150%; margin: 0 2cm 1cm`;
    const body = paragraphs.map((text) => `<p ${attributes} style="${style}">${text}</p>`).join('');
    return `<h1 style="page-break-before: always">Language ${language}</h1>${body}`;
  });
  writeFileSync(join(folder, 'page.html'), `<!doctype html><meta charset="utf-8"><body>${sections.join('')}`);
});

const PRINTERS = {
  Chromium() {
    const flags = ['--headless', '--no-sandbox', '--no-pdf-header-footer', '--user-data-dir=chromium'];
    inFolder(process.env.CHROMIUM ?? 'chromium', ...flags, '--print-to-pdf=page.pdf', 'page.html');
  },
  LibreOffice() {
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    inFolder('soffice', profile, '--headless', '--convert-to', 'pdf:writer_web_pdf_Export', 'page.html');
  },
};

describe.each(Object.keys(PRINTERS))('%s', (printer) => {
  let printed = {};
  beforeAll(async () => {
    rmSync(join(folder, 'page.pdf'), { force: true });
    PRINTERS[printer]();
    printed = await read(readFileSync(join(folder, 'page.pdf')));
  });

  test('gives no notice', () => expect(printed.notices).toEqual([]));

  test.each(LANGUAGES)('%s', (language) => {
    const section = printed.text.split(/Language \w\w/)[LANGUAGES.indexOf(language) + 1];
    expect(section.trim().normalize()).toBe(PAGES[language].slice(1).join('\n\n').normalize());
  });
});
