import type { ReactNode } from 'react';
import { useText } from '../locale/use-text.ts';
import styles from './doorway.module.css';

export function Brand(): ReactNode {
  const t = useText();
  return (
    <span className={styles.brand}>
      <img src="favicon.svg" alt="" width={22} height={22} />
      {t('app.name')}
    </span>
  );
}

/** The screen before the app: signing in, or why that cannot be done. */
export function Doorway({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className={styles.doorway}>
      <h1>
        <Brand />
      </h1>
      {children}
    </main>
  );
}
