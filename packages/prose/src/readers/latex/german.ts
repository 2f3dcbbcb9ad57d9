// With babel's German, a quotation mark and the character after it are short for an umlaut, a hyphen and the like.

const GERMAN = /^(?:n?(?:german|austrian|swissgerman)b?|german-\w+)$/;
const LANGUAGE_SETUP =
  /\\(?:documentclass|usepackage|RequirePackage)\s*(?:\[([^\]]{0,1000})\]\s*)?\{([^{}]{1,200})\}/g;

/** What each character stands for after the mark. Before a doubled consonant, the mark only guides hyphenation. */
export const GERMAN_SHORTHANDS: Readonly<Record<string, string | undefined>> = {
  ...{
    a: 'ä',
    o: 'ö',
    u: 'ü',
    e: 'ë',
    i: 'ï',
    A: 'Ä',
    O: 'Ö',
    U: 'Ü',
    E: 'Ë',
    I: 'Ï',
    s: 'ß',
    z: 'ß',
    S: 'SS',
    Z: 'SZ',
  },
  ...{ '`': '„', "'": '“', '<': '«', '>': '»', '=': '-', '~': '-', '/': '/', '-': '', '|': '', '"': '' },
};
export const HYPHENATED_CONSONANTS = /ck|([flmnprt])\1/iy;

export function isGerman(language: string): boolean {
  return GERMAN.test(language.trim());
}

function listOf(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.replace(/\s/g, ''))
    .filter(Boolean);
}

/** Whether babel's main language is German. That is the last in its options, or else one in those of the class. */
export function startsInGerman(latex: string): boolean {
  if (!latex.includes('german') && !latex.includes('austrian')) return false;
  let isClassGerman = false;
  for (const [command, written = '', names] of latex.matchAll(LANGUAGE_SETUP)) {
    const options = listOf(written);
    const packages = listOf(names);
    if (command.startsWith('\\documentclass')) isClassGerman = options.some(isGerman);
    else if (packages.some(isGerman)) return true;
    else if (packages.includes('babel')) {
      const main = options.find((option) => option.startsWith('main='))?.slice('main='.length);
      const language = main ?? options.findLast((option) => !option.includes('='));
      return language === undefined ? isClassGerman : isGerman(language);
    }
  }
  return isClassGerman;
}
