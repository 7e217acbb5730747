import {
  type ActionView,
  addBlock,
  type Context,
  finishSearch,
  listActions,
  makePolicy,
  missingRole,
  pagePath,
  readOnlyEnvironment,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { EDITORS, ITEM, SCOPES, variantsOf } from '../catalog/index.ts';
import { EDIT_VIEW, TRANSLATION_VIEW } from './pages.ts';
import { EDIT_PANEL, TRANSLATION_PAGES } from './panels.ts';

const EDIT = 'OpenSheet';
const VARIANTS_PANEL = 'SellableItemVariants';

function link(ctx: Context, Name: string, path: string): ActionView {
  const obstacle = missingRole(ctx, EDITORS) ?? readOnlyEnvironment(ctx);
  const DisplayName = ctx.t(`actions.${Name}.label`);
  const DisabledReason = obstacle && ctx.t(obstacle.key, obstacle.values);
  return {
    ...{ Name, DisplayName, Description: '', IsEnabled: !obstacle, RequiresConfirmation: false },
    ...{ ConfirmationMessage: '', UiHint: 'RelatedList', EntityView: path, Icon: 'spreadsheet' },
    Policies: [
      makePolicy('ActionPolicy', {
        Target: 'view',
        ShortLabel: Name === EDIT ? DisplayName : undefined,
        DisabledReason,
      }),
    ],
  };
}

const onPages = addBlock(listActions, {
  name: 'Sheet.Links',
  run(ctx, { subject: { page, loaded }, panel, actions }) {
    if (!loaded) return;
    const path = (viewName: string): string => pagePath({ viewName, entityId: loaded.Id });
    const isOfGroup = panel === SUMMARY_VIEW && TRANSLATION_PAGES.includes(page);
    if (isOfGroup || (panel === VARIANTS_PANEL && page === ITEM && variantsOf(loaded).length > 0))
      actions.push(link(ctx, EDIT, path(EDIT_VIEW)));
    if (isOfGroup && ctx.shop.languages.length > 1)
      actions.push(link(ctx, 'OpenTranslationSheet', path(TRANSLATION_VIEW)));
  },
});

const onSearchResults = addBlock(finishSearch, {
  name: 'Sheet.SearchLink',
  when: (_, { scope, hits }) => scope === SCOPES.everything && hits.some(({ Type }) => Type === ITEM),
  run(ctx, { term, view }) {
    const query = new URLSearchParams({ [`${EDIT_PANEL}.Term`]: term }).toString();
    const Actions = [link(ctx, EDIT, `${pagePath({ viewName: EDIT_VIEW })}?${query}`)];
    view.Policies.push(makePolicy('ActionsPolicy', { Actions }));
  },
});

/** The list's item id is its filters, as a query string. */
const onProductList = addBlock(listActions, {
  name: 'Sheet.ProductListLink',
  when: (_, { panel }) => panel === 'Products',
  run(ctx, { subject, actions }) {
    const list = new URLSearchParams(subject.itemId);
    const query = new URLSearchParams({ [`${EDIT_PANEL}.Term`]: list.get('Term') ?? '' });
    list.delete('Term');
    query.set(`${EDIT_PANEL}.List`, list.toString());
    actions.push(link(ctx, EDIT, `${pagePath({ viewName: EDIT_VIEW })}?${query.toString()}`));
  },
});

export const linkBlocks = [onPages, onSearchResults, onProductList];
