// The metadata that site generators and pandoc accept at the top of a Markdown file.
import { needHeapToParse } from '../../heap.ts';

const FENCED =
  /^(?:---(\w*)[ \t]*\n(?:([\s\S]*?)\n)??(?:---|\.\.\.)|(\+\+\+|;;;)[ \t]*\n(?:[\s\S]*?\n)??\3)[ \t]*(?:\n|$)/;
/** Hugo takes a JSON object with no fence. */
const JSON_OBJECT = /^\{[ \t]*\n[ \t]*"[\s\S]*?\n\}[ \t]*(?:\n|$)/;
/** Pandoc's title, author and date. */
const TITLE_BLOCK = /^(?:%(?: .*)?\n){1,3}(?=\n)/;

const YAML_KEY = /^(?:"[^"\n]*"|'[^'\n]*'|[^\s:#*>!][^:\n]{0,60})[ \t]*:(?:\s|$)|^[\p{L}\w$-]+:|^\{/u;
const YAML_OTHER = /^(?:[ \t#\]}]|- |$)/;

/** A text may also open with a rule. In YAML, the first entry has a key, and no paragraph starts with prose. */
function looksLikeYaml(body: string): boolean {
  needHeapToParse(body, { '\n': 48 });
  const firstEntry = body.split('\n').find((line) => !/^\s*(?:#|$)/.test(line));
  if (firstEntry === undefined || !YAML_KEY.test(firstEntry.trimStart())) return false;
  return body
    .split(/\n\n+/)
    .every((paragraph) => YAML_OTHER.test(paragraph) || paragraph[0] === '\n' || YAML_KEY.test(paragraph));
}

export function withoutFrontMatter(markdown: string): string {
  const text = markdown.replace(/^\n+/, '');
  const [fenced, language, body = '', otherFence] = FENCED.exec(text) ?? [];
  if (fenced && (language || otherFence || looksLikeYaml(body))) return text.slice(fenced.length);
  return text.replace(JSON_OBJECT, '').replace(TITLE_BLOCK, '');
}
