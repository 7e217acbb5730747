import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';

// Runs every *.bench.ts beside this file, or those whose names hold an argument. Each exports a `title`, and a `run`
// that gives the rows of a table.
const wanted = process.argv.slice(2);
const known = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.bench.ts'));
const files = known.filter((name) => wanted.length === 0 || wanted.some((part) => name.includes(part)));
if (files.length === 0) {
  console.error(`No benchmark matches “${wanted.join(' ')}”. There are: ${known.join(', ')}`);
  process.exit(1);
}

function printTable(rows) {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  for (const line of lines) console.log(`| ${line.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`,
);
for (const file of files) {
  const { title, run } = await import(new URL(file, import.meta.url).href);
  console.log(`\n${title}\n`);
  printTable(await run());
}
