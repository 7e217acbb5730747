import { expect, test } from 'vitest';
import { asSent, readView } from '../../src/protocol/client/received.ts';
import { child } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';

test('a page and a turned page are packed only on request, and say the same either way', async ({ onTestFinished }) => {
  const engine = await startEngine({ demo: true });
  onTestFinished(() => engine.stop());
  const plain = await engine.as('kim', 'Merchandiser');
  const packing = plain.with({ 'Endcap-Rows': 'packed' });
  const table = child(await plain.view('', 'ProductList'), 'Products');
  for (const ask of [(api) => api.view('', 'ProductList'), (api) => api.turnPage(table, 25, 50)]) {
    const [stock, packed] = [await ask(plain), await ask(packing)];
    expect(JSON.stringify(packed).length).toBeLessThan(JSON.stringify(stock).length / 2);
    expect(asSent(readView(packed))).toEqual(stock);
  }
});
