import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate } from 'react-router';
import { pagePath } from '../../protocol/paths.ts';
import type { EntityView } from '../../protocol/types.ts';
import { dashboardName } from '../../protocol/client/adapters/tool-lists.ts';
import { Notice } from '../ui/notice.tsx';
import { rememberHomePath } from './home-path.ts';
import { PageFailure } from './page-failure.tsx';
import styles from './page.module.css';

/** Goes on to the first dashboard that the user has. */
export function Home({
  navigation: { data, error, refetch },
}: {
  navigation: UseQueryResult<EntityView[]>;
}): ReactNode {
  const { t } = useTranslation();
  const [first] = data ?? [];
  const path = first && pagePath({ viewName: dashboardName(first) });
  useEffect(() => void (path && rememberHomePath(path)), [path]);
  if (path) return <Navigate replace to={path} />;
  if (error) return <PageFailure error={error} onRetry={refetch} />;
  return (
    data && (
      <>
        <h1 className={styles.title}>{t('app.name')}</h1>
        <Notice>{t('page.noTools')}</Notice>
      </>
    )
  );
}
