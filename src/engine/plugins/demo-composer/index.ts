import { type Context, entityIdOf, inTransaction, type Plugin, saveEdit, writeSection } from '../../core/index.ts';
import { ITEM } from '../catalog/index.ts';
import { createTemplate, hostsOf, TEMPLATE, type TemplateDefinition, templateSections } from '../composer/index.ts';
import { approve, asApprover, asMerchandiser, CATALOG_ID, submit } from '../demo/index.ts';

const NAME = 'Drinkware';
const DAYS_AGO = 25;

const label = (DisplayName: string, de: string, fr: string, ja: string) => ({
  DisplayName,
  Labels: { 'de-DE': de, 'fr-FR': fr, 'ja-JP': ja },
});

const DRINKWARE: TemplateDefinition = {
  ...{ DisplayName: NAME, LinkedEntities: [], Tags: ['drinkware'], ItemDefinitions: [] },
  Sections: [
    {
      Name: NAME,
      ...label('Use and cleaning', 'Gebrauch und Reinigung', 'Usage et nettoyage', '使い方とお手入れ'),
      Fields: [
        {
          ...{ Name: 'Capacity', Type: 'System.Int64', Minimum: '1', Maximum: '5000' },
          ...label('Capacity in ml', 'Füllmenge in ml', 'Contenance en ml', '容量 ml'),
        },
        {
          ...{ Name: 'DishwasherSafe', Type: 'System.Boolean' },
          ...label('Dishwasher safe', 'Spülmaschinenfest', 'Passe au lave-vaisselle', '食洗機対応'),
        },
      ],
    },
  ],
};

const VALUES = {
  BT1905: { Capacity: 500, DishwasherSafe: true },
  MG1963: { Capacity: 300, DishwasherSafe: true },
};

async function fillIn(ctx: Context, productId: string, values: Record<string, unknown>): Promise<void> {
  const origin = await ctx.store.entities.find(entityIdOf(ITEM, productId), 'latest');
  // Someone's draft must not be approved along with these values.
  if (!origin?.Published) return;
  const item = structuredClone(origin);
  for (const section of templateSections(DRINKWARE, hostsOf(ctx)).filter(({ pages }) => pages.includes(ITEM)))
    writeSection(ctx, section, item, { values, changed: Object.keys(values) });
  await saveEdit(asMerchandiser(ctx, DAYS_AGO), origin, item);
  await submit(asMerchandiser(ctx, DAYS_AGO - 0.01), item.Id);
  await approve(asApprover(ctx, DAYS_AGO - 0.5), item.Id);
}

/** Gives the demo's bottles and mugs, once, a section from a template. */
export const demoComposerPlugin: Plugin = {
  name: 'demo-composer',
  dependsOn: ['catalog', 'demo', 'composer'],
  start: (outer) =>
    inTransaction(outer, async (ctx) => {
      if ((await ctx.store.entities.heads(CATALOG_ID)).length === 0) return;
      // History outlives its entity, so a template that was removed stays away.
      if ((await ctx.store.history.recent(entityIdOf(TEMPLATE, NAME), 1)).length > 0) return;
      if ((await ctx.store.entities.idsOfType(TEMPLATE)).length > 0) return;
      for (const [productId, values] of Object.entries(VALUES)) await fillIn(ctx, productId, values);
      await createTemplate(ctx, NAME, DRINKWARE);
    }),
};
