import { type ComponentProps, type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import inputs from '../../ui/input.module.css';
import { Labelled } from '../../ui/labelled.tsx';

export function CommentField({ isMissing, ...props }: ComponentProps<'textarea'> & { isMissing: boolean }): ReactNode {
  const { t } = useTranslation();
  const errorId = useId();
  return (
    <Labelled label={t('queue.comment')}>
      {(control) => (
        <>
          <textarea
            {...control}
            {...props}
            name="Comment"
            rows={2}
            aria-invalid={isMissing || undefined}
            aria-describedby={isMissing ? errorId : undefined}
          />
          {isMissing && (
            <p id={errorId} className={inputs.error} data-error>
              {t('queue.needsComment')}
            </p>
          )}
        </>
      )}
    </Labelled>
  );
}
