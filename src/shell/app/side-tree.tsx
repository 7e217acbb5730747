import { type ReactNode, useEffect, useState } from 'react';
import { dashboardName } from '../../protocol/client/adapters/tool-lists.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import type { CurrentPage } from './use-current-page.ts';
import { entityIdsOf } from './use-way.ts';

const AFTER_FIRST_PAGE = 100;

const Tree = onDemand(async () => (await import('../views/tree/tree.tsx')).Tree);

/** The tree of the navigation entry that the page belongs to. Its code loads once the first page is drawn. */
export function SideTree({ entries, current }: { entries: EntityView[]; current: CurrentPage }): ReactNode {
  const [isDue, setIsDue] = useState(false);
  const hasPage = current.view !== undefined;
  useEffect(() => {
    const timer = hasPage ? setTimeout(() => setIsDue(true), AFTER_FIRST_PAGE) : undefined;
    return () => clearTimeout(timer);
  }, [hasPage]);
  const entry = entries.find((candidate) => dashboardName(candidate) === current.dashboard);
  const action = entry && findPolicy(entry, 'TreePolicy')?.Action;
  if (!entry || !action || !isDue) return null;
  const way = [...entityIdsOf(current.breadcrumbs), current.view?.EntityId ?? ''].filter(Boolean);
  return (
    <ErrorBoundary fallback={() => null}>
      <Tree key={action} source={entry} action={action} way={way} />
    </ErrorBoundary>
  );
}
