import { memo, type ReactNode } from 'react';
import type { ActionView, EntityView } from '../../protocol/types.ts';
import { actionsOnRow } from '../../protocol/client/adapters/row-actions.ts';
import { hitLabel } from '../../protocol/client/adapters/suggestions.ts';
import { useText } from '../locale/use-text.ts';
import { MenuButton } from '../ui/menu-button.tsx';
import { ActionButton } from './action-button.tsx';
import type { ToEntry } from './use-action-entries.ts';

interface RowActionsProps {
  owner: EntityView;
  row: EntityView;
  actions: ActionView[];
  toEntry: ToEntry;
  /** There is room for the menu alone. */
  isTight?: boolean;
}

/** An action with a short label gets a button on the row; the others are in its menu. */
export const RowActions = memo(function RowActions({
  owner,
  row,
  actions,
  toEntry,
  isTight,
}: RowActionsProps): ReactNode {
  const t = useText();
  const entries = actionsOnRow(actions, row).map((action) => toEntry(action, owner, [row]));
  const inline = isTight ? undefined : entries.find((entry) => entry.shortLabel);
  const others = entries.filter((entry) => entry !== inline);
  return (
    <>
      {inline && <ActionButton entry={inline} variant="text" />}
      {others.length > 0 && (
        <MenuButton
          data-menu="row"
          label={t('actions.forRow', { name: hitLabel(row) || row.DisplayName })}
          groups={() => [others.filter((entry) => !entry.isDanger), others.filter((entry) => entry.isDanger)]}
        />
      )}
    </>
  );
});
