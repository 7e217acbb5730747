import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ViewProperty } from '../../../protocol/types.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../../ui/dialog.tsx';
import inputs from '../../ui/input.module.css';

interface ColumnsDialogProps {
  title: string;
  columns: ViewProperty[];
  hidden: string[];
  onChange: (hidden: string[]) => void;
  onClose: () => void;
}

export function ColumnsDialog({ title, columns, hidden, onChange, onClose }: ColumnsDialogProps): ReactNode {
  const { t } = useTranslation();
  const shown = columns.filter(({ Name }) => !hidden.includes(Name));
  return (
    <Dialog name="endcap:columns" title={t('table.columns')} subtitle={title} size="small" onClose={onClose}>
      <DialogBody>
        <div>
          {columns.map((column) => (
            <label key={column.Name} className={inputs.check} data-column={column.Name}>
              <input
                type="checkbox"
                checked={shown.includes(column)}
                disabled={shown.length === 1 && shown.includes(column)}
                onChange={(event) =>
                  onChange(
                    event.target.checked ? hidden.filter((name) => name !== column.Name) : [...hidden, column.Name],
                  )
                }
              />
              {column.DisplayName}
            </label>
          ))}
        </div>
      </DialogBody>
      <DialogFooter>
        <Button data-command="close" variant="primary" onClick={onClose}>
          {t('common.done')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
