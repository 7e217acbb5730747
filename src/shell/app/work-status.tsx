import { type ReactNode, useEffect, useState } from 'react';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { useText } from '../locale/use-text.ts';
import { useShell } from '../shell-context.ts';

/** When a page stops refreshing itself, its work has ended: this says so, and has everything else fetched anew. */
export function WorkStatus({ view }: { view: EntityView }): ReactNode {
  const t = useText();
  const { queries } = useShell();
  const isWorking = findPolicy(view, 'RefreshPolicy') !== undefined;
  const [hasWorked, setHasWorked] = useState(isWorking);
  if (isWorking && !hasWorked) setHasWorked(true);
  const hasEnded = hasWorked && !isWorking;
  useEffect(() => void (hasEnded && queries.invalidateQueries()), [hasEnded, queries]);
  const status = findPolicy(view, 'PagePolicy')?.Status?.Text ?? '';
  return (
    <p aria-live="polite" className="visually-hidden" data-work={isWorking ? 'open' : 'ended'}>
      {hasEnded && t('page.workEnded', { title: view.DisplayName, status })}
    </p>
  );
}
