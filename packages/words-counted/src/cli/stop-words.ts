import { UsageError } from '@wordwright/cli-kit';

/** The lists go by three-letter codes. People also write `en` and `english`. */
function namesOf(code: string, inEnglish: Intl.DisplayNames): string[] {
  if (code === 'porBr') return ['porbr', 'pt-br'];
  const [short] = Intl.getCanonicalLocales(code);
  const english = inEnglish.of(code) ?? code;
  return [short, code, english.toLowerCase()];
}

export async function loadStopWords(language: string): Promise<string[]> {
  const lists = (await import('stopword')).default as unknown as Record<string, string[]>;
  const codes = Object.keys(lists).filter((key) => /^[a-z]{3}(?:Br)?$/.test(key));
  const inEnglish = new Intl.DisplayNames('en', { type: 'language' });
  const code = codes.find((each) => namesOf(each, inEnglish).includes(language.toLowerCase()));
  if (code === undefined) {
    const known = codes.map((each) => namesOf(each, inEnglish)[0]).sort();
    throw new UsageError(`--stop-words has no list for "${language}"; choose from ${known.join(' ')}`);
  }
  // The words of a listed phrase need not be stop words on their own.
  return lists[code].filter((word) => !word.includes(' '));
}
