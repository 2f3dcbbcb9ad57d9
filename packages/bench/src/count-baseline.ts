// The script that people write to count words.
import { readFileSync } from 'node:fs';

const text = readFileSync(process.argv[2], 'utf8');
const counts = new Map<string, number>();
for (const word of text.toLowerCase().match(/[\p{Alphabetic}'-]+/gu) ?? []) {
  counts.set(word, (counts.get(word) ?? 0) + 1);
}
const rows = [...counts].sort((a, b) => b[1] - a[1]).map(([word, count]) => `${word}\t${count}\n`);
process.stdout.write(rows.join(''));
