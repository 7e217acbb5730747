import { defineSearchPanel, type Plugin } from '../../core/index.ts';
import { CATEGORY, groupSearchRow, ITEM, searchRow as itemSearchRow } from '../catalog/index.ts';
import { approval, approvalActions } from './authoring/approval.ts';
import { promotionDetails } from './authoring/details.ts';
import { itemListActions, itemListTables } from './authoring/item-lists.ts';
import { lifecycleActions } from './authoring/lifecycle.ts';
import { previewPanel, promotionTable, searchRow } from './authoring/lists.ts';
import { ruleActions } from './authoring/rule-actions.ts';
import { listFacts, rulePanels } from './authoring/rule-panels.ts';
import { addBook, bookDetails, bookTable } from './books/book.ts';
import { calendar } from './books/calendar.ts';
import { bookCatalogs } from './books/catalogs.ts';
import { stackingPanel } from './books/stacking.ts';
import { calculateRoute } from './carts/route.ts';
import { allocationTable, downloadCodes, newAllocation } from './coupons/allocations.ts';
import { deleteCouponsWithPromotion } from './coupons/ownership.ts';
import { addPrivateCoupon, groupDetails, privateCouponTable } from './coupons/private-coupons.ts';
import { publicCouponActions, publicCouponTable } from './coupons/public-coupons.ts';
import { entityTypes } from './entity-types.ts';
import { AUTHORS, BOOK, DASHBOARD, PROMOTION, SCOPES } from './model.ts';
import { builtInClaims } from './rules/registry.ts';
import { cartActions, cartTable } from './simulator/cart-actions.ts';
import { changesPanel } from './simulator/changes-panel.ts';
import { lineActions, lineFacts } from './simulator/line-actions.ts';
import { linePanel } from './simulator/line-panel.ts';
import { priceTable } from './simulator/price-table.ts';
import { adjustmentTable, totalsPanel, verdictTable } from './simulator/result-panels.ts';
import { cartSettings, shopperSettings } from './simulator/saved-cart.ts';

// For plugins that add rules.
export { operator, operatorName } from './rules/comparisons.ts';
export * as parameters from './rules/parameters.ts';
export { addPromotionRules, listRules, type RuleSet } from './rules/registry.ts';
export { type Benefit, defineBenefit, defineQualification, type Parameter, type Qualification } from './rules/rule.ts';

// For plugins that bring data.
export { createPromotion } from './authoring/lifecycle.ts';
export { newBook } from './books/book.ts';
export { addPublicCoupon } from './coupons/public-coupons.ts';
export { BOOK, PROMOTION, type StoredRule } from './model.ts';
export { newCart, saveResult } from './simulator/cart-actions.ts';

const tables = [
  ...[bookTable, promotionTable, ...itemListTables],
  ...[publicCouponTable, privateCouponTable, allocationTable],
  ...[cartTable, adjustmentTable, verdictTable, priceTable],
];
const settings = [stackingPanel, cartSettings, shopperSettings];

/** Books of promotions, their coupons, the cart calculation and its simulator. */
export const promotionsPlugin: Plugin = {
  name: 'promotions',
  dependsOn: ['catalog'],
  entityTypes,
  dashboards: [{ view: DASHBOARD, icon: 'percent', rank: 400, roles: AUTHORS }],
  sections: [bookDetails, promotionDetails],
  actions: [
    ...[addBook, ...bookCatalogs.actions],
    ...[...approvalActions, ...lifecycleActions, ...ruleActions, ...itemListActions],
    ...[...publicCouponActions, addPrivateCoupon, newAllocation, downloadCodes],
    ...[...cartActions, ...lineActions, ...settings.map(({ action }) => action)],
  ],
  queries: [...tables.map((table) => table.paging), ...bookCatalogs.queries, calendar.query],
  blocks: [
    defineSearchPanel(SCOPES.promotions, { pages: [DASHBOARD], rank: 100 }),
    ...[...tables, ...settings, calendar].map(({ panel }) => panel),
    ...[...bookCatalogs.blocks, previewPanel, ...rulePanels, approval.rejectionNotice],
    ...[groupDetails, deleteCouponsWithPromotion, linePanel, totalsPanel, changesPanel],
  ],
  searchScopes: [
    { name: SCOPES.promotions, entityTypes: [BOOK, PROMOTION], row: searchRow },
    // For the pickers, since a promotioner need not be a merchandiser.
    { name: SCOPES.items, entityTypes: [ITEM], roles: AUTHORS, row: itemSearchRow },
    { name: SCOPES.categories, entityTypes: [CATEGORY], roles: AUTHORS, row: groupSearchRow },
  ],
  facts: [listFacts, lineFacts, ...settings.map(({ facts }) => facts)],
  routes: [calculateRoute],
  claims: builtInClaims(),
};
