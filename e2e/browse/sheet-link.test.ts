import { expect, test } from 'vitest';
import { action, child, fill } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();

test('the product list opens as a sheet of what its filters find', async () => {
  const { editor } = scene;
  for (const [id, Brand] of [
    ['rake', 'A & B'],
    ['rakehead', 'C'],
    ['hoe', 'A & B'],
  ])
    await scene.item(id, { Brand });
  const filters = child(await editor.view('', 'ProductsDashboard'), 'ProductList');
  const [found] = (await editor.submit(fill(filters, { Term: 'rake', Brand: 'A & B' }))).Models;
  const { searchParams } = new URL(action(child(found, 'Products'), 'OpenSheet').EntityView, editor.url);
  const values = Object.fromEntries([...searchParams].map(([name, text]) => [name.replace('SheetRows.', ''), text]));
  const [shown] = (await editor.submit(fill(child(await editor.view('', 'Sheet'), 'SheetRows'), values))).Models;
  expect(new Set(JSON.stringify(shown).match(/Entity-SellableItem-\w+/g))).toEqual(
    new Set(['Entity-SellableItem-rake']),
  );
});
