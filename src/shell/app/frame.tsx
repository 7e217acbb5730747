import { useIsFetching, useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import { ScrollRestoration, useLocation, useNavigation } from 'react-router';
import { parsePagePath } from '../../protocol/paths.ts';
import { ActionHost } from '../actions/action-host.tsx';
import { DraftOffers } from '../actions/draft-offers.tsx';
import { navigationQuery } from '../client/queries.ts';
import { ModuleNotices } from '../custom/module-notices.tsx';
import { useText } from '../locale/use-text.ts';
import { useClient } from '../shell-context.ts';
import { Toasts } from '../ui/toasts.tsx';
import { Inspection } from '../views/inspection.tsx';
import styles from './frame.module.css';
import { Home } from './home.tsx';
import { Page } from './page.tsx';
import { SideBar } from './side-bar.tsx';
import { SideTree } from './side-tree.tsx';
import { TopBar } from './top-bar.tsx';
import { useCurrentPage } from './use-current-page.ts';
import { Preloading } from './preloading.tsx';

/** Apart from the frame, so that a request starting or ending redraws only this element. */
function Main({ isLoading, children }: { isLoading: boolean; children: ReactNode }): ReactNode {
  const { key } = useLocation();
  const isSettled = useIsFetching() === 0 && !isLoading;
  return (
    <main className={styles.main} tabIndex={-1} aria-busy={isLoading} data-settled={isSettled ? key : undefined}>
      {children}
    </main>
  );
}

export function Frame(): ReactNode {
  const t = useText();
  const { pathname } = useLocation();
  const address = useMemo(() => parsePagePath(pathname), [pathname]);
  const navigation = useQuery(navigationQuery(useClient()));
  const current = useCurrentPage(address, navigation.data ?? []);
  const isLoading = useNavigation().state === 'loading' || current.isLoading;
  const [hasLoaded, setHasLoaded] = useState(!current.isLoading);
  if (!hasLoaded && !current.isLoading) setHasLoaded(true);
  // On a narrow screen the side bar opens for the page that it was opened on.
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const isMenuOpen = menuOpenAt === pathname;

  return (
    <ActionHost>
      <div className={styles.frame} data-menu-open={isMenuOpen || undefined}>
        <TopBar
          tools={navigation.data ?? []}
          current={current}
          isMenuOpen={isMenuOpen}
          onMenu={() => setMenuOpenAt(isMenuOpen ? undefined : pathname)}
        />
        <SideBar entries={navigation.data ?? []} active={current.dashboard}>
          <SideTree entries={navigation.data ?? []} current={current} />
        </SideBar>
        <Main isLoading={isLoading}>
          {isLoading && <div className={styles.progress} role="progressbar" aria-label={t('common.loading')} />}
          <ModuleNotices />
          <DraftOffers />
          {address ? (
            <Page
              key={[address.viewName, address.entityId, address.itemId].join('/')}
              address={address}
              current={current}
            />
          ) : (
            <Home navigation={navigation} />
          )}
          <Toasts />
        </Main>
      </div>
      {hasLoaded && <Preloading />}
      <Inspection />
      <ScrollRestoration />
    </ActionHost>
  );
}
