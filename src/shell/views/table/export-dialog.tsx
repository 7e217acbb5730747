import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { EntityView } from '../../../protocol/types.ts';
import { Failure } from '../../../protocol/client/errors.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../../ui/dialog.tsx';
import { downloadCsv } from '../../ui/download.ts';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import { useIsSlow } from '../../ui/hooks.ts';
import { showToast } from '../../ui/toasts.tsx';
import { tableCsv } from './table-csv.ts';
import type { Listing } from './use-rows.ts';

const MOST_ROWS = 100_000;

interface ExportDialogProps {
  title: string;
  hidden: string[];
  listing: Listing;
  onClose: () => void;
}

/** Fetches every page, then saves them as one file. It shows itself only if that takes a while. */
export function ExportDialog({
  title,
  hidden,
  listing: { rows: shown, count, paging, mayBeIncomplete },
  onClose,
}: ExportDialogProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const [fetched, setFetched] = useState(0);
  const [error, setError] = useState<unknown>();

  const run = useEffectEvent(async (signal: AbortSignal) => {
    const rows: EntityView[] = paging ? [] : shown;
    const size = Math.max(...(paging?.sizes ?? []));
    for (let page = 1; paging && rows.length === (page - 1) * size && rows.length !== count; page++) {
      if ((count ?? rows.length) > MOST_ROWS)
        throw new Failure('refused', { reason: t('table.tooManyRows', { max: MOST_ROWS }) });
      rows.push(...(await paging.fetchPage({ page, size }, signal)).ChildViews);
      setFetched(rows.length);
    }
    downloadCsv(title, tableCsv(rows, hidden, formats));
    const isPartial = mayBeIncomplete === true || rows.length < (count ?? 0);
    showToast(
      [t('table.exported', { count: rows.length }), isPartial ? t('table.incomplete') : ''].join(' ').trim(),
      isPartial ? 'warning' : 'positive',
    );
    onClose();
  });
  useEffect(() => {
    const abort = new AbortController();
    run(abort.signal).catch(setError);
    return () => abort.abort();
  }, []);

  if (!useIsSlow(true) && !error) return null;
  return (
    <Dialog name="endcap:export" title={t('table.export')} subtitle={title} size="small" onClose={onClose}>
      <DialogBody>
        {error ? (
          <FailureNotice error={error} />
        ) : (
          <progress aria-label={t('table.export')} max={count} value={count && fetched} />
        )}
      </DialogBody>
      <DialogFooter>
        <Button onClick={onClose}>{t('common.cancel')}</Button>
      </DialogFooter>
    </Dialog>
  );
}
