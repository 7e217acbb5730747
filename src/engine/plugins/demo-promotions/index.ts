import {
  type ApprovalState,
  type Context,
  createEntity,
  type Entity,
  entityIdOf,
  findEntity,
  type Holder,
  inTransaction,
  loadEntity,
  type Plugin,
  saveState,
  setApprovalState,
  textOf,
} from '../../core/index.ts';
import { CATALOG } from '../catalog/index.ts';
import { asApprover, asMerchandiser, CATALOG_ID, setText, type Text } from '../demo/index.ts';
import {
  addPublicCoupon,
  BOOK,
  createPromotion,
  newBook,
  newCart,
  PROMOTION,
  saveResult,
} from '../promotions/index.ts';
import { item, type Offer, OFFERS } from './offers.ts';

const BOOK_NAME = 'TrailAndFieldOffers';
const BOOK_ID = entityIdOf(BOOK, BOOK_NAME);
const DAY = 86_400_000;

const CARTS = [
  {
    DisplayName: 'First camping trip',
    ...{ Coupons: ['WELCOME10'], IsRegistered: true, FulfillmentFee: '9' },
    items: [item('TN1012', 'TN1012-MO'), item('HL5035', 'HL5035-OC'), item('PK2018', 'PK2018-RU-S')],
  },
  {
    DisplayName: 'Guest with a fleece',
    FulfillmentFee: '9',
    items: [item('JK4210W', 'JK4210W-SA-XS'), item('SV1710')],
  },
];

function inLanguages(ctx: Context, texts: Record<string, Text>): Partial<Entity> {
  const holder: Holder = { Id: '', Type: '' };
  for (const [field, text] of Object.entries(texts)) setText(ctx, holder, field, text);
  const stored = Object.keys(texts).map((field) => [field, textOf(holder, field)] as const);
  return { ...Object.fromEntries(stored), Translations: holder.Translations };
}

async function seedOffer(ctx: Context, offer: Offer): Promise<void> {
  const { name: Name, title, text, runs, qualifications = [], excluded, gift } = offer;
  const [ValidFrom, ValidTo] = runs.map((days) =>
    new Date((Math.floor(ctx.now.getTime() / DAY) + days) * DAY).toISOString(),
  );
  const daysAgo = offer.awaitsApproval ? 1 : 4 - Math.min(runs[0], 0);
  const author = asMerchandiser(ctx, daysAgo);
  await createPromotion(author, BOOK_NAME, {
    ...inLanguages(ctx, { DisplayName: title, DisplayText: text, DisplayCartText: title }),
    ...{ Name, ValidFrom, ValidTo, Priority: offer.priority ?? 100, IsExclusive: offer.isExclusive ?? false },
    Qualifications: qualifications.map((rule, index) => ({ ...rule, Id: `q${index + 1}` })),
    Benefits: [{ ...offer.benefit, Id: 'b1' }],
    Items: excluded ? [{ ItemId: excluded, Excluded: true }] : [],
    FreeGifts: gift ? [{ ItemId: gift }] : [],
  });

  const stored = (): Promise<Entity> => loadEntity(ctx, entityIdOf(PROMOTION, `${BOOK_NAME}-${Name}`));
  const move = async (actor: Context, state: ApprovalState, term: string): Promise<void> => {
    const [origin, moved] = [await stored(), await stored()];
    setApprovalState(moved, state);
    await saveState(actor, origin, moved, { term: `history.approval.${term}`, values: { name: title[0] } });
  };
  if (offer.coupon) await addPublicCoupon(author, await stored(), offer.coupon);
  await move(asMerchandiser(ctx, daysAgo - 0.1), 'ReadyForApproval', 'request');
  if (!offer.awaitsApproval) await move(asApprover(ctx, daysAgo - 1), 'Approved', 'approve');
}

async function seed(ctx: Context): Promise<void> {
  const book = newBook(asMerchandiser(ctx, 70), BOOK_NAME, {
    ...inLanguages(ctx, {
      DisplayName: ['Trail & Field offers', 'Trail & Field Angebote', 'Offres Trail & Field', 'Trail & Field の特典'],
      Description: [
        'All offers of the web shop',
        'Alle Angebote des Onlineshops',
        'Toutes les offres de la boutique',
        'オンラインショップのすべての特典',
      ],
    }),
  });
  await createEntity(asMerchandiser(ctx, 70), book);
  await ctx.store.relationships.add({ type: `${BOOK}To${CATALOG}`, sourceId: BOOK_ID, targetId: CATALOG_ID });
  for (const offer of OFFERS) await seedOffer(ctx, offer);

  // Saved while the daypack offer still ran, so that the first cart has a change to show.
  const earlier = asMerchandiser(ctx, 5);
  const tester = { ...earlier, effectiveDate: earlier.now };
  for (const { items, ...fields } of CARTS) {
    const Lines = items.map((itemId, index) => ({ id: `l${index + 1}`, itemId, quantity: 1, isGift: false }));
    await saveResult(tester, await createEntity(tester, newCart(tester, { ...fields, Lines, Currency: 'USD' })));
  }
}

/** Gives the demo catalog, once, a book of promotions and two saved carts. */
export const demoPromotionsPlugin: Plugin = {
  name: 'demo-promotions',
  dependsOn: ['catalog', 'demo', 'promotions'],
  start: (outer) =>
    inTransaction({ ...outer, audience: 'latest' }, async (ctx) => {
      const isTaken = (await ctx.store.relationships.to(CATALOG_ID, [`${BOOK}To${CATALOG}`])).length > 0;
      if (isTaken || (await findEntity(ctx, BOOK_ID))) return;
      if ((await findEntity(ctx, CATALOG_ID))?.CreatedBy === 'merchandiser') await seed(ctx);
    }),
};
