import { monitorEventLoopDelay } from 'node:perf_hooks';
import { catalogSelection, exportProducts } from '../../src/engine/plugins/exports/index.ts';
import { openTable } from '../../src/engine/plugins/tabular/index.ts';
import { stockCategory } from '../sheet/support.ts';
import { startEngine } from '../support/engine.ts';

const ITEMS = 20_000;

export const title = `Exporting ${ITEMS.toLocaleString('en')} items, and reading the file's rows`;

export async function run() {
  const engine = await startEngine();
  const rows = [];
  async function time(name, work) {
    const [delay, start, cpu] = [monitorEventLoopDelay(), performance.now(), process.cpuUsage()];
    delay.enable();
    const result = await work();
    delay.disable();
    const { user, system } = process.cpuUsage(cpu);
    const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;
    const Time = seconds(performance.now() - start);
    rows.push({ '': name, Time, CPU: seconds((user + system) / 1000), 'Longest block': seconds(delay.max / 1e6) });
    return result;
  }
  try {
    const { ctx } = engine;
    await stockCategory(engine, 'Bench', ITEMS, { live: false });
    for (const format of ['csv', 'xlsx']) {
      const file = await time(`Export ${format}`, async () => exportProducts(ctx, await catalogSelection(ctx), format));
      await time(`Read ${format}`, () => openTable(file));
    }
    return rows;
  } finally {
    await engine.stop();
  }
}
