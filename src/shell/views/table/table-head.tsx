import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ViewProperty } from '../../../protocol/types.ts';
import { isNumeric } from '../../fields/plain-text.ts';
import { sortFieldOf } from './columns.ts';

export interface Sorting {
  /** As in `OrderBy`: `name asc`, `name desc` or ''. */
  order: string;
  choose: (order: string) => void;
}

const DIRECTIONS = {
  '': { Icon: ChevronsUpDown, next: 'asc', aria: undefined },
  asc: { Icon: ArrowUp, next: 'desc', aria: 'ascending' },
  desc: { Icon: ArrowDown, next: '', aria: 'descending' },
} as const;

export function ColumnHeading({
  column,
  sorting,
  width,
}: {
  column: ViewProperty;
  sorting?: Sorting;
  width?: string;
}): ReactNode {
  const field = sorting && sortFieldOf(column);
  const { Icon, next, aria } =
    DIRECTIONS[(['asc', 'desc'] as const).find((direction) => sorting?.order === `${field} ${direction}`) ?? ''];
  const isImage = column.UiType === 'Image';
  return (
    <th
      scope="col"
      style={{ width }}
      aria-sort={aria}
      data-column={column.Name}
      data-numeric={isNumeric(column) || undefined}
      data-slim={isImage || undefined}
    >
      {field ? (
        <button type="button" onClick={() => sorting.choose(next && `${field} ${next}`)}>
          {column.DisplayName}
          <Icon />
        </button>
      ) : (
        <span className={isImage ? 'visually-hidden' : undefined}>{column.DisplayName}</span>
      )}
    </th>
  );
}
