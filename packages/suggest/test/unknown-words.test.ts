import { expect, test } from 'vitest';
import { finderWith } from './checker.ts';

const english = await finderWith();
const unknownIn = (text, find = english) =>
  find(text)
    .map(({ word }) => word)
    .join(' ');

test.each([
  'getValue, APIs, CEOs, JSON, backend, roadmap, Kyiv, et al., per se, shorn, Rebecca, ratifications',
  "XMLHttpRequest QUnit ISs CORS's OWASP ECONNRESET FOOBARQUX THR pre-QUIC QUIC-based THEPARCEL",
  'zorp_qux zorp::qux zorp=qux zorp() --zorp-qux (--zorp) $zorp .zorprc ./zorp C:\\zorp @zorp/qux',
  'zorp.org zorp.txt zorp.json zorp.then() zorp.then.qux zorp.then/qux',
  'https://zorp/qux www.zorp (zorp@qux.org) git+ssh://zorp/qux file:///zorp/qux',
  'Et\nal. and Lee et al.’s',
])('nothing is unknown in %j', (text) => {
  expect(unknownIn(text)).toBe('');
});

test.each([
  ['RECIEVE', 'RECIEVE'],
  ['We arived.then left', 'arived'],
  ['(We arived.then.)', 'arived'],
  ["TEH WIHT UNTILL DEFINATLY RECIEVE'S", "TEH WIHT UNTILL DEFINATLY RECIEVE'S"],
  ['THe JSON-encodde', 'THe JSON-encodde'],
  ['I se et per, al', 'se et al'],
  ['_teh_ teh--teh teh(s) teh/teh', 'teh teh teh teh teh teh'],
  ['teh,https://example.org/a,b teh', 'teh teh'],
])('in %j, %s', (text, expected) => {
  expect(unknownIn(text)).toBe(expected);
});

test('an allowed word allows its regular forms, and a phrase allows its words only together', async () => {
  const find = await finderWith({ allow: ['serializer', 'zorpifier', 'Zorp del Quarp'] });
  expect(unknownIn("serializers zorpifiers Zorp del Quarp's, Quarp", find)).toBe('Quarp');
});

test('a dictionary of French allows elisions, and none of the phrases of English', async () => {
  expect(unknownIn("d'un ami, per se", await finderWith({ dictionary: ['un', 'ami'] }))).toBe('per se');
});
