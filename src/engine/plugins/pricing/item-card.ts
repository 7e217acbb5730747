import {
  addBlock,
  type Context,
  defineSection,
  type Entity,
  findProperty,
  getForm,
  makePolicy,
  text,
} from '../../core/index.ts';
import { catalogNamesOf, EDITORS, ITEM, VARIANT } from '../catalog/index.ts';
import { bookNameFor } from './books.ts';
import { cardNamesOf } from './card-index.ts';
import { CARD_POLICY, cardNameOf } from './model.ts';

const ACTION = 'EditSellableItemPricing';

/** The catalog's list prices sit inside this panel. */
export const itemCardSection = defineSection({
  name: 'SellableItemPricing',
  pages: [ITEM, VARIANT],
  rank: 200,
  searchable: false,
  policy: CARD_POLICY,
  roles: EDITORS,
  action: ACTION,
  fields: { PriceCardName: text({ help: 'pricing.help.PriceCardName' }) },
  async doubts(ctx, _, { entity, holder }) {
    const card = cardNameOf(holder);
    // An item that an import is about to create is in no catalog yet, so nothing can be said of its card.
    if (card && (await ctx.store.entities.heads(entity.Id)).length === 0) return [];
    const isMissing = card && !(await usableCardNames(ctx, entity)).includes(card);
    return isMissing ? [ctx.t('pricing.SavedWithMissingCard', { card })] : [];
  },
});

/** The cards of the books that the item's catalogs use. */
async function usableCardNames(ctx: Context, item: Entity): Promise<string[]> {
  const names = new Set<string>();
  for (const catalog of await catalogNamesOf(ctx, item.Id)) {
    const book = await bookNameFor(ctx, catalog);
    for (const name of book ? await cardNamesOf(ctx, book) : []) names.add(name);
  }
  return [...names].sort(new Intl.Collator(ctx.locale).compare);
}

export const itemCardBlocks = [
  addBlock(getForm, {
    name: 'Pricing.SuggestCards',
    when: (_, { action }) => action.name === ACTION,
    async run(ctx, { subject, view }) {
      const property = findProperty(view, 'PriceCardName');
      const names = await usableCardNames(ctx, subject.entity);
      if (!property || names.length === 0) return;
      const List = names.map((Name) => ({ Name, DisplayName: Name, IsDefault: false }));
      property.UiType = 'Autocomplete';
      property.Policies.push(
        makePolicy('AvailableSelectionsPolicy', { List, AllowMultiSelect: false }),
        makePolicy('AutocompletePolicy', { AllowFreeText: true }),
      );
    },
  }),
];
