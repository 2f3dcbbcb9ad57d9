export { highlightHtml } from './highlight-html.ts';
