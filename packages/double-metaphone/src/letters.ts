// The table of letters. Each rule is given the position of its letter, adds what it sounds like to the keys, and
// returns how many letters it used. C, G and S have so many rules that each has a file of its own.
import { compileLetters, type Letter, type LetterTable } from '@wordwright/shared/letter-table';
import { has, isOneOf } from '@wordwright/shared/spelling';
import { letterC } from './letter-c.ts';
import { letterG } from './letter-g.ts';
import { letterS } from './letter-s.ts';
import { isGermanic, isSlavoGermanic, isVowel, last, philips, run, say, sayEither } from './word.ts';

function letterD(at: number): number {
  if (has(at + 1, 'G')) return isOneOf(at + 2, 'IEY') ? say('J', 3) : say('TK', 2); // edge, edgar
  return say('T', has(at + 1, 'T') ? 2 : run(at)); // schmidt, dog
}

function letterH(at: number): number {
  return (at === 0 || isVowel(at - 1)) && isVowel(at + 1) ? say('H', 2) : 1; // hat, ahead; oh
}

function letterJ(at: number): number {
  if (has(0, 'SAN ')) return say('H', 1); // San Jacinto
  if (has(at, 'JOSE')) return at === 0 && (last === 3 || has(4, ' ')) ? say('H', 1) : sayEither('J', 'H', 1); // Jose, Joseph
  const used = philips ? run(at) : 1; // hajji
  if (at === 0) return sayEither('J', 'A', used); // jankelowicz, to meet yankelovich
  if (isVowel(at - 1) && isOneOf(at + 1, 'AO') && !isSlavoGermanic()) return sayEither('J', 'H', 1); // bajador
  if (at === last) return sayEither('J', '', 1); // raj
  return isOneOf(at + 1, 'LTKSNMBZ') || isOneOf(at - 1, 'SKL') ? run(at) : say('J', used); // dijkstra, object
}

function isSpanishLl(at: number): boolean {
  if (at === last - 2 && (has(at - 1, 'ILLO') || has(at - 1, 'ILLA') || has(at - 1, 'ALLE'))) return true; // cabrillo
  return has(at - 1, 'ALLE') && (isOneOf(last, 'AO') || has(last - 1, 'AS') || has(last - 1, 'OS')); // gallegos
}

function lettersLl(at: number): number {
  return isSpanishLl(at) ? sayEither('L', '', 2) : say('L', 2); // bell
}

function letterM(at: number): number {
  const silentB = has(at - 1, 'UMB') && (at + 1 === last || has(at + 2, 'ER')); // thumb, plumber
  return say('M', silentB ? 2 : run(at));
}

function letterP(at: number): number {
  if (has(at + 1, 'H')) return say('F', 2); // phone
  return say('P', has(at + 1, 'B') ? 2 : run(at)); // campbell, pot
}

function letterT(at: number): number {
  if (has(at + 1, 'ION') || has(at + 1, 'IA') || has(at + 1, 'CH')) return say('X', 3); // nation, martian, watch
  if (has(at + 1, 'H') || has(at + 1, 'TH')) {
    const hard = has(at + 2, 'OM') || has(at + 2, 'AM') || isGermanic(); // thomas, thames, von Roth
    return hard ? say('T', 2) : sayEither('0', 'T', 2); // smith, matthew
  }
  return say('T', has(at + 1, 'D') ? 2 : run(at)); // outdo, top
}

function isWicz(at: number): boolean {
  return has(at + 1, 'ICZ') || has(at + 1, 'ITZ');
}

function initialW(): number {
  if (has(1, 'H')) return say('A', 1); // whale
  if (!isVowel(1)) return 1; // wladyslaw
  sayEither('A', 'F', 1); // wasserman, to meet vasserman
  return !philips && isWicz(0) ? sayEither('TS', 'FX', 4) : 1; // witzel
}

function letterW(at: number): number {
  if (has(at + 1, 'R')) return say('R', 2); // awry
  if (at === 0) return initialW();
  const polish = has(at + 1, 'SK') && isOneOf(at - 1, 'EO') && isOneOf(at + 3, 'IY'); // jankowski
  if (polish || (at === last && isVowel(at - 1)) || has(0, 'SCH')) return sayEither('', 'F', 1); // arnow, schwartz
  return isWicz(at) ? sayEither('TS', 'FX', 4) : 1; // filipowicz, lawn
}

function letterX(at: number): number {
  if (at === last && (has(at - 2, 'AU') || has(at - 2, 'OU'))) return 1; // breaux
  return say('KS', has(at + 1, 'C') ? 2 : run(at)); // excel, box
}

function letterZ(at: number): number {
  if (has(at + 1, 'H')) return say('J', 2); // zhao
  const italian = has(at + 1, 'Z') && isOneOf(at + 2, 'OIA'); // pizza
  const german = at > 0 && !has(at - 1, 'T') && isSlavoGermanic(); // kurz
  return italian || german ? sayEither('S', 'TS', run(at)) : say('S', run(at));
}

/** A letter with one sound, whether single or doubled. */
function plain(letter: string, sound: string): Letter {
  return [sound, letter, () => say(sound, 2)];
}

export function compileTable(): LetterTable {
  return compileLetters({
    B: plain('B', 'P'), // rabbit
    C: ['K', 'CEGHIKQYZ ', letterC],
    D: ['T', 'DGT', letterD],
    F: plain('F', 'F'), // coffee
    G: ['K', 'EGHILNY', letterG],
    H: ['', 'AEIOUY', letterH],
    J: letterJ,
    K: plain('K', 'K'), // trekking
    L: ['L', 'L', lettersLl],
    M: ['M', 'BM', letterM],
    N: plain('N', 'N'), // dinner
    P: ['P', 'BHP', letterP],
    Q: plain('Q', 'K'), // queen
    R: plain('R', 'R'), // carry
    S: ['S', 'CHILSZ', letterS],
    T: ['T', 'CDHIT', letterT],
    V: plain('V', 'F'), // savvy
    W: letterW,
    X: letterX,
    Z: letterZ,
    ç: () => say('S', 1), // françois
    ñ: () => say('N', 1), // muñoz
  });
}
