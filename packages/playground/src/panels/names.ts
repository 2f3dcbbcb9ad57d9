import {
  diceCoefficient,
  distance,
  doubleMetaphone,
  jaroWinkler,
  metaphone,
  similarity,
  soundex,
} from 'wordwright';
import { alignCharacters } from '../align.ts';
import { byId, create, formatNumber, literal, showCode, showFigures } from '../dom.ts';

const PHONETIC_KEYS: Record<string, (name: string) => string[]> = {
  Soundex: (name) => [soundex(name)],
  Metaphone: (name) => [metaphone(name)],
  'Double Metaphone': (name) => [...new Set(doubleMetaphone(name))],
};

function keyRow(label: string, first: readonly string[], second: readonly string[]): HTMLElement {
  const isAlike = first.some((key) => key !== '' && second.includes(key));
  return create(
    'tr',
    {},
    create('th', { scope: 'row' }, label),
    ...[first, second].map((keys) => create('td', {}, create('code', {}, keys.join(' / ') || '–'))),
    create('td', { className: isAlike ? 'yes' : '' }, isAlike ? 'Yes' : 'No'),
  );
}

function showEdits(first: string, second: string): void {
  const columns = alignCharacters(first, second).map(([upper, lower]) =>
    create(
      'span',
      {},
      create(upper === lower ? 'span' : 'del', {}, upper),
      create(upper === lower ? 'span' : 'ins', {}, lower),
    ),
  );
  byId('edits').replaceChildren(...columns);
  byId('edits').ariaLabel = `${first} above ${second}, with the letters that differ marked`;
}

export function setUpNames(): void {
  const fields = ['first-name', 'second-name'].map((id) => byId<HTMLInputElement>(id));
  const show = (): void => {
    const [first, second] = fields.map((field) => field.value.trim().normalize());
    byId('keys').replaceChildren(
      ...Object.entries(PHONETIC_KEYS).map(([label, keys]) => keyRow(label, keys(first), keys(second))),
    );
    showEdits(first, second);
    showFigures(byId('scores'), {
      Distance: formatNumber(distance(first, second)),
      Similarity: formatNumber(similarity(first, second), 2),
      'Jaro-Winkler': formatNumber(jaroWinkler(first, second), 2),
      Dice: formatNumber(diceCoefficient(first, second), 2),
    });
    const [a, b] = [first, second].map(literal);
    showCode(
      'names',
      "import { distance, soundex } from 'wordwright';",
      `soundex(${a}); // ${literal(soundex(first))}`,
      `distance(${a}, ${b}); // ${distance(first, second)}`,
    );
  };
  for (const field of fields) field.addEventListener('input', show);
  show();
}
