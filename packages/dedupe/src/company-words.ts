// The words of a company's name that say little about which company it is: "The", "Group", "Ltd", "GmbH".

const GENERIC_WORDS = 'the and und holding holdings group gruppe groupe grupo company companies cie co';
const LEGAL_FORMS = `corp corporation inc incorporated ltd limited llc llp plc pty pte pvt gmbh mbh ohg kgaa sarl sas
  srl ltda aps oyj aktiengesellschaft aktiebolag naamloze besloten vennootschap kabushiki kaisha ооо оао зао пао`;
/** These are also initials or names, as in "Smith, A. B.", so they are legal forms only in a list of companies. */
const SHORT_FORMS = 'ab ag as bv cv kg kk lp nv oy sa se sl spa';

const COMPANY_SHARE = 0.25;
/** A few values that end in "S. A." do not make a list of companies. */
const UNSEEN_VALUES = 20;

/** Matches any of the words, also when it is spelt letter by letter. */
function anyOf(...lists: string[]): string {
  const words = lists.flatMap((list) => list.split(/\s+/));
  return words.map((word) => [...word].join(' ?')).join('|');
}

const GENERIC_WORD = /* @__PURE__ */ (() => new RegExp(`^(?:${anyOf(GENERIC_WORDS)})$`))();
const LONG_FORM = /* @__PURE__ */ (() => new RegExp(`^(?:${anyOf(LEGAL_FORMS)})$`))();
const ANY_FORM = /* @__PURE__ */ (() =>
  new RegExp(`(?<=^| )(?:${anyOf(LEGAL_FORMS, SHORT_FORMS)})(?= |$)`, 'g'))();

/** Whether a text, whose words are joined by spaces, holds a legal form. */
function hasLegalForm(text: string): boolean {
  return text.search(ANY_FORM) >= 0;
}

export function isListOfCompanies(texts: readonly string[]): boolean {
  return texts.filter(hasLegalForm).length > COMPANY_SHARE * (texts.length + UNSEEN_VALUES);
}

/** Makes one word of each legal form that is spelt letter by letter: `akzo n v` gives `akzo nv`. */
export function withLegalFormsJoined(text: string): string {
  return text.replace(ANY_FORM, (form) => form.replaceAll(' ', ''));
}

export function isLegalForm(word: string, amongCompanies: boolean): boolean {
  return amongCompanies ? hasLegalForm(word) : LONG_FORM.test(word);
}

export function isGenericWord(word: string): boolean {
  return GENERIC_WORD.test(word);
}
