import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useText } from '../../locale/use-text.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import { FailureNotice } from '../../ui/failure-notice.tsx';
import { PanelContent } from '../panel.tsx';
import styles from './table.module.css';
import type { Listing, Paging } from './use-rows.ts';

function Pager({ listing, paging }: { listing: Listing; paging: Paging }): ReactNode {
  const { rows, count, countAbove, isStale } = listing;
  const t = useText();
  const formats = useFormats();
  const { page, size, sizes, choose } = paging;
  const lastPage = count === undefined ? undefined : Math.max(1, Math.ceil(count / size));
  const hasNext = lastPage === undefined ? rows.length >= size : page < lastPage;
  const skipped = (page - 1) * size;

  // Deleting the last row of the last page leaves that page empty.
  const goToLast = useEffectEvent(() => choose({ page: lastPage ?? 1, size }));
  const isPastTheEnd = !isStale && lastPage !== undefined && page > lastPage;
  useEffect(() => void (isPastTheEnd && goToLast()), [isPastTheEnd]);

  if (page === 1 && !hasNext && rows.length <= 10 && size >= 10) return null;
  const range = { from: Math.min(skipped + 1, skipped + rows.length), to: skipped + rows.length };
  const uncounted = countAbove ? t('table.rangeOfMore', { ...range, total: countAbove }) : t('table.range', range);
  const turn = (
    name: 'first' | 'previous' | 'next' | 'last',
    target: number,
    isOpen: boolean,
    icon: ReactNode,
  ): ReactNode => (
    <Button
      variant="quiet"
      data-turn={name}
      aria-label={t(`table.${name}`)}
      aria-disabled={!isOpen}
      onClick={() => isOpen && choose({ page: target, size })}
    >
      {icon}
    </Button>
  );
  return (
    <div className={styles.footer}>
      <label>
        {t('table.pageSize')}
        <select data-page-size value={size} onChange={(event) => choose({ page: 1, size: Number(event.target.value) })}>
          {[...new Set([...sizes, size])].map((option) => (
            <option key={option} value={option}>
              {formats.number(option)}
            </option>
          ))}
        </select>
      </label>
      <span role="status">{count === undefined ? uncounted : t('table.rangeOf', { ...range, total: count })}</span>
      <div>
        {turn('first', 1, page > 1, <ChevronsLeft />)}
        {turn('previous', page - 1, page > 1, <ChevronLeft />)}
        {turn('next', page + 1, hasNext, <ChevronRight />)}
        {lastPage !== undefined && turn('last', lastPage, hasNext, <ChevronsRight />)}
      </div>
    </div>
  );
}

export function PagingFooter({ listing }: { listing: Listing }): ReactNode {
  const t = useText();
  return (
    <>
      {listing.error && (
        <PanelContent>
          <FailureNotice error={listing.error} />
        </PanelContent>
      )}
      {listing.mayBeIncomplete && <p className={styles.footer}>{t('table.incomplete')}</p>}
      {listing.paging && <Pager listing={listing} paging={listing.paging} />}
    </>
  );
}
