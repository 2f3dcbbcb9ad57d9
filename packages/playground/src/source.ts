// The text box, and the ways a text gets into it.
import { byId, formatNumber } from './dom.ts';
import { readTextFile } from './read-file.ts';
import sample from './sample.txt?raw';

/** Laying out a longer text would freeze the page, so the box then shows only its start. */
const MAX_EDITABLE = 50_000;
const PREVIEW = 5000;

export function showNote(note: string): void {
  byId('note').textContent = note;
}

export function setUpSource(onText: (text: string) => void): void {
  const box = byId<HTMLTextAreaElement>('text');
  const picker = byId<HTMLInputElement>('file');

  const load = (text: string, note = ''): void => {
    box.readOnly = text.length > MAX_EDITABLE;
    const shown = box.readOnly ? `${text.slice(0, PREVIEW)}…` : text;
    if (box.value !== shown) box.value = shown;
    if (box.readOnly) box.setSelectionRange(0, 0);
    const limit = `All of it is counted; the box shows the first ${formatNumber(PREVIEW)} characters.`;
    showNote(box.readOnly ? `${note} ${limit}` : note);
    onText(text);
  };
  const open = async (file: File): Promise<void> => {
    try {
      load(await readTextFile(file), `${file.name}.`);
    } catch (error) {
      showNote(`${file.name} ${(error as Error).message}; try the words-counted command.`);
    }
  };

  box.addEventListener('input', () => load(box.value));
  box.addEventListener('paste', (event) => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (!box.readOnly && pasted.length <= MAX_EDITABLE) return;
    event.preventDefault();
    load(
      box.readOnly
        ? pasted
        : box.value.slice(0, box.selectionStart) + pasted + box.value.slice(box.selectionEnd),
    );
  });
  byId('open').addEventListener('click', () => picker.click());
  byId('clear').addEventListener('click', () => {
    load('');
    box.focus();
  });
  picker.addEventListener('change', async () => {
    if (picker.files?.[0]) await open(picker.files[0]);
    picker.value = '';
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void open(file);
  });

  load(sample, 'After Lewis Carroll, Alice’s Adventures in Wonderland.');
}
