import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { startEngine } from '../support/engine.ts';
import { productFile } from './import-data.ts';

export const title = '`endcap import` of a CSV file, beside a server on the same database (after `npm run build`)';

const SIZES = (process.env.IMPORT_ROWS ?? '10000,100000').split(',').map(Number);
const CATALOG = 'Entity-Catalog-Other';

async function importFile(data, file) {
  const usage = new URL('import-usage.js', import.meta.url).href;
  const words = ['--import', usage, 'dist/cli/main.js', 'import', file, '--catalog', 'Bench', '--json', '--data', data];
  const start = performance.now();
  const child = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'ignore', 'pipe'] });
  const [report, used] = (await Promise.all([child.stdout, child.stdio[3]].map(text))).map((it) => JSON.parse(it));
  if (report.errors.length > 0) throw new Error(report.errors[0]);
  return { ...used, seconds: (performance.now() - start) / 1000 };
}

function spread(times) {
  const sorted = times.toSorted((first, second) => first - second);
  return `${sorted[sorted.length >> 1].toFixed(0)} ms (longest ${sorted.at(-1).toFixed(0)})`;
}

async function measureImport(rows, hasVariants) {
  const engine = await startEngine();
  try {
    const api = await engine.as('mia', 'Merchandiser');
    await api.run('', 'AddCatalog', { Name: 'Other', DisplayName: 'Other' });
    const file = join(engine.data, 'products.csv');
    writeFileSync(file, productFile(rows, hasVariants));
    const [pages, saves] = [[], []];
    const timed = async (times, work) => {
      const start = performance.now();
      await work();
      times.push(performance.now() - start);
    };
    let isDone = false;
    const importing = importFile(engine.data, file).finally(() => (isDone = true));
    const browsing = (async () => {
      for (; !isDone; await pause(500)) {
        await timed(pages, () => api.view(CATALOG));
        await timed(saves, () => api.run(CATALOG, 'EditCatalog', { DisplayName: `Other ${saves.length}` }));
      }
    })();
    const [{ seconds, cpuSeconds, megabytes }] = await Promise.all([importing, browsing]);
    return {
      Time: `${seconds.toFixed(1)} s`,
      'Processor time': `${cpuSeconds.toFixed(1)} s`,
      'Peak memory': `${megabytes.toFixed(0)} MB`,
      'A page meanwhile': spread(pages),
      'A save meanwhile': spread(saves),
    };
  } finally {
    await engine.stop();
  }
}

export async function run() {
  const table = [];
  for (const [File, hasVariants] of [
    ['Plain items', false],
    ['Items with 3 variants', true],
  ]) {
    const results = [];
    for (const rows of SIZES)
      results.push([`${rows.toLocaleString('en')} rows`, await measureImport(rows, hasVariants)]);
    for (const Measure of Object.keys(results[0][1]))
      table.push({ File, Measure, ...Object.fromEntries(results.map(([size, result]) => [size, result[Measure]])) });
  }
  return table;
}
