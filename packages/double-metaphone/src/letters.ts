// The table of letters. Each rule is given the position of its letter, adds what it sounds like to the keys, and
// returns how many letters it used. C, G and S have so many rules that each has a file of its own.
import { codeAt, has, isOneOf } from '@wordwright/shared/spelling';
import { letterC } from './letter-c.ts';
import { letterG } from './letter-g.ts';
import { letterS } from './letter-s.ts';
import { isGermanic, isSlavoGermanic, isVowel, last, philips, run, say, sayEither } from './word.ts';

/** The rules for the start of a word. They use no letter when none applies. */
export function opening(): number {
  if (isVowel(0)) return say('A', 1); // otter
  if (has(0, 'X')) return say('S', 1); // xavier
  if (has(1, 'N') && isOneOf(0, 'GKP')) return 1; // gnome, knight, pneumatic
  return has(0, 'WR') || has(0, 'PS') ? 1 : 0; // wright, psalm
}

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

function letterL(at: number): number {
  if (!has(at + 1, 'L')) return say('L', 1); // leg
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

/** rogier, but not hochmeier. Either half of its ME or MA is enough for the namesake: so not crumbier or gaier. */
function isFrenchIer(at: number): boolean {
  if (at !== last || !has(at - 2, 'IE') || isSlavoGermanic()) return false;
  const afterM = has(at - 4, 'M');
  const afterVowel = isOneOf(at - 3, 'EA');
  return philips ? !(afterM && afterVowel) : !afterM && !afterVowel;
}

function letterR(at: number): number {
  return isFrenchIer(at) ? sayEither('', 'R', 1) : say('R', run(at));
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

// biome-ignore format: a table of letters reads best with one on each line
export function applyRule(at: number): number {
  switch (codeAt(at)) {
    case /* B */ 66: return say('P', run(at));
    case /* C */ 67: return letterC(at);
    case /* D */ 68: return letterD(at);
    case /* F */ 70: return say('F', run(at));
    case /* G */ 71: return letterG(at);
    case /* H */ 72: return letterH(at);
    case /* J */ 74: return letterJ(at);
    case /* K */ 75: return say('K', run(at));
    case /* L */ 76: return letterL(at);
    case /* M */ 77: return letterM(at);
    case /* N */ 78: return say('N', run(at));
    case /* P */ 80: return letterP(at);
    case /* Q */ 81: return say('K', run(at));
    case /* R */ 82: return letterR(at);
    case /* S */ 83: return letterS(at);
    case /* T */ 84: return letterT(at);
    case /* V */ 86: return say('F', run(at));
    case /* W */ 87: return letterW(at);
    case /* X */ 88: return letterX(at);
    case /* Z */ 90: return letterZ(at);
    case /* ç */ 231: return say('S', 1);
    case /* ñ */ 241: return say('N', 1);
    default: return 1;
  }
}
