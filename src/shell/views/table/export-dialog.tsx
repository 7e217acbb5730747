import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { ExportPolicy } from '../../../protocol/export.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { Failure } from '../../../protocol/client/errors.ts';
import { encodeList } from '../../../protocol/values.ts';
import { toCsv } from '../../fields/csv.ts';
import { useClient, useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogBody, DialogFooter } from '../../ui/dialog.tsx';
import { downloadCsv } from '../../ui/download.ts';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import { useIsSlow } from '../../ui/hooks.ts';
import { showToast } from '../../ui/toasts.tsx';
import { exportByEngine } from './engine-export.ts';
import { tableCells } from './table-cells.ts';
import type { Listing } from './use-rows.ts';

const MOST_ROWS = 100_000;

export interface ExportChoice {
  format: 'csv' | 'xlsx';
  /** Without it the shell saves the shown columns. */
  byEngine?: ExportPolicy;
  /** All rows of all pages by default. */
  selected?: EntityView[];
}

interface ExportDialogProps {
  title: string;
  hidden: string[];
  listing: Listing;
  choice: ExportChoice;
  onClose: () => void;
}

/** Saves a table as one file. It shows itself only if that takes a while. */
export function ExportDialog({ title, hidden, listing, choice, onClose }: ExportDialogProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const client = useClient();
  const navigate = useNavigate();
  const [fetched, setFetched] = useState<number>();
  const [error, setError] = useState<unknown>();
  const { format, byEngine, selected } = choice;
  const {
    rows: shown,
    count,
    paging,
    mayBeIncomplete,
  }: Listing = selected ? { rows: selected, isEmpty: false } : listing;

  async function saveShownColumns(signal: AbortSignal): Promise<void> {
    const rows: EntityView[] = paging ? [] : shown;
    const size = Math.max(...(paging?.sizes ?? []));
    for (let page = 1; paging && rows.length === (page - 1) * size && rows.length !== count; page++) {
      if ((count ?? rows.length) > MOST_ROWS)
        throw new Failure('refused', { reason: t('table.tooManyRows', { max: MOST_ROWS }) });
      rows.push(...(await paging.fetchPage({ page, size }, signal)).ChildViews);
      setFetched(rows.length);
    }
    const { header, lines } = tableCells(rows, hidden, formats);
    if (format === 'csv') downloadCsv(title, toCsv([header, ...lines], formats.locale));
    else (await import('./save-workbook.ts')).saveWorkbook(title, header, lines);
    const isPartial = mayBeIncomplete === true || rows.length < (count ?? 0);
    showToast(
      [t('table.exported', { count: rows.length }), isPartial ? t('table.incomplete') : ''].join(' ').trim(),
      isPartial ? 'warning' : 'positive',
    );
  }

  const run = useEffectEvent(async (signal: AbortSignal) => {
    const action = byEngine?.Actions?.[format];
    const selection = selected && { Selected: encodeList(selected.map(({ ItemId }) => ItemId)) };
    if (!action) await saveShownColumns(signal);
    else await exportByEngine(client, { action, values: { ...byEngine.Values, ...selection }, navigate, signal });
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
