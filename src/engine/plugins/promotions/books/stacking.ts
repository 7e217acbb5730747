import { choice, type Entity } from '../../../core/index.ts';
import type { Stacking } from '../calculation/types.ts';
import { BOOK } from '../model.ts';
import { defineSettingsPanel } from '../settings-panel.ts';
import { choicesOf } from '../views.ts';

export const DEFAULT_STACKING = { Stacking: 'Compounding', CombinedOrder: 'PercentFirst' };

export const stackingOf = (book: Entity): Stacking => ({
  isCombined: book.Stacking === 'Combined',
  amountsFirst: book.CombinedOrder === 'AmountFirst',
});

export const stackingPanel = defineSettingsPanel({
  name: 'PromotionBookStacking',
  page: BOOK,
  rank: 400,
  region: 'aside',
  action: 'EditPromotionBookStacking',
  warning: 'texts.TakesEffectAtOnce',
  fields: (ctx) => ({
    Stacking: choice(choicesOf(ctx, ['Compounding', 'Combined']), { required: true }),
    CombinedOrder: choice(choicesOf(ctx, ['PercentFirst', 'AmountFirst']), { required: true }),
  }),
});
