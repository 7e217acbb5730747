import { expect, test } from 'vitest';
import { cartPercent, sharedMall } from '../promotions/shop.ts';
import { column } from '../support/api.ts';
import { decide, historyOf, inboxOf } from './support.ts';

const mall = sharedMall({ settings: { withoutPlugins: ['inventory'] } });

test('a promotion waits for its manager, and is approved from the inbox', async () => {
  const id = await (await mall.shop()).draft('Spring', { gives: cartPercent('10') });
  await mall.author.run(id, 'RequestPromotionApproval', { Comment: 'For March' });
  expect((await inboxOf(mall.approver)).ChildViews).toEqual([]);
  const queue = await inboxOf(mall.manager);
  expect(column(queue, 'Comment')).toEqual(['For March']);
  expect(await decide(mall.manager, queue, 'approve')).toEqual(['']);
  expect((await historyOf(mall.author, id))[0]).toMatch(/^Approved/);
  expect((await inboxOf(mall.manager)).ChildViews).toEqual([]);
});
