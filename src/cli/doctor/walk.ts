import { linkTarget, relatedListPath } from '../../protocol/client/adapters/links.ts';
import { offeredActions, sortActions } from '../../protocol/client/adapters/row-actions.ts';
import type { EngineClient, VersionedRequest } from '../../protocol/client/engine-client.ts';
import { type PageAddress, pagePath, parsePagePath } from '../../protocol/paths.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { sameName } from '../../protocol/views.ts';

const MOST_PAGES = 100;
const PAGES_OF_A_KIND = 3;

export interface Walk {
  pages: EntityView[];
  forms: EntityView[];
  unreadable: { path: string; error: unknown }[];
}

const within = (view: EntityView): EntityView[] => [view, ...view.ChildViews.flatMap(within)];
const isLink = (name: string): boolean => sameName(name, 'RelatedList');
const kindOf = ({ viewName = '', entityId = '' }: VersionedRequest): string =>
  `${viewName} ${entityId.split('-')[1] ?? ''}`;

function linksOn(page: EntityView): PageAddress[] {
  const paths = within(page).flatMap((view) => [
    ...view.Properties.filter(({ UiType }) => /link$/i.test(UiType)).map(
      (property) => linkTarget(property, view) ?? '',
    ),
    ...offeredActions(view)
      .filter(({ UiHint }) => isLink(UiHint))
      .map(relatedListPath),
  ]);
  return paths.flatMap((path) => parsePagePath(path) ?? []);
}

function formsOn(page: EntityView): VersionedRequest[] {
  return within(page).flatMap((view) =>
    offeredActions(view).flatMap((action) => {
      const { Name: forAction, EntityView: viewName } =
        findPolicy(action, 'MultiStepActionPolicy')?.FirstStep ?? action;
      const row =
        sortActions(view).forRows.includes(action) && /^(table|list|gallery)$/i.test(view.UiHint)
          ? view.ChildViews[0]
          : undefined;
      const request = {
        entityId: page.EntityId,
        entityVersion: page.EntityVersion,
        viewName,
        forAction,
        itemId: (row ?? view).ItemId,
      };
      return action.IsEnabled && viewName && !isLink(action.UiHint) ? request : [];
    }),
  );
}

/** Reads the dashboards, a few pages of each kind that they lead to, and the first form of each action. It submits nothing. */
export async function walk(client: EngineClient, dashboards: string[]): Promise<Walk> {
  const result: Walk = { pages: [], forms: [], unreadable: [] };
  const queue: PageAddress[] = dashboards.map((viewName) => ({ viewName, entityId: '', itemId: '' }));
  const visited: PageAddress[] = [];
  const seenForms = new Set<string>();
  for (const address of queue) {
    const alike = visited.filter((other) => kindOf(other) === kindOf(address));
    const isRepeat = alike.some(({ entityId }) => entityId === address.entityId);
    if (isRepeat || alike.length >= PAGES_OF_A_KIND || visited.length >= MOST_PAGES) continue;
    visited.push(address);
    const page = await client
      .view(address)
      .catch((error: unknown) => void result.unreadable.push({ path: pagePath(address), error }));
    if (!page) continue;
    result.pages.push(page);
    queue.push(...linksOn(page));
    for (const request of formsOn(page)) {
      const key = `${kindOf(request)} ${request.forAction}`;
      // A form may need a row or a state that this page lacks, which is no fault of the engine.
      const form = seenForms.has(key) ? undefined : await client.view(request).catch(() => undefined);
      if (!form) continue;
      seenForms.add(key);
      result.forms.push(form);
    }
  }
  return result;
}
