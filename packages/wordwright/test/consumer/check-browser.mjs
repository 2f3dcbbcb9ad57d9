function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(`${actual} is not ${expected}`);
}

/** Gives the page a function that tries the entries of a bundle. */
export function check(entries) {
  globalThis.checkPage = async () => {
    for (const [name, entry] of Object.entries(entries))
      same([name, Object.keys(entry).length > 0], [name, true]);
    same(entries.wordwright.countWords('Déjà vu, déjà lu. '.repeat(5000)).top(1), [['déjà', 10_000]]);
    same(
      entries['wordwright/html'].highlightHtml('<b>a</b>', 'a'),
      '<b><span class="highlight">a</span></b>',
    );
    same(entries['wordwright/dom'].highlightElement(document.body, 'rain').count, 1);
    same(entries['wordwright/english'].createEnglishSuggester().suggest('teh')[0], 'the');
    for (const name of ['rain.md', 'rain.docx', 'rain.pdf']) {
      const bytes = new Uint8Array(await (await fetch(`/documents/${name}`)).arrayBuffer());
      for (const entry of ['wordwright/prose', '@wordwright/prose']) {
        same((await entries[entry].readProse(bytes, { name })).trim(), 'Rain fell');
      }
    }
    return 'passed';
  };
}
