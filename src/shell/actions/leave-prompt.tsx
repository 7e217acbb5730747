import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../ui/dialog.tsx';

interface LeavePromptProps {
  /** Leaving the page keeps the draft; discarding does not. */
  kind: 'leave' | 'discard';
  onStay: () => void;
  onGo: () => void;
}

export function LeavePrompt({ kind, onStay, onGo }: LeavePromptProps): ReactNode {
  const { t } = useTranslation();
  return (
    <Dialog name={`endcap:${kind}`} title={t(`actions.${kind}.title`)} size="small" onClose={onStay}>
      <DialogBody>{t(`actions.${kind}.text`)}</DialogBody>
      <DialogFooter>
        <Button data-command="go" onClick={onGo}>
          {t(`actions.${kind}.go`)}
        </Button>
        <Button data-command="stay" variant="primary" autoFocus onClick={onStay}>
          {t('actions.keepEditing')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
