import { CircleUser, Menu, Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { EntityView } from '../../protocol/types.ts';
import { removeAllDrafts } from '../actions/drafts.ts';
import { failureText } from '../client/failure-text.ts';
import { useText } from '../locale/use-text.ts';
import { useShell } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { MenuButton, type MenuEntry } from '../ui/menu-button.tsx';
import { useObservable } from '../ui/observable.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { showToast } from '../ui/toasts.tsx';
import { PageContext } from '../views/page-context.ts';
import styles from './frame.module.css';
import { EnvironmentMenu, LanguageMenu } from './scope-menus.tsx';
import type { CurrentPage } from './use-current-page.ts';
import { modifierKey, useShortcuts } from './use-shortcuts.ts';

export const Palette = onDemand(async () => (await import('./palette/palette.tsx')).Palette);
const PreferencesDialog = onDemand(async () => (await import('./preferences-dialog.tsx')).PreferencesDialog);
const ShortcutsDialog = onDemand(async () => (await import('./shortcuts-dialog.tsx')).ShortcutsDialog);

interface TopBarProps {
  current: CurrentPage;
  tools: EntityView[];
  isMenuOpen: boolean;
  onMenu: () => void;
}

export function TopBar({ current, tools, isMenuOpen, onMenu }: TopBarProps): ReactNode {
  const t = useText();
  const shell = useShell();
  const { userName } = useObservable(shell.auth.state);
  const [open, setOpen] = useState<'palette' | 'preferences' | 'shortcuts'>();
  const close = (): void => setOpen(undefined);
  useShortcuts(tools, setOpen);

  const signOut = (): void => {
    removeAllDrafts(shell);
    shell.auth.signOut?.().catch((error: unknown) => showToast(failureText(error), 'critical'));
  };
  const settings: MenuEntry[] = (['preferences', 'shortcuts'] as const).map((id) => ({
    id,
    label: t(`${id}.title`),
    run: () => setOpen(id),
  }));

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
      <button
        type="button"
        className={styles.find}
        data-command="palette"
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        onPointerEnter={Palette.preload}
        onClick={() => setOpen('palette')}
      >
        <Search />
        <span>{t('palette.open')}</span>
        <kbd aria-hidden>{t('shortcuts.keys.palette', { modifier: modifierKey() })}</kbd>
      </button>
      <EnvironmentMenu />
      <LanguageMenu />
      <MenuButton
        data-menu="user"
        label={t('app.account')}
        aria-label={userName || t('app.account')}
        groups={() => [
          settings,
          shell.auth.signOut ? [{ id: 'sign-out', label: t('signIn.signOut'), run: signOut }] : [],
        ]}
      >
        <CircleUser />
        <span className={styles.wideOnly}>{userName}</span>
      </MenuButton>
      {open && (
        <ErrorBoundary onError={close}>
          <PageContext value={current.info}>
            {open === 'palette' && <Palette current={current} tools={tools} settings={settings} onClose={close} />}
          </PageContext>
          {open === 'preferences' && <PreferencesDialog onClose={close} />}
          {open === 'shortcuts' && <ShortcutsDialog onClose={close} />}
        </ErrorBoundary>
      )}
    </header>
  );
}
