import { doubleMetaphone } from '@wordwright/double-metaphone';

/** A distinct word of the input, with what is needed to compare it quickly. */
export interface Word {
  readonly text: string;
  /** Whether it holds a digit, or is a Roman numeral or an email address. Such words must agree closely. */
  readonly isNumber: boolean;
  /** A bit for each character that it holds. One edit changes at most two bits. */
  readonly characters: number;
  /** Its primary Double Metaphone key, or an empty string for a number or a word in another script. */
  readonly sound: string;
  /** Whether it is a legal form, such as "Ltd". */
  isLegalForm: boolean;
  /** Whether it says little about which company is meant, as "the", "group" and "Ltd" do. */
  isFiller: boolean;
  /** Its position in the sorted vocabulary. */
  id: number;
  /** The number of distinct values that hold it. */
  count: number;
  /** How much it says about a value, from 0 to 1. */
  weight: number;
}

/** Longer words are not names, and match only when they are equal. */
export const MAX_WORD_LENGTH = 100;

const NUMBER = /[\p{N}@]|^(?=..)x{0,3}(?:ix|iv|v?i{0,3})$/u;

export function createWord(text: string): Word {
  const isNumber = NUMBER.test(text);
  let characters = 0;
  for (let index = 0; index < text.length; index++) characters |= 1 << text.charCodeAt(index);
  const sound = !isNumber && /^[a-z]{2,100}$/.test(text) ? doubleMetaphone(text)[0] : '';
  return {
    text,
    isNumber,
    characters,
    sound,
    isLegalForm: false,
    isFiller: false,
    id: 0,
    count: 0,
    weight: 0,
  };
}
