import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../../protocol/policies.ts';
import type { ActionView, EntityView } from '../../../protocol/types.ts';
import { actionsOnRow } from '../../../protocol/client/adapters/row-actions.ts';
import { Button } from '../../ui/button.tsx';
import { MenuButton, type MenuEntry } from '../../ui/menu-button.tsx';
import { ActionButton } from '../action-button.tsx';
import { useActionEntries } from '../use-action-entries.ts';
import styles from './table.module.css';

interface SelectionBarProps {
  owner: EntityView;
  rows: EntityView[];
  actions: ActionView[];
  exportsOf: (rows: EntityView[]) => MenuEntry[];
  onClear: () => void;
}

/** Each action is applied to those of the selected rows that offer it. */
export function SelectionBar({ owner, rows, actions, exportsOf, onClear }: SelectionBarProps): ReactNode {
  const { t } = useTranslation();
  const toEntry = useActionEntries();
  return (
    <div className={styles.selection} data-selection>
      <strong role="status">{t('bulk.selected', { count: rows.length })}</strong>
      {actions.map((action) => {
        const offering = rows.filter((row) => actionsOnRow([action], row).some(({ Name }) => Name === action.Name));
        return (
          offering.length > 0 &&
          (offering.length === 1 || findPolicy(action, 'ActionPolicy')?.Target !== 'oneRow') && (
            <ActionButton
              key={action.Name}
              variant="text"
              entry={{ ...toEntry(action, owner, offering), shortLabel: undefined }}
            />
          )
        );
      })}
      <MenuButton variant="text" label={t('table.export')} groups={() => [exportsOf(rows)]}>
        {t('table.export')}
      </MenuButton>
      <Button variant="quiet" onClick={onClear}>
        {t('bulk.clear')}
      </Button>
    </div>
  );
}
