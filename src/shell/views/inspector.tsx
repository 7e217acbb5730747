import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { asSent } from '../../protocol/client/received.ts';
import { stringifyExactJson } from '../../protocol/json.ts';
import type { EntityView } from '../../protocol/types.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../ui/dialog.tsx';
import { Labelled } from '../ui/labelled.tsx';
import styles from './views.module.css';

const MOST_CHOICES = 60;

export function Inspector({ view, onClose }: { view: EntityView; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const [chosen, setChosen] = useState(0);
  const [copied, setCopied] = useState<string>();
  const views = [view, ...view.ChildViews.slice(0, MOST_CHOICES)];
  const json = stringifyExactJson(asSent(views[chosen] ?? view), 2);
  return (
    <Dialog name="endcap:inspector" title={t('inspector.title')} size="large" onClose={onClose}>
      <DialogBody>
        <Labelled label={t('inspector.view')}>
          {(control) => (
            <select {...control} value={chosen} onChange={(event) => setChosen(Number(event.target.value))}>
              {views.map(({ Name, UiHint, ItemId }, index) => (
                <option key={index} value={index}>
                  {(index > 0 ? '└ ' : '') + [Name, UiHint, ItemId].filter(Boolean).join(' · ')}
                </option>
              ))}
            </select>
          )}
        </Labelled>
        <pre className={styles.json} tabIndex={0}>
          {json}
        </pre>
      </DialogBody>
      <DialogFooter>
        <Button onClick={() => void navigator.clipboard.writeText(json).then(() => setCopied(json))}>
          {t(copied === json ? 'inspector.copied' : 'inspector.copy')}
        </Button>
        <Button data-command="close" variant="primary" onClick={onClose}>
          {t('common.close')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
