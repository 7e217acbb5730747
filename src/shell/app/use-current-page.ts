import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Crumb } from '../../protocol/extensions.ts';
import { type PageAddress, pagePath, parsePagePath } from '../../protocol/paths.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { MASTER_VIEW, sameName, valueOf, visibleProperties } from '../../protocol/views.ts';
import { friendlyId } from '../../protocol/client/adapters/suggestions.ts';
import { dashboardName } from '../../protocol/client/adapters/tool-lists.ts';
import { pageQuery } from '../client/queries.ts';
import { useText } from '../locale/use-text.ts';
import { useClient } from '../shell-context.ts';
import type { PageInfo } from '../views/page-context.ts';
import { useWay } from './use-way.ts';

export interface CurrentPage {
  view?: EntityView;
  info: PageInfo;
  breadcrumbs: Crumb[];
  /** The other ways to this page. */
  otherTrails: Crumb[][];
  /** The navigation entry that it belongs to. */
  dashboard?: string;
  isLoading: boolean;
  error: Error | null;
  reload: () => unknown;
}

const NOWHERE: PageAddress = { viewName: '', entityId: '', itemId: '' };

/** A stock page may be called just "Master", with the entity's name only among its properties. */
function titleOf(view: EntityView, address: PageAddress): string {
  if (!address.entityId || !sameName(view.DisplayName.replaceAll(' ', ''), view.Name)) return view.DisplayName;
  const named = ['DisplayName', 'Name'].flatMap((name) =>
    [view, ...view.ChildViews].map((panel) => valueOf(panel, name)),
  );
  const partName = visibleProperties(view).find(({ Name, Value }) => Value && /name$/i.test(Name))?.Value;
  return named.find(Boolean) ?? (address.itemId ? (partName ?? view.DisplayName) : friendlyId(address.entityId));
}

const SHORTEST_INTERVAL = 250;
const INTERVAL_AFTER_FAILURE = 5000;

function refreshInterval(view: EntityView | undefined, error: Error | null): number | false {
  const asked = view && findPolicy(view, 'RefreshPolicy');
  if (!asked) return false;
  return error ? INTERVAL_AFTER_FAILURE : Math.max(SHORTEST_INTERVAL, asked.AfterMilliseconds);
}

const placeOf = ({ viewName, entityId, itemId }: PageAddress): string => pagePath({ viewName, entityId, itemId });

/** Where the engine gives no breadcrumbs, they are the way the user came from a dashboard. */
function useTrail(address: PageAddress, title: string | undefined, isDashboard: boolean): Crumb[] {
  const [trail, setTrail] = useState<(Crumb & { place: string })[]>([]);
  const place = placeOf(address);
  // An entity is never below one of its own parts.
  const isPartOfIt = ({ Href }: Crumb): boolean =>
    address.entityId !== '' && !address.itemId && parsePagePath(Href)?.entityId === address.entityId;
  const position = isDashboard ? 0 : trail.findIndex((crumb) => crumb.place === place || isPartOfIt(crumb));
  const before = position < 0 ? trail : trail.slice(0, position);
  if (
    title &&
    (trail.at(-1)?.place !== place || trail.at(-1)?.DisplayName !== title || trail.length !== before.length + 1)
  ) {
    setTrail([...before, { place, DisplayName: title, Href: pagePath(address) }]);
  }
  if (before.length > 0 || !address.itemId)
    return before.length > 4 ? [...before.slice(0, 1), ...before.slice(-3)] : before;
  return [
    { DisplayName: friendlyId(address.entityId), Href: pagePath({ ...address, viewName: MASTER_VIEW, itemId: '' }) },
  ];
}

export function useCurrentPage(known: PageAddress | undefined, navigation: EntityView[]): CurrentPage {
  const t = useText();
  const address = known ?? NOWHERE;
  const query = useQuery({
    ...pageQuery(useClient(), address),
    enabled: known !== undefined,
    refetchInterval: ({ state }) => refreshInterval(state.data, state.error),
  });
  const view = known && query.data;
  const stated = view && findPolicy(view, 'PagePolicy');
  const entry = navigation.find((candidate) => sameName(dashboardName(candidate), address.viewName));
  const title = entry?.DisplayName ?? (view && titleOf(view, address));
  const trail = useTrail(address, query.isPlaceholderData ? undefined : title, entry !== undefined);
  const way = useWay(view, query.isPlaceholderData);

  const [wanted, got] = [address.entityVersion, view?.EntityVersion];
  const isOtherVersion = !query.isPlaceholderData && wanted && got && wanted !== got;
  const start = navigation.find((candidate) => pagePath({ viewName: dashboardName(candidate) }) === trail[0]?.Href);
  const dashboard = entry ?? start;
  return {
    view,
    info: {
      EntityId: view?.EntityId || address.entityId,
      EntityVersion: got || (wanted ?? 0),
      title: title ?? '',
      isStock: !stated,
      lockedBecause: isOtherVersion
        ? t('page.otherVersion', { wanted, got })
        : query.isPlaceholderData
          ? t('common.loading')
          : undefined,
    },
    breadcrumbs: way.taken ?? trail,
    otherTrails: way.others,
    dashboard: stated?.Navigation ?? (dashboard && dashboardName(dashboard)),
    isLoading: known !== undefined && (query.isPending || query.isPlaceholderData),
    error: query.error,
    reload: query.refetch,
  };
}
