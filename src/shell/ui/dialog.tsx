import { type ComponentProps, type ReactNode, useEffect, useState } from 'react';
import { Dialog as AriaDialog, Heading, I18nProvider, Modal, ModalOverlay } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import styles from './dialog.module.css';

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
        if (document.activeElement === document.body && opener instanceof HTMLElement)
          opener.focus({ preventScroll: true });
      }),
    [opener],
  );
}

export function Dialog({ title, subtitle, onClose, size = 'medium', name, isBare, children }: DialogProps): ReactNode {
  const { i18n } = useTranslation();
  useFocusReturn();
  return (
    <I18nProvider locale={i18n.language}>
      <ModalOverlay
        isOpen
        onOpenChange={onClose}
        isKeyboardDismissDisabled={!onClose}
        isDismissable={isBare}
        className={styles.backdrop}
      >
        <Modal className={styles.modal} data-size={size}>
          <AriaDialog className={styles.dialog} data-dialog={name ?? ''}>
            <div className={isBare ? 'visually-hidden' : styles.header}>
              <Heading slot="title" level={2}>
                {title}
              </Heading>
              {subtitle && <p className="muted">{subtitle}</p>}
            </div>
            {children}
          </AriaDialog>
        </Modal>
      </ModalOverlay>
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
