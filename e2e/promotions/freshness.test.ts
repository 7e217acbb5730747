import { expect, test } from 'vitest';
import { inTransaction } from '../../src/engine/core/context.ts';
import { storedPromotions } from '../../src/engine/plugins/promotions/carts/stored-promotions.ts';
import { startEngine } from '../support/engine.ts';
import { cartAmount, sharedMall, total } from './shop.ts';

const mall = sharedMall();

test('promotions are read once, and again after a write through any connection', async () => {
  const shop = await mall.shop();
  const item = await shop.item('A', '100');
  const id = await shop.promotion('Ten', { gives: cartAmount('10') });
  expect(await storedPromotions(mall.engine.ctx)).toBe(await storedPromotions(mall.engine.ctx));

  const other = await startEngine({ data: mall.engine.data });
  try {
    const manager = await other.as('elsewhere', 'Promotioner Manager');
    expect(total(await shop.calculate([item]))).toBe(90);
    await manager.run(id, 'DisablePromotion');
    expect(total(await shop.calculate([item]))).toBe(100);
  } finally {
    await other.stop();
  }
  await shop.promotion('Five', { gives: cartAmount('5') });
  expect(total(await shop.calculate([item]))).toBe(95);
});

test('what a failed transaction saw is not served afterwards', async () => {
  const id = await (await mall.shop()).draft('Kept');
  const failing = inTransaction(mall.engine.ctx, async (ctx) => {
    await ctx.store.entities.remove(id);
    throw new Error(`Seen: ${(await storedPromotions(ctx)).byId.has(id)}`);
  });
  await expect(failing).rejects.toThrow('Seen: false');
  expect((await storedPromotions(mall.engine.ctx)).byId.has(id)).toBe(true);
});
