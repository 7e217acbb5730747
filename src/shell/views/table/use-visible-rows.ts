import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useDeferredValue, useLayoutEffect, useState } from 'react';

const MOST_PLAIN_ROWS = 50;
const ROW_HEIGHT = 41;
const SPARE_ROWS = 8;
/** The bar, the page's title and the column headings are always above the first row. */
const HIGHEST_TOP = 160;

export interface VisibleRows {
  isVirtual: boolean;
  indexes: number[];
  /** The height of the rows that are left out above and below. */
  before: number;
  after: number;
  measure?: (row: Element | null) => void;
}

/** A long table draws only the rows near the window. It scrolls with the page, not in a box of its own. */
export function useVisibleRows(
  body: RefObject<HTMLElement | null>,
  count: number,
  scrollsWithPage: boolean,
): VisibleRows {
  const isVirtual = scrollsWithPage && count > MOST_PLAIN_ROWS;
  const [top, setTop] = useState(HIGHEST_TOP);
  useLayoutEffect(() => {
    if (!isVirtual) return;
    const locate = (): void => setTop(Math.round((body.current?.getBoundingClientRect().top ?? 0) + scrollY));
    locate();
    const observer = new ResizeObserver(locate);
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [body, isVirtual]);

  // The rows in sight come first.
  const overscan = useDeferredValue(SPARE_ROWS, isVirtual ? 0 : SPARE_ROWS);
  const virtualizer = useWindowVirtualizer({
    count,
    enabled: isVirtual,
    estimateSize: () => ROW_HEIGHT,
    overscan,
    scrollMargin: top,
    initialRect: { width: innerWidth, height: innerHeight },
  });
  if (!isVirtual)
    return { isVirtual, indexes: Array.from({ length: count }, (_, index) => index), before: 0, after: 0 };
  const items = virtualizer.getVirtualItems();
  return {
    isVirtual,
    indexes: items.map((item) => item.index),
    before: (items[0]?.start ?? top) - top,
    after: virtualizer.getTotalSize() - ((items.at(-1)?.end ?? top) - top),
    measure: virtualizer.measureElement,
  };
}
