import { useRef, useState } from 'react';
import type { QueueDecision } from '../../../protocol/extensions.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { valueOf, withValues } from '../../../protocol/views.ts';
import { useClient } from '../../shell-context.ts';

export interface RowOutcome {
  row: EntityView;
  /** '' when it was done. */
  problem: string;
}

export interface Decider {
  isBusy: boolean;
  error: unknown;
  /** Undefined when the request as a whole failed. */
  decide: (rows: EntityView[], decision: QueueDecision, comment: string) => Promise<RowOutcome[] | undefined>;
}

/** A row's hidden properties say what it stands for, and which save of it was shown. */
export function asReference(row: EntityView): EntityView {
  return { ...row, Properties: row.Properties.filter(({ IsHidden }) => IsHidden), ChildViews: [] };
}

export const decisionsOf = (queue: EntityView): QueueDecision[] => findPolicy(queue, 'QueuePolicy')?.Decisions ?? [];

export function useDecide(queue: EntityView): Decider {
  const client = useClient();
  const [state, setState] = useState<{ isBusy: boolean; error?: unknown }>({ isBusy: false });
  // State changes a render too late to stop the second click of a double click.
  const isSending = useRef(false);
  const decide: Decider['decide'] = async (rows, { Name: Decision }, Comment) => {
    if (isSending.current) return undefined;
    isSending.current = true;
    setState({ isBusy: true });
    try {
      const answer = await client.ask({
        ...withValues(queue, { Decision, Comment }),
        Action: findPolicy(queue, 'QueuePolicy')?.DecideAction ?? '',
        ChildViews: rows.map(asReference),
      });
      setState({ isBusy: false });
      return answer?.ChildViews.flatMap((result) => {
        const row = rows.find(({ ItemId }) => ItemId === result.ItemId);
        return row ? [{ row, problem: valueOf(result, 'Problem') }] : [];
      });
    } catch (error) {
      setState({ isBusy: false, error });
      return undefined;
    } finally {
      isSending.current = false;
    }
  };
  return { isBusy: state.isBusy, error: state.error, decide };
}
