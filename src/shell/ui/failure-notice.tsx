import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { failureWords } from '../client/failure-text.ts';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

export function FailureNotice({
  error,
  onRetry,
  buttons,
}: {
  error: unknown;
  onRetry?: () => unknown;
  buttons?: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const { title, cause, fix } = failureWords(error);
  const retry = onRetry && <Button onClick={() => void onRetry()}>{t('common.retry')}</Button>;
  return (
    <Notice
      tone="critical"
      title={title}
      buttons={
        (retry ?? buttons) && (
          <>
            {buttons}
            {retry}
          </>
        )
      }
    >
      {cause && <p>{cause}</p>}
      <p>{fix}</p>
    </Notice>
  );
}
