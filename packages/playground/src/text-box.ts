// A text area that takes typing, pasting and files, and stays responsive with a text of any length.
import { query, showProblems } from './dom.ts';
import { passageEnd } from './passages.ts';
import { createWorkerClient } from './worker-client.ts';
import type { OpenedFile } from './workers/read-file.ts';

// Laying out a longer text would freeze the page, so the box then shows only its start.
const MAX_LENGTH = 50_000;
const MAX_LINES = 1500;
const PREVIEW_NOTE = 'All of it is used, but only the start is shown, and it cannot be edited.';

export interface TextBox {
  readonly root: HTMLElement;
  open(file: File): void;
  /** Puts in a changed text, and keeps the place that is on show. */
  edit(text: string): void;
}

function isEditable(text: string): boolean {
  return text.length <= MAX_LENGTH && text.split('\n').length <= MAX_LINES;
}

/** `root` holds the text area, its note and its problems. `onText` receives the whole text. */
export function createTextBox(
  root: HTMLElement,
  clearButton: HTMLElement,
  sample: string,
  onText: (text: string) => void,
): TextBox {
  const area = query<HTMLTextAreaElement>(root, 'textarea');
  const note = query(root, '.note');
  const fileReader = createWorkerClient<{ file: File }, OpenedFile>(
    root,
    () => new Worker(new URL('./workers/read-file.ts', import.meta.url), { type: 'module' }),
    ({ name, text, notices }) => {
      replace(text, name);
      showProblems(root, 'notice', notices);
    },
  );

  function announce(text: string, fileName?: string): void {
    // A file that is still being read must not overwrite a newer text.
    fileReader.cancel();
    note.textContent = `${fileName ? `Opened ${fileName}.` : ''} ${area.readOnly ? PREVIEW_NOTE : ''}`.trim();
    showProblems(root, 'notice', []);
    onText(text);
  }

  function replace(text: string, fileName?: string): void {
    area.readOnly = !isEditable(text);
    area.value = area.readOnly ? `${text.slice(0, passageEnd(text, 0))}…` : text;
    area.setSelectionRange(0, 0);
    area.scrollTop = 0;
    announce(text, fileName);
  }

  /** The browser handles a paste or a drop itself, with undo, unless the result is too long to edit. */
  function insertIfLong(event: Event, transfer: DataTransfer | null): void {
    const inserted = transfer?.getData('text');
    if (!inserted) return;
    const { value, selectionStart, selectionEnd, readOnly } = area;
    const text = readOnly ? inserted : value.slice(0, selectionStart) + inserted + value.slice(selectionEnd);
    if (!readOnly && isEditable(text)) return;
    event.preventDefault();
    replace(text);
  }

  area.addEventListener('input', () => announce(area.value));
  area.addEventListener('paste', (event) => insertIfLong(event, event.clipboardData));
  area.addEventListener('drop', (event) => insertIfLong(event, event.dataTransfer));
  clearButton.addEventListener('click', () => {
    replace('');
    area.focus();
  });
  replace(sample.trimEnd());

  return {
    root,
    edit(text) {
      const { scrollTop } = area;
      replace(text);
      area.scrollTop = scrollTop;
    },
    open(file) {
      fileReader.cancel();
      fileReader.send({ file });
    },
  };
}
