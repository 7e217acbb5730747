import { test } from '@playwright/test';
import { createEntity, inTransaction, newComponent, newEntity } from '../../src/engine/core/index.ts';
import { COMPONENTS } from '../../src/engine/plugins/catalog/index.ts';
import { EndcapApp, expect } from '../../src/testing/index.ts';
import { startEngine } from '../support/engine.ts';
import { DASHBOARD, item } from './ids.ts';

const numbered = (prefix, count) =>
  Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(4, '0'));

test('the last of 5,000 items and of 500 variants is reached by paging and by search', async ({ page }) => {
  const engine = await startEngine({ demo: true, seed: false });
  try {
    const { Id: sourceId } = await inTransaction(engine.ctx, async (ctx) => {
      const parent = await createEntity(ctx, newEntity(ctx, 'Category', 'Shop-Screws'));
      const variants = numbered('size-', 500).map((Id) => newComponent(COMPONENTS.variant, { Id, Name: Id }));
      for (const id of numbered('screw-', 5000)) {
        const Components = id === 'screw-5000' ? [newComponent(COMPONENTS.variants, { Components: variants })] : [];
        const { Id } = await createEntity(ctx, newEntity(ctx, 'SellableItem', id, { Components }));
        await ctx.store.relationships.add({ type: 'CategoryToSellableItem', sourceId: parent.Id, targetId: Id });
      }
      return parent;
    });
    const app = new EndcapApp(page, engine.url);
    await app.signIn('merchandiser');
    await app.open(sourceId);
    await app.view('SellableItems').turnPage('last');
    await app.view('SellableItems').row(item('screw-5000')).open();
    await app.view('SellableItemVariants').turnPage('last');
    await expect(app.view('SellableItemVariants').row('size-0500').root).toBeVisible();

    await app.openTool(DASHBOARD);
    await expect((await app.search('size-0500')).row(item('screw-5000')).root).toBeVisible();
  } finally {
    await page.close();
    await engine.stop();
  }
});
