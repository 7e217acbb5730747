import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { PageAddress } from '../../protocol/paths.ts';
import type { EntityView } from '../../protocol/types.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { useText } from '../locale/use-text.ts';
import type { ContextTag } from '../registry.ts';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { useIsNarrow } from '../ui/hooks.ts';
import { Notice } from '../ui/notice.tsx';
import { PageContext } from '../views/page-context.ts';
import { ViewNotices } from '../views/view-notices.tsx';
import { useViewRenderer, Views } from '../views/view.tsx';
import { PageFailure } from './page-failure.tsx';
import { PageHeading } from './page-heading.tsx';
import { layOut } from './page-layout.ts';
import styles from './page.module.css';
import { useArrival } from './use-arrival.ts';
import type { CurrentPage } from './use-current-page.ts';
import { WorkStatus } from './work-status.tsx';

interface PageProps {
  address: PageAddress;
  current: CurrentPage;
}

function LoadedPage({ view, address, current }: PageProps & { view: EntityView }): ReactNode {
  const t = useText();
  const element = useRef<HTMLDivElement>(null);
  const isNarrow = useIsNarrow();
  const contexts = useMemo((): ContextTag[] => (isNarrow ? ['page', 'narrow'] : ['page']), [isNarrow]);
  const asideContexts = useMemo((): ContextTag[] => [...contexts, 'aside'], [contexts]);
  const { isFallback } = useViewRenderer({ view, contexts });
  const { actions, main, aside } = useMemo(() => layOut(view, !isFallback), [view, isFallback]);
  const { info, error, isLoading } = current;
  const focused = useRef<Element>(undefined);
  // An action can remove its own button, which would leave the keyboard at the top of the document.
  useEffect(() => {
    if (focused.current?.isConnected === false && document.activeElement === document.body)
      element.current?.querySelector('h1')?.focus({ preventScroll: true });
  }, [view]);
  const rememberRow = useArrival(element, address, isLoading ? '' : info.title);

  return (
    <PageContext value={info}>
      <div
        ref={element}
        className={styles.page}
        data-page={view.Name}
        data-entity-id={info.EntityId}
        data-entity-version={info.EntityVersion}
        onClickCapture={rememberRow}
        onFocus={({ target }) => (focused.current = target)}
      >
        <title>{t('app.title', { page: info.title })}</title>
        <PageHeading view={view} address={address} current={current} actions={actions} />
        {error && <FailureNotice error={error} onRetry={current.reload} />}
        {info.lockedBecause && !isLoading && <Notice tone="warning">{info.lockedBecause}</Notice>}
        <ViewNotices view={view} />
        {!isLoading && <WorkStatus view={view} />}
        <div className={styles.columns}>
          <div className={styles.column}>
            <Views views={main} contexts={contexts} />
          </div>
          {aside.length > 0 && (
            <div className={styles.column} data-aside>
              <Views views={aside} contexts={asideContexts} />
            </div>
          )}
        </div>
      </div>
    </PageContext>
  );
}

export function Page(props: PageProps): ReactNode {
  const { view, error, reload } = props.current;
  // What was shown stays through a failed refresh, unless it is gone or closed to this user.
  const isGone = error instanceof Failure && ['notFound', 'forbidden'].includes(error.kind);
  if (error && (!view || isGone)) return <PageFailure error={error} address={props.address} onRetry={reload} />;
  return view && <LoadedPage {...props} view={view} />;
}
