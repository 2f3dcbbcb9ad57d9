import { byId } from './dom.ts';
import { setUpFiles } from './files.ts';
import { setUpDuplicates } from './panels/duplicates.ts';
import { setUpHighlights } from './panels/highlights.ts';
import { setUpNames } from './panels/names.ts';
import { setUpSpelling } from './panels/spelling.ts';
import { setUpStatistics } from './panels/statistics.ts';
import sampleText from './sample.txt?raw';
import sampleContacts from './sample-contacts.csv?raw';
import { createTextBox } from './text-box.ts';

const textPanels = [setUpStatistics(), setUpHighlights(), setUpSpelling((text) => textBox.edit(text))];
const textBox = createTextBox(byId('text-box'), byId('clear-text'), sampleText, (text) => {
  for (const update of textPanels) update(text);
});
const listBox = createTextBox(byId('list-box'), byId('clear-list'), sampleContacts, setUpDuplicates());
setUpFiles(textBox, listBox);
setUpNames();
