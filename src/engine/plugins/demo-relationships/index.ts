import { type Context, entityIdOf, inTransaction, newEntity, type Plugin } from '../../core/index.ts';
import { ITEM, RELATIONSHIP_DEFINITION } from '../catalog/index.ts';
import { asMerchandiser, CATALOG_ID, setText, type Text } from '../demo/index.ts';
import { addDefinition } from '../relationships/index.ts';

interface Sample {
  name: string;
  title: Text;
  description: string;
  /** Product ids: the targets of each source. */
  links: Record<string, string[]>;
}

const SAMPLES: Sample[] = [
  {
    name: 'Accessories',
    title: ['Accessories', 'Zubehör', 'Accessoires', 'アクセサリー'],
    description: 'What is offered with an item.',
    links: { TN1012: ['MT1510', 'LN5310', 'CF1610'], SV1720: ['CW1811', 'MG1963'] },
  },
  {
    name: 'RelatedItems',
    title: ['Related items', 'Ähnliche Artikel', 'Articles similaires', '関連商品'],
    description: 'What a shopper may choose instead.',
    links: { TN1012: ['TN1022', 'TN1032'], TN1022: ['TN1012'] },
  },
];

async function seed(ctx: Context, { name, title, description, links }: Sample): Promise<void> {
  const texts = newEntity(ctx, RELATIONSHIP_DEFINITION, name);
  setText(ctx, texts, 'DisplayName', title);
  const { DisplayName, Translations } = texts;
  const content = { DisplayName, Translations, RelationshipDescription: description, RenderList: true };
  await addDefinition(ctx, name, { source: ITEM, target: ITEM }, content);
  for (const [source, targets] of Object.entries(links)) {
    for (const target of targets) {
      const [sourceId, targetId] = [entityIdOf(ITEM, source), entityIdOf(ITEM, target)];
      const ends = await ctx.store.entities.headsOfAll([sourceId, targetId]);
      if (ends.size === 2) await ctx.store.relationships.add({ type: name, sourceId, targetId });
    }
  }
}

/** Gives the demo's catalog, once, accessories and related items. */
export const demoRelationshipsPlugin: Plugin = {
  name: 'demo-relationships',
  dependsOn: ['catalog', 'demo', 'relationships'],
  start: (outer) =>
    inTransaction(outer, async (ctx) => {
      const { entities } = ctx.store;
      if ((await entities.heads(CATALOG_ID)).length === 0) return;
      if ((await entities.idsOfType(RELATIONSHIP_DEFINITION)).length > 0) return;
      for (const sample of SAMPLES) await seed(asMerchandiser(ctx, 30), sample);
    }),
};
