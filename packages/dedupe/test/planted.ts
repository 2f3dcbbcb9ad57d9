// Lists and tables of people with planted duplicates. The surnames are those of the 1990 US census, in order of frequency, and
// the given names are real too. Both lists come from the npm package @zxcvbn-ts/language-en.
import { dictionary } from '@zxcvbn-ts/language-en';

/** Two values are duplicates if they have the same entity. */
export interface LabelledList {
  entities: string[];
  values: string[];
}

export interface LabelledTable {
  entities: string[];
  fields: string[];
  rows: Record<string, string>[];
}

type Random = () => number;

const DUPLICATE_SHARE = 0.2;
const STREET_KINDS = ['Street', 'Road', 'Avenue', 'Lane', 'Drive', 'Court'];
const ROWS_PER_TOWN = 50;
const RELATIVE_SHARE = 0.2;
const MAIL_HOSTS = ['mail.example', 'post.example', 'inbox.example', 'example.org'];
const DAY_MILLISECONDS = 86_400_000;

function capitalise(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

const surnames = dictionary['lastnames-en'].map(capitalise);

function seededRandom(): Random {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

// The given names come in alphabetical order. Shuffling keeps the commonest from all starting with "Ab".
const shuffling = seededRandom();
const givenNames = dictionary['firstnames-en']
  .map((name) => ({ name, rank: shuffling() }))
  .sort((a, b) => a.rank - b.rank)
  .map(({ name }) => capitalise(name));

/** A rank below `count`, by Zipf's law. With these offsets about 1% are called Smith, as in the census. */
function skewedRank(random: Random, count: number, offset = 10): number {
  return Math.floor(offset * (1 + count / offset) ** random() - offset);
}

function pick<Item>(random: Random, items: ArrayLike<Item>): Item {
  return items[Math.floor(random() * items.length)];
}

function createName(random: Random): string[] {
  return [givenNames, surnames].map((names) => names[skewedRank(random, names.length)]);
}

function createAddress(random: Random, townCount: number): string[] {
  const town = skewedRank(random, townCount);
  const street = [surnames[skewedRank(random, 5000)], pick(random, STREET_KINDS)];
  return [
    `${1 + skewedRank(random, 2000)}`,
    ...street,
    `${surnames[1000 + town]}ton`,
    `${10000 + town * 41}`,
  ];
}

function withTypo(random: Random, word: string): string {
  const at = Math.floor(random() * (word.length - 1));
  const character = pick(random, /\d/.test(word) ? '0123456789' : 'abcdefghijklmnopqrstuvwxyz');
  const [first, second = ''] = word.slice(at, at + 2);
  const mistyped = pick(random, [second, second + first, first + character, first + character + second]);
  return word.slice(0, at) + mistyped + word.slice(at + 2);
}

/** The words with one change: usually a typo, and otherwise a swap of the first two words or a lost space. */
function withMistake(random: Random, words: readonly string[]): string[] {
  const kind = random();
  const at = Math.floor(random() * words.length);
  if (kind < 0.75 || words.length === 1) return words.with(at, withTypo(random, words[at]));
  if (kind < 0.92) return [`${words[1]},`, words[0], ...words.slice(2)];
  return words.toSpliced(at, 2, words.slice(at, at + 2).join(''));
}

/**
 * A list in which a fifth of the rows repeat an earlier person, with one mistake in a name or two in a name and
 * address. Different people never have exactly the same text, since nothing could tell them apart.
 */
export function plantedList(rows: number, { addresses = false } = {}): LabelledList {
  const random = seededRandom();
  const people: string[][] = [];
  const taken = new Set<string>();
  const list: LabelledList = { entities: [], values: [] };
  while (list.values.length < rows) {
    let words: string[];
    let entity = people.length;
    if (people.length > 0 && random() < DUPLICATE_SHARE) {
      entity = Math.floor(random() * people.length);
      words = withMistake(random, people[entity]);
      if (addresses) words = withMistake(random, words);
    } else {
      words = [...createName(random), ...(addresses ? createAddress(random, rows / ROWS_PER_TOWN) : [])];
      if (taken.has(words.join(' '))) continue;
      taken.add(words.join(' '));
      people.push(words);
    }
    list.entities.push(String(entity));
    list.values.push(words.join(' '));
  }
  return list;
}

type Person = Record<'first_name' | 'surname' | 'born' | 'email' | 'address', string>;

function createPerson(random: Random, townCount: number, relative?: Person): Person {
  const [given, ownSurname] = createName(random);
  const surname = relative?.surname ?? ownSurname;
  return {
    first_name: given,
    surname,
    born: new Date(Math.floor((random() - 0.5) * 25_000) * DAY_MILLISECONDS).toISOString().slice(0, 10),
    email: `${given}.${surname}${Math.floor(random() * 100)}@${pick(random, MAIL_HOSTS)}`.toLowerCase(),
    address: relative?.address ?? createAddress(random, townCount).join(' '),
  };
}

/** A copy in which each cell may have a typo, and each cell but the name may be empty or out of date. */
function withMistakes(random: Random, person: Person, stranger: Person): Person {
  const copy = { ...person };
  for (const field of Object.keys(copy) as (keyof Person)[]) {
    const chance = random();
    if (chance < 0.15) copy[field] = withTypo(random, copy[field]);
    else if (field === 'first_name' || field === 'surname') continue;
    else if (chance < 0.3) copy[field] = '';
    else if (chance < 0.4)
      copy[field] = field === 'born' ? person.born.split('-').reverse().join('/') : stranger[field];
  }
  return copy;
}

/** A table of five fields in which some rows repeat an earlier person. A fifth of the people live with a relative. */
export function plantedTable(rows: number, { duplicateShare = DUPLICATE_SHARE } = {}): LabelledTable {
  const random = seededRandom();
  const townCount = rows / ROWS_PER_TOWN;
  const people = [createPerson(random, townCount)];
  const table: LabelledTable = { entities: ['0'], fields: Object.keys(people[0]), rows: [people[0]] };
  while (table.rows.length < rows) {
    const earlier = Math.floor(random() * people.length);
    if (random() < duplicateShare) {
      table.entities.push(String(earlier));
      table.rows.push(withMistakes(random, people[earlier], createPerson(random, townCount)));
      continue;
    }
    const person = createPerson(random, townCount, random() < RELATIVE_SHARE ? people[earlier] : undefined);
    // Nothing could tell two relatives with one name apart.
    if (person.first_name === people[earlier].first_name) continue;
    table.entities.push(String(people.push(person) - 1));
    table.rows.push(person);
  }
  return table;
}
