import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../../ui/button.tsx';
import type { Listing } from '../table/use-rows.ts';

/** Turns to the longest page, so that a large batch is read and decided at once. */
export function ShowAll({ listing: { paging, count = 0, rows } }: { listing: Listing }): ReactNode {
  const { t } = useTranslation();
  const size = Math.max(0, ...(paging?.sizes ?? []));
  if (!paging || count <= rows.length || paging.size >= size) return null;
  return (
    <Button variant="text" data-command="show-all" onClick={() => paging.choose({ page: 1, size })}>
      {count <= size ? t('queue.showAll', { total: count }) : t('queue.showFirst', { total: size })}
    </Button>
  );
}
