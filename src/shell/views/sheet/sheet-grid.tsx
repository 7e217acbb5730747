import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type MouseEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { rowKey } from '../../../protocol/sheet.ts';
import { ROW_HEIGHT, SheetLine } from './sheet-line.tsx';
import styles from './sheet.module.css';
import type { Place, Sheet } from './use-sheet.ts';

function placeOf({ target }: MouseEvent): Place | undefined {
  const cell = (target as Element).closest<HTMLElement>('[data-x]');
  return cell ? { y: Number(cell.parentElement?.dataset.y), x: Number(cell.dataset.x) } : undefined;
}

/** Scrolls a cell out from under the sticky headings and first column, or in from beyond the edge. */
function reveal(grid: HTMLElement, { y, x }: Place): void {
  const headings = grid.querySelectorAll<HTMLElement>('[role=columnheader]');
  const [first, own] = [headings[0], headings[x]];
  const between = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
  grid.scrollTop = between(grid.scrollTop, (y + 2) * ROW_HEIGHT - grid.clientHeight, y * ROW_HEIGHT);
  if (!first || !own) return;
  const [least, most] = [own.offsetLeft + own.offsetWidth - grid.clientWidth, own.offsetLeft - first.offsetWidth];
  grid.scrollLeft = x === 0 ? 0 : between(grid.scrollLeft, least, most);
}

interface SheetGridProps {
  sheet: Sheet;
  label: string;
  input: ReactNode;
  /** What F2 and a double click do, where the current cell is edited elsewhere. */
  onOpen?: () => void;
}

export function SheetGrid({ sheet, label, input, onOpen }: SheetGridProps): ReactNode {
  const { rows, columns, cursor, corner, range, store, select } = sheet;
  const grid = useRef<HTMLDivElement>(null);
  const isDragging = useRef(false);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => grid.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  // The cursor's row holds the focus, so it is drawn even when out of sight.
  const drawn = [...new Set([...virtualizer.getVirtualItems().map(({ index }) => index), cursor.y])].sort(
    (a, b) => a - b,
  );

  const { moves } = sheet;
  const shownMoves = useRef(moves);
  useLayoutEffect(() => {
    if (!grid.current || shownMoves.current === moves) return;
    shownMoves.current = moves;
    grid.current.querySelector('textarea')?.focus({ preventScroll: true });
    reveal(grid.current, corner);
  }, [moves, corner]);

  const widths = columns.map(({ width }, x) => (x === 0 ? 'min(240px, 36vw)' : `min(${width}px, 48vw)`));
  return (
    <div
      ref={grid}
      role="grid"
      aria-label={label}
      aria-rowcount={rows.length + 1}
      aria-colcount={columns.length}
      aria-multiselectable
      className={styles.grid}
      style={{ '--columns': widths.join(' '), '--row': `${ROW_HEIGHT}px` } as CSSProperties}
      onMouseDown={(event) => {
        const place = placeOf(event);
        isDragging.current =
          place !== undefined && event.button === 0 && !(event.target as Element).matches('[data-open]');
        if (!place || !isDragging.current) return;
        event.preventDefault();
        select(event.shiftKey ? cursor : place, place);
      }}
      onMouseOver={(event) => {
        isDragging.current &&= event.buttons === 1;
        const place = isDragging.current && placeOf(event);
        if (place && (place.y !== corner.y || place.x !== corner.x)) select(cursor, place);
      }}
      onKeyDown={(event) => event.key === 'F2' && onOpen?.()}
      onDoubleClick={(event) =>
        !sheet.typed && placeOf(event) && (onOpen ? onOpen() : sheet.type(sheet.current?.text ?? '', true))
      }
    >
      <div role="rowgroup" className={styles.rows} style={{ height: (rows.length + 1) * ROW_HEIGHT }}>
        <div role="row" aria-rowindex={1} className={styles.head}>
          {columns.map(({ name, property, isNumeric }, x) => (
            <div
              key={name}
              role="columnheader"
              aria-colindex={x + 1}
              title={property.DisplayName}
              data-heading={name}
              data-numeric={isNumeric || undefined}
              onClick={() => select({ y: 0, x }, { y: Infinity, x })}
            >
              <span>{property.DisplayName}</span>
            </div>
          ))}
        </div>
        {drawn.map((y) => {
          const row = rows[y];
          const isSelected = y >= range.top && y <= range.bottom;
          return (
            row && (
              <SheetLine
                key={rowKey(row)}
                {...{ y, row, columns, edit: store.edits[rowKey(row)] }}
                left={isSelected ? range.left : -1}
                right={isSelected ? range.right : -1}
                {...(y === cursor.y && { cursorX: cursor.x, input })}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
