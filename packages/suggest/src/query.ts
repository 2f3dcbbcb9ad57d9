import { doubleMetaphone } from '@wordwright/double-metaphone';
import { plainForm } from '@wordwright/shared/spelling/forms';
import { caseOf, type LetterCase } from './letter-case.ts';

/** A word to find suggestions for, in each form that the search needs. */
export interface Query {
  /** The word in its standard form. */
  readonly word: string;
  readonly plain: string;
  readonly letterCase: LetterCase;
  /** Its distinct Double Metaphone keys. A word with no Latin letters has none. */
  readonly sounds: readonly string[];
}

export function createQuery(word: string): Query {
  const plain = plainForm(word);
  const sounds = [...new Set(doubleMetaphone(plain))].filter((sound) => sound !== '');
  return { word, plain, letterCase: caseOf(word), sounds };
}
