import { useRef } from 'react';
import { hasFailed } from '../../../protocol/client/commands.ts';
import { refusal } from '../../../protocol/client/http.ts';
import type { ExtensionPolicies } from '../../../protocol/extensions.ts';
import { useStartAction } from '../../actions/action-context.ts';
import { fetchForm } from '../../actions/form-ahead.ts';
import { announce, useAfterAction } from '../../actions/use-after-action.ts';
import { failureText } from '../../client/failure-text.ts';
import { useClient } from '../../shell-context.ts';
import { showToast } from '../../ui/toasts.tsx';
import { canMove, type Destination } from './moves.ts';
import type { TreeRow } from './rows.ts';

export type Move = (row: TreeRow, destination: Destination) => void;

/** A new order is sent at once. A new parent is asked about first, in the action's own dialog. */
export function useMove(
  policy: ExtensionPolicies['TreeMovePolicy'] | undefined,
  follow: (path: string[]) => void,
): Move {
  const client = useClient();
  const start = useStartAction();
  const afterAction = useAfterAction();
  const isSending = useRef(false);

  async function move(row: TreeRow, { parent, index }: Destination, name: string, title: string): Promise<void> {
    const [from, entityId = ''] = row.path.slice(-2);
    const to = parent.at(-1);
    const request = { entityId, viewName: '', forAction: name, itemId: [from, to, index].join('|') };
    // The engine refuses the form of a move that it would refuse.
    const form = await fetchForm(client, request);
    if (from === to) {
      const command = await client.submit(form);
      if (hasFailed(command)) throw refusal(command.Messages);
      announce(command);
      afterAction(command);
    } else {
      const kind = { isMultiStep: false, isDanger: false, question: '' };
      start({ name, title, request, subject: row.label, scope: client.scope, ...kind });
    }
    follow([...parent, entityId]);
  }

  return (row, destination) => {
    if (!policy || !canMove(row) || isSending.current) return;
    if (policy.DisabledReason) return showToast(policy.DisabledReason, 'neutral');
    isSending.current = true;
    move(row, destination, policy.Action, policy.Title)
      .catch((error: unknown) => showToast(failureText(error), 'critical'))
      .finally(() => (isSending.current = false));
  };
}
