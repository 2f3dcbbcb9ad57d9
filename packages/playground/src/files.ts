// The two ways to open a file: the picker, and drag and drop.
import { byId } from './dom.ts';
import type { TextBox } from './text-box.ts';

/** A table, or any file that is dropped on the list, goes into `list`. Every other file goes into `main`. */
export function setUpFiles(main: TextBox, list: TextBox): void {
  function open(file: File, chosen: TextBox): void {
    const box = /\.[ct]sv$/i.test(file.name) ? list : chosen;
    box.open(file);
    box.root.scrollIntoView({ block: 'nearest' });
  }

  const picker = byId<HTMLInputElement>('file');
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) open(picker.files[0], main);
    // Without this, choosing the same file again would not be a change.
    picker.value = '';
  });

  const boxFor = ({ target }: DragEvent): TextBox => (list.root.contains(target as Node) ? list : main);
  const outline = (target?: TextBox): void => {
    for (const box of [main, list]) box.root.classList.toggle('drop-target', box === target);
  };

  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    outline(boxFor(event));
  });
  addEventListener('dragleave', () => outline());
  addEventListener('drop', (event) => {
    outline();
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file, boxFor(event));
  });
}
