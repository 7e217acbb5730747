import { defineSearchPanel, type Plugin } from '../../core/index.ts';
import { snapshotApproval } from './approval.ts';
import { bookCatalogs, defineBooks } from './books.ts';
import { calculationBlocks } from './calculation/blocks.ts';
import { indexCard } from './card-index.ts';
import { cardActions, cardDetails } from './cards.ts';
import { entityTypes, snapshotType } from './entity-types.ts';
import { nameSnapshotInHistory, snapshotFacts } from './history.ts';
import { itemCardBlocks, itemCardSection } from './item-card.ts';
import { legacyActions, legacyPanels } from './legacy-forms.ts';
import { BOOK, CARD, DASHBOARD, PRICERS } from './model.ts';
import { priceRoute } from './price-route.ts';
import { markCardPrices } from './readiness.ts';
import { searchRow } from './rows.ts';
import { sellPricePanel } from './sell-price-panel.ts';
import { PRICING_SETTING_NAMES, readPricingSettings } from './settings.ts';
import { snapshotPage } from './snapshot-page.ts';
import { snapshotActions } from './snapshots.ts';
import { tables } from './tables.ts';
import { gridActions } from './tier-grid.ts';

export { bookNameFor } from './books.ts';
export { newCard } from './cards.ts';
export { BOOK, bookId, newSnapshot, newTier } from './model.ts';
export { PRICING_SETTING_NAMES } from './settings.ts';

const SCOPE = 'PriceCardsScope';

function build(configured: unknown): Plugin {
  const settings = readPricingSettings(configured);
  const books = defineBooks(settings);
  return {
    name: 'pricing',
    dependsOn: ['catalog'],
    settingNames: PRICING_SETTING_NAMES,
    withSettings: build,
    entityTypes,
    partTypes: [snapshotType],
    dashboards: [{ view: DASHBOARD, icon: 'money', rank: 300, roles: PRICERS }],
    sections: [books.details, cardDetails, itemCardSection],
    actions: [
      ...[books.add, ...bookCatalogs.actions, ...cardActions],
      ...[...snapshotApproval.actions, ...snapshotActions, ...gridActions(settings), ...legacyActions(settings)],
    ],
    queries: [...tables.map((table) => table.paging), ...bookCatalogs.queries, sellPricePanel.query],
    blocks: [
      defineSearchPanel(SCOPE, { pages: [DASHBOARD], rank: 100 }),
      ...tables.map((table) => table.panel),
      ...[...bookCatalogs.blocks, ...snapshotPage, ...legacyPanels, snapshotApproval.rejectionNotice],
      ...[indexCard, markCardPrices, nameSnapshotInHistory],
      ...[...itemCardBlocks, sellPricePanel.panel, ...calculationBlocks(settings)],
    ],
    searchScopes: [{ name: SCOPE, entityTypes: [BOOK, CARD], row: searchRow }],
    facts: [snapshotFacts],
    routes: [priceRoute],
  };
}

/** Price books, their cards and dated snapshots, and the calculation of an item's sell price. */
export const pricingPlugin = build({});
