import { CircleUser, Menu } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { removeAllDrafts } from '../actions/drafts.ts';
import { failureText } from '../client/failure-text.ts';
import { useShell } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { MenuButton } from '../ui/menu-button.tsx';
import { useObservable } from '../ui/observable.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { showToast } from '../ui/toasts.tsx';
import styles from './frame.module.css';
import { EnvironmentMenu, LanguageMenu } from './scope-menus.tsx';
import type { CurrentPage } from './use-current-page.ts';

const PreferencesDialog = onDemand(async () => (await import('./preferences-dialog.tsx')).PreferencesDialog);

interface TopBarProps {
  current: CurrentPage;
  isMenuOpen: boolean;
  onMenu: () => void;
}

export function TopBar({ isMenuOpen, onMenu }: TopBarProps): ReactNode {
  const { t } = useTranslation();
  const shell = useShell();
  const { userName } = useObservable(shell.auth.state);
  const [isChoosing, setIsChoosing] = useState(false);
  const signOut = (): void => {
    removeAllDrafts(shell);
    shell.auth.signOut?.().catch((error: unknown) => showToast(failureText(error), 'critical'));
  };

  return (
    <header className={styles.top}>
      <Button className={styles.skip} onClick={() => document.querySelector('main')?.focus()}>
        {t('app.skip')}
      </Button>
      <Button
        variant="quiet"
        className={styles.narrowOnly}
        data-menu="tools"
        aria-label={t('app.tools')}
        aria-expanded={isMenuOpen}
        onClick={onMenu}
      >
        <Menu />
      </Button>
      <span className={styles.spacer} />
      <EnvironmentMenu />
      <LanguageMenu />
      <MenuButton
        data-menu="user"
        label={t('app.account')}
        aria-label={userName || t('app.account')}
        groups={() => [
          [{ id: 'preferences', label: t('preferences.title'), run: () => setIsChoosing(true) }],
          shell.auth.signOut ? [{ id: 'sign-out', label: t('signIn.signOut'), run: signOut }] : [],
        ]}
      >
        <CircleUser />
        <span className={styles.wideOnly}>{userName}</span>
      </MenuButton>
      {isChoosing && <PreferencesDialog onClose={() => setIsChoosing(false)} />}
    </header>
  );
}
