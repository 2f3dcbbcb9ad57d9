import type { Answer } from './analysis.ts';
import { byId, create, formatNumber } from './dom.ts';

let drawn = '';

export function showChart(
  top: Answer['top'],
  terms: readonly string[],
  onChoose: (word: string) => void,
): void {
  const chart = byId('chart');
  // Drawing the same rows again would take the keyboard's focus from the one just chosen.
  if (JSON.stringify(top) !== drawn) {
    drawn = JSON.stringify(top);
    const rows = top.map(([word, count]) => {
      const bar = create('span', { className: 'length' });
      bar.style.width = `${(count / top[0][1]) * 100}%`;
      const cells = [
        create('bdi', {}, word),
        create('span', {}, bar),
        create('span', {}, formatNumber(count)),
      ];
      return create('li', {}, create('button', { value: word, onclick: () => onChoose(word) }, ...cells));
    });
    chart.replaceChildren(...rows);
  }
  for (const button of chart.querySelectorAll('button'))
    button.ariaPressed = String(terms.includes(button.value));
}
