import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../../protocol/extensions.ts';
import { useText } from '../locale/use-text.ts';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';
import { observable, useObservable } from './observable.ts';
import styles from './toasts.module.css';

interface Toast {
  text: string;
  tone: Tone;
}

const SHOWN_FOR = 6000;
const MOST_AT_ONCE = 3;
const toasts = observable<Toast[]>([]);

const dismiss = (toast: Toast): void => toasts.set(toasts.get().filter((other) => other !== toast));

const isPassing = ({ tone }: Toast): boolean => tone === 'positive' || tone === 'neutral';

/** For a dialog that opens: they could be neither read nor closed behind it. */
export const dismissPassingToasts = (): void => toasts.get().filter(isPassing).forEach(dismiss);

/** Warnings and errors stay until they are dismissed. */
export function showToast(text: string, tone: Tone = 'positive'): void {
  const toast = { text, tone };
  toasts.set([...toasts.get().filter((other) => other.text !== text), toast].slice(-MOST_AT_ONCE));
  if (isPassing(toast)) setTimeout(() => dismiss(toast), SHOWN_FOR);
}

export function Toasts(): ReactNode {
  const t = useText();
  return (
    <div className={styles.toasts} role="status" data-toasts>
      {useObservable(toasts).map((toast) => (
        <Notice
          key={toast.text}
          tone={toast.tone}
          buttons={
            <Button variant="quiet" aria-label={t('common.dismiss')} onClick={() => dismiss(toast)}>
              <X />
            </Button>
          }
        >
          {toast.text}
        </Notice>
      ))}
    </div>
  );
}
