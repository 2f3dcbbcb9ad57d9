// The words in the chart and in the spelling list are buttons that highlight them.
import { create } from './dom.ts';

let highlighted: readonly string[] = [];

export function wordButton(word: string, ...cells: Node[]): HTMLElement {
  const properties = { className: 'word', value: word, ariaPressed: String(highlighted.includes(word)) };
  return create('button', properties, create('bdi', {}, word), ...cells);
}

/** Shows the buttons of these words as pressed, and all others as released. */
export function pressWords(words: readonly string[]): void {
  highlighted = words;
  for (const button of document.querySelectorAll<HTMLButtonElement>('.word')) {
    button.ariaPressed = String(words.includes(button.value));
  }
}

export function onWordChosen(listener: (word: string, event: MouseEvent) => void): void {
  addEventListener('click', (event) => {
    const button = (event.target as Element).closest<HTMLButtonElement>('.word');
    if (button) listener(button.value, event);
  });
}
