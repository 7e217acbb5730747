import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../ui/dialog.tsx';
import styles from './palette/palette.module.css';
import { modifierKey } from './use-shortcuts.ts';

const SHORTCUTS = ['palette', 'search', 'edit', 'primary', 'tool', 'submit', 'close', 'help'] as const;

export function ShortcutsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  return (
    <Dialog name="endcap:shortcuts" title={t('shortcuts.title')} size="small" onClose={onClose}>
      <DialogBody isText>
        <dl className={styles.shortcuts}>
          {SHORTCUTS.map((name) => (
            <div key={name}>
              <dt>{t(`shortcuts.does.${name}`)}</dt>
              <dd>
                <kbd>{t(`shortcuts.keys.${name}`, { modifier: modifierKey() })}</kbd>
              </dd>
            </div>
          ))}
        </dl>
      </DialogBody>
      <DialogFooter>
        <Button data-command="close" autoFocus onClick={onClose}>
          {t('common.close')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
