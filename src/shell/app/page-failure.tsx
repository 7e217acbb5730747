import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type PageAddress, pagePath } from '../../protocol/paths.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { usePreferences, useShell } from '../shell-context.ts';
import { Button, buttonClass } from '../ui/button.tsx';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { PageLink } from '../ui/page-link.tsx';
import styles from './page.module.css';

export function PageFailure({
  error,
  address,
  onRetry,
}: {
  error: Error;
  address?: PageAddress;
  onRetry: () => unknown;
}): ReactNode {
  const { t } = useTranslation();
  const [{ environment }, setPreferences] = usePreferences();
  const kind = error instanceof Failure ? error.kind : undefined;
  let wayOut: ReactNode;
  const { EnvironmentName } = useShell().connection.config;
  if (
    (kind === 'environment' || (kind === 'notFound' && !address?.entityVersion)) &&
    environment &&
    environment !== EnvironmentName
  ) {
    wayOut = <Button onClick={() => setPreferences({ environment: '' })}>{t('page.defaultEnvironment')}</Button>;
  } else if (kind === 'notFound' && address?.entityVersion) {
    wayOut = (
      <PageLink className={buttonClass()} to={pagePath({ ...address, entityVersion: undefined })}>
        {t('page.currentVersion')}
      </PageLink>
    );
  }
  return (
    <div className={styles.page} data-failure={kind ?? 'unexpected'}>
      <title>{t('app.title', { page: t('page.cannotShow') })}</title>
      <h1 className={styles.title}>{t('page.cannotShow')}</h1>
      <FailureNotice error={error} onRetry={onRetry} buttons={wayOut} />
    </div>
  );
}
