import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../../protocol/extensions.ts';
import styles from './notice.module.css';

const ICONS = { neutral: Info, positive: CircleCheck, warning: TriangleAlert, critical: CircleAlert };

export function toneOfCode(code: string): Tone {
  if (/error/i.test(code)) return 'critical';
  return /warning/i.test(code) ? 'warning' : 'neutral';
}

export interface NoticeProps {
  tone?: Tone;
  title?: string;
  buttons?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'neutral', title, buttons, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} data-notice role={tone === 'critical' ? 'alert' : undefined}>
      <Icon />
      <div className={styles.text}>
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {buttons && <div className={styles.buttons}>{buttons}</div>}
    </div>
  );
}
