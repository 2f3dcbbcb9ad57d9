export function byId<Element extends HTMLElement = HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

export function query<Element extends HTMLElement = HTMLElement>(
  parent: HTMLElement,
  selector: string,
): Element {
  return parent.querySelector(selector) as Element;
}

/** Children that are strings become text nodes, so no user's text is ever parsed as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function showFigures(list: HTMLElement, figures: Record<string, string>): void {
  const tiles = Object.entries(figures).map(([label, value]) =>
    create('div', {}, create('dt', {}, label), create('dd', {}, value)),
  );
  list.replaceChildren(...tiles);
}

/** `1 group` or `1,200 groups`. */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** Shows the code that gives what a panel shows. */
export function showCode(panel: string, ...lines: string[]): void {
  byId(`${panel}-code`).textContent = lines.join('\n');
}

/** A string as it is written in JavaScript. */
export function literal(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** Replaces the errors or notices in a part of the page. */
export function showProblems(area: HTMLElement, kind: 'error' | 'notice', messages: readonly string[]): void {
  const paragraphs = messages.map((message) => create('p', { className: kind }, message));
  query(area, '.problems').replaceChildren(...paragraphs);
}
