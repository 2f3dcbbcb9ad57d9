// What must work in every runtime. `load` is its way to import an entry. The test puts the same text in every format
// into ./documents.
const assert = require('node:assert');
const { readdirSync, readFileSync } = require('node:fs');

const LONG_TEXT = 'Déjà vu, déjà lu. '.repeat(5000);
const SCOPED = {
  node: '@wordwright/words-counted/node',
  prose: '@wordwright/prose',
  html: '@wordwright/highlight/html',
  english: '@wordwright/suggest/english',
};

// Values from the packages and from Node may belong to different realms, so they are compared as JSON.
const same = (actual, expected) => assert.equal(JSON.stringify(actual), JSON.stringify(expected));

module.exports = (load, { pdf }) => ({
  async 'every entry loads'() {
    for (const entry of JSON.parse(readFileSync('entries.json', 'utf8'))) {
      assert(Object.keys(await load(entry)).length > 0, entry);
    }
  },

  async 'long texts, buffers and patterns'() {
    const { countWords, createCounter, distance, highlight, textTotals, tokenise } = await load('wordwright');
    same(countWords(LONG_TEXT).top(1), [['déjà', 10_000]]);
    same(tokenise('John’s ﬁnal'), ["john's", 'final']);
    same(textTotals(LONG_TEXT).words, 20_000);
    const counter = createCounter();
    counter.write(Buffer.from(LONG_TEXT));
    same(counter.end().sentenceCount, 5000);
    const pattern = require('node:vm').runInNewContext('/b/');
    same(tokenise('a b', { exclude: pattern }), ['a']);
    same(highlight('a b', pattern), 'a <span class="highlight">b</span>');
    same(distance('ab'.repeat(999), 'ba'.repeat(999)), 2);
  },

  async 'spellings and duplicates'() {
    const { didYouMean, findDuplicates } = await load('wordwright');
    same(didYouMean('isntall', ['list', 'install']), 'install');
    same(findDuplicates(['Jon Smith', 'Ann Lee', 'Smith, John'])[0].indices, [0, 2]);
    for (const entry of ['wordwright/english', SCOPED.english]) {
      same((await load(entry)).createEnglishSuggester().suggest('teh')[0], 'the');
    }
  },

  async 'HTML is highlighted'() {
    for (const entry of ['wordwright/html', SCOPED.html]) {
      same((await load(entry)).highlightHtml('<b>a</b>', 'a'), '<b><span class="highlight">a</span></b>');
    }
  },

  async 'every format is read and counted'() {
    const names = readdirSync('documents').filter((name) => pdf || !name.endsWith('.pdf'));
    assert(names.length > 10);
    for (const name of names) {
      for (const entry of ['wordwright/prose', SCOPED.prose]) {
        const prose = await (await load(entry)).readProse(readFileSync(`documents/${name}`), { name });
        same([name, prose.trim()], [name, 'Rain fell']);
      }
      for (const entry of ['wordwright/node', SCOPED.node]) {
        same((await (await load(entry)).countFile(`documents/${name}`)).uniqueWords(), ['fell', 'rain']);
      }
    }
  },

  async 'legacy encodings, input errors and threads'() {
    const { countFile, countStream, InputError } = await load(SCOPED.node);
    same((await countStream([Buffer.of(0x8c, 0x63)], { encoding: 'euc-kr' })).uniqueWords(), ['똠']);
    const error = await countStream([Buffer.from('\x89PNG', 'latin1')]).catch((reason) => reason);
    same([error instanceof InputError, error.code], [true, 'NOT_TEXT']);
    same((await countFile('book.txt', { jobs: 2 })).wordCount, 240_000);
  },
});
