import { beforeAll } from 'vitest';
import { child, value } from '../support/api.ts';
import { CATALOG, sharedScene } from '../support/scene.ts';

export const BOOK = 'Entity-PriceBook-Retail';
export const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();

/** The step that fills a tier grid, from pairs of quantity and price. */
export const cells =
  (...tiers) =>
  (grid) => ({
    ...grid,
    ChildViews: tiers.map(([quantity, price]) => ({
      Name: 'PriceCell',
      Properties: [
        { Name: 'Quantity', Value: quantity },
        { Name: 'Price', Value: price },
      ],
    })),
  });

export const model = (command, name) => command.Models.find((it) => it['@odata.type'].endsWith(`.${name}`));
export const sellPrice = (priced) => priced.Policies[0]?.SellPrice.Amount;
export const audit = (priced) => (priced.Components ?? priced.ChildComponents)[0].Messages.map(({ Text }) => Text);
export const variants = (priced) => Object.fromEntries(priced.Components[1].ChildComponents.map((it) => [it.Id, it]));
export const shownPrice = (panel) => JSON.parse(value(child(panel, 'CalculatedPrice'), 'SellPrice')).Amount;

/** The shared scene, with the book Retail serving its live catalog. */
export function pricingScene(options) {
  const scene = sharedScene(options);
  beforeAll(async () => {
    scene.pricer = await scene.engine.as('pat', 'Pricer');
    scene.manager = await scene.engine.as('max', 'Pricer Manager');
    await scene.admin.publish(CATALOG);
    await scene.pricer.run('', 'AddPriceBook', { Name: 'Retail' });
    await scene.pricer.run(BOOK, 'AssociateCatalog', { CatalogName: 'Garden' });
  });
  return Object.assign(scene, {
    card: async (Name) => (await scene.pricer.run(BOOK, 'AddPriceCard', { Name })).Models[0].EntityId,

    /** Gives the snapshot's id. Its tiers are in USD. */
    async snapshot(card, BeginDate, tiers, { tags = [], state = 'Approved' } = {}) {
      const { pricer, manager } = scene;
      const added = await pricer.run(card, 'AddPriceSnapshot', { BeginDate, IncludedTags: JSON.stringify(tags) });
      const itemId = model(added, 'PriceSnapshotAdded').PriceSnapshotId;
      if (tiers.length > 0)
        await pricer.run(card, 'SelectCurrency', [{ Currency: 'USD' }, cells(...tiers)], { itemId });
      if (state !== 'Draft') await pricer.run(card, 'RequestSnapshotApproval', {}, { itemId });
      if (state === 'Approved') await manager.run(card, 'ApproveSnapshot', {}, { itemId });
      return itemId;
    },

    async product(name, { list, card, tags = [] } = {}) {
      const id = await scene.item(name, { Tags: JSON.stringify(tags) });
      if (list) await scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: list });
      if (card) await scene.editor.run(id, 'EditSellableItemPricing', { PriceCardName: card });
      return id;
    },

    async priced(name, headers = {}, query = '') {
      return (await scene.pricer.with(headers).send('GET', `/api/SellableItems('Garden,${name},')${query}`)).body;
    },
  });
}
