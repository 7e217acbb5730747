import type { ReactNode } from 'react';
import type { Tone } from '../../protocol/extensions.ts';
import styles from './badge.module.css';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}
