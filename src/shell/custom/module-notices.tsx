import { type ReactNode, useState } from 'react';
import { useText } from '../locale/use-text.ts';
import { useShell } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import styles from './module-notices.module.css';

/** The configured modules that could not be used. */
export function ModuleNotices(): ReactNode {
  const t = useText();
  const [isClosed, setIsClosed] = useState(false);
  const problems = useShell().custom.get()?.problems ?? [];
  if (isClosed || problems.length === 0) return null;
  const close = <Button onClick={() => setIsClosed(true)}>{t('common.dismiss')}</Button>;
  return (
    <div className={styles.notices} data-renderer-problems>
      <Notice tone="warning" title={t('renderers.title')} buttons={close}>
        <ul>
          {problems.map(({ name, reason, detail = '' }, index) => (
            <li key={index}>{t(`renderers.${reason}`, { name: name.slice(0, 120), detail })}</li>
          ))}
        </ul>
      </Notice>
    </div>
  );
}
