import i18next from 'i18next';
import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { DismissButton, I18nProvider, Overlay, useModalOverlay } from 'react-aria';
import { useText } from '../locale/use-text.ts';
import { useIsPainted } from './after-paint.ts';
import styles from './dialog.module.css';
import { dismissPassingToasts } from './toasts.tsx';

export interface DialogProps {
  title: string;
  subtitle?: string;
  /** A dialog without it cannot be dismissed. */
  onClose?: () => void;
  size?: 'small' | 'medium' | 'large';
  /** For tests: the engine's name of what the dialog is for. */
  name?: string;
  /** The title is only read out, and a click outside closes it. */
  isBare?: boolean;
  children: ReactNode;
}

/** React Aria tries this too, but when an answer rather than a key closes the dialog, the page is still inert by then. */
function useFocusReturn(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () =>
      queueMicrotask(() => {
        // The opener may be gone, as the offer of a draft is once that is saved.
        const target = opener?.isConnected ? opener : document.querySelector('main h1');
        if (document.activeElement === document.body && target instanceof HTMLElement)
          target.focus({ preventScroll: true });
      }),
    [opener],
  );
}

const ignore = (): void => undefined;
const ALWAYS_OPEN = { isOpen: true, open: ignore, toggle: ignore, setOpen: ignore, point: null, setPoint: ignore };

/** From React Aria's hooks: its `Modal` lays the page out three times before the first frame. */
function Modal({ title, subtitle, onClose, size = 'medium', name, isBare, children }: DialogProps): ReactNode {
  const modal = useRef<HTMLDivElement>(null);
  const dialog = useRef<HTMLElement>(null);
  const titleId = useId();
  const { modalProps } = useModalOverlay(
    // Making the page inert restyles all of it. The backdrop and the focus trap guard it until then.
    { isDismissable: isBare, isKeyboardDismissDisabled: !onClose, isEntering: !useIsPainted() },
    { ...ALWAYS_OPEN, close: onClose ?? ignore },
    modal,
  );
  useEffect(() => void (dialog.current?.contains(document.activeElement) || dialog.current?.focus()), []);
  return (
    <div className={styles.backdrop}>
      <div {...modalProps} ref={modal} className={styles.modal} data-size={size}>
        {isBare && <DismissButton onDismiss={onClose} />}
        <section
          ref={dialog}
          role="dialog"
          tabIndex={-1}
          aria-labelledby={titleId}
          className={styles.dialog}
          data-dialog={name ?? ''}
        >
          <div className={isBare ? 'visually-hidden' : styles.header}>
            <h2 id={titleId}>{title}</h2>
            {subtitle && <p className="muted">{subtitle}</p>}
          </div>
          {children}
        </section>
      </div>
    </div>
  );
}

export function Dialog(props: DialogProps): ReactNode {
  // It is drawn again when the language changes.
  useText();
  useFocusReturn();
  useEffect(dismissPassingToasts, []);
  return (
    <I18nProvider locale={i18next.language}>
      <Overlay shouldContainFocus>
        <Modal {...props} />
      </Overlay>
    </I18nProvider>
  );
}

export function DialogForm(props: ComponentProps<'form'>): ReactNode {
  return <form noValidate className={styles.dialog} {...props} />;
}

/** It can take focus, so that the keyboard can scroll it when it holds only text. */
export function DialogBody({ isText, ...props }: ComponentProps<'div'> & { isText?: boolean }): ReactNode {
  return <div className={styles.body} tabIndex={isText ? 0 : undefined} {...props} />;
}

export function DialogFooter({ start, children }: { start?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.footer}>
      {start && <div className={styles.start}>{start}</div>}
      {children}
    </div>
  );
}
