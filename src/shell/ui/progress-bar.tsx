import type { ReactNode } from 'react';
import { useFormats } from '../shell-context.ts';
import styles from './progress.module.css';

/** `share` is from 0 to 1; undefined while it is not known how much there is to do. */
export function ProgressBar({ share, label }: { share?: number; label: string }): ReactNode {
  const formats = useFormats();
  return (
    <span className={styles.bar}>
      <progress aria-label={label} value={share} />
      <span aria-hidden>{share !== undefined && formats.percent(share)}</span>
    </span>
  );
}
