import {
  approvalStateOf,
  type Context,
  definePanel,
  defineTable,
  displayNameOf,
  type Entity,
  entityRow,
  type EntityView,
  findEntity,
  instant,
  integer,
  makePolicy,
  notice,
  statusCell,
  textCell,
} from '../../../core/index.ts';
import { catalogsOfBook } from '../books/catalogs.ts';
import { promotionOf } from '../carts/stored-promotions.ts';
import { BOOK, BOOK_LINK, bookIdOf, PROMOTION } from '../model.ts';
import { rulesOf } from '../rules/registry.ts';
import { cells, nameCell, proseCell, wordsCell } from '../views.ts';
import { readBack } from '../wording/sentence.ts';
import { Speaker } from '../wording/speaker.ts';
import { isApproved, promotionStatus } from './status.ts';

export const PROMOTIONS_PANEL = 'PromotionBookPromotions';

export async function sentenceFor(ctx: Context, entity: Entity): Promise<string> {
  return readBack(new Speaker(ctx), promotionOf(entity), await rulesOf(ctx));
}

export const promotionTable = defineTable({
  name: PROMOTIONS_PANEL,
  pages: [BOOK],
  rank: 200,
  paginate: 'PaginatePromotions',
  load: (ctx, { entity }, range) => ctx.store.relationships.targets(entity.Id, BOOK_LINK, ctx.audience, range),
  row: async (ctx, promotion) => ({
    ...entityRow(PROMOTION, promotion, [
      nameCell(ctx, promotion),
      textCell(ctx, 'Name', promotion.Name, { hidden: true }),
      proseCell(ctx, 'Sentence', await sentenceFor(ctx, promotion)),
      ...cells(ctx, { Priority: integer() }, { Priority: promotionOf(promotion).priority }),
      statusCell(ctx, promotionStatus(ctx, promotion)),
    ]),
    Policies: [makePolicy('RowPolicy', { HiddenActions: isApproved(promotion) ? ['DeletePromotion'] : [] })],
  }),
});

export async function searchRow(ctx: Context, hit: Entity): Promise<EntityView> {
  const book = hit.Type === PROMOTION ? await findEntity(ctx, bookIdOf(hit)) : undefined;
  return entityRow('SearchResult', hit, [
    textCell(ctx, 'EntityId', hit.Id, { hidden: true }),
    nameCell(ctx, hit),
    textCell(ctx, 'Name', hit.Name, { hidden: true }),
    textCell(ctx, 'Kind', ctx.t(`types.${hit.Type}`)),
    wordsCell(ctx, 'Book', book ? displayNameOf(ctx, book) : ''),
    ...cells(ctx, { ValidFrom: instant({ uiType: '' }), ValidTo: instant({ uiType: '' }) }, hit),
    statusCell(ctx, book ? promotionStatus(ctx, hit) : { Text: '', Tone: 'neutral' }),
  ]);
}

export const previewPanel = definePanel({
  name: 'Preview',
  pages: [PROMOTION],
  rank: 50,
  async content(ctx, { entity }) {
    const { disabledAt, gifts, benefits } = promotionOf(entity);
    const { benefits: known } = await rulesOf(ctx);
    const warnings = [
      (await catalogsOfBook(ctx, bookIdOf(entity))).length === 0 && ctx.t('promotions.errors.BookHasNoCatalog'),
      gifts.length > 0 && !benefits.some(({ Name }) => known.get(Name)?.gifts) && ctx.t('promotions.texts.GiftsUnused'),
      Number.isFinite(disabledAt) &&
        ctx.t('promotions.reasons.Disabled', { date: ctx.formats.instant(new Date(disabledAt)) }),
    ].filter((warning) => warning !== false);
    return {
      DisplayName: ctx.t('promotions.texts.InPlainWords'),
      Properties: [
        proseCell(ctx, 'Sentence', await sentenceFor(ctx, entity)),
        textCell(ctx, 'Status', approvalStateOf(entity), { hidden: true }),
      ],
      Policies: warnings.map((warning) => notice(warning, 'Warning')),
    };
  },
});
