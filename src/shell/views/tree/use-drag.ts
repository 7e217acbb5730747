import { type ComponentProps, type DragEvent, useState } from 'react';
import { canMove, canTake, dropDestination, type DropZone } from './moves.ts';
import type { TreeRow } from './rows.ts';
import type { Move } from './use-move.ts';

function zoneAt({ currentTarget, clientY }: DragEvent, row: TreeRow): DropZone {
  const { top, height } = currentTarget.getBoundingClientRect();
  const share = (clientY - top) / height;
  if (!canMove(row)) return 'into';
  // Under an open row stand its children, so a line there would promise the wrong place.
  return share < 0.25 ? 'before' : share > 0.75 && !row.isOpen ? 'after' : 'into';
}

/** Gives the properties that let a row be dragged, and dropped on. */
export function useDrag(move: Move): (row: TreeRow) => ComponentProps<'div'> & { 'data-drop'?: DropZone } {
  const [dragged, setDragged] = useState<TreeRow>();
  const [over, setOver] = useState<{ key: string; zone: DropZone }>();
  const end = (): void => {
    setDragged(undefined);
    setOver(undefined);
  };
  return (row) => ({
    draggable: canMove(row),
    'data-drop': over?.key === row.key ? over.zone : undefined,
    onDragStart({ dataTransfer }) {
      dataTransfer.setData('text/plain', row.label);
      dataTransfer.effectAllowed = 'move';
      setDragged(row);
    },
    onDragOver(event) {
      if (!dragged || dragged.key === row.key || !canTake(row)) return;
      event.preventDefault();
      const zone = zoneAt(event, row);
      if (over?.key !== row.key || over.zone !== zone) setOver({ key: row.key, zone });
    },
    onDragLeave: () => setOver(undefined),
    onDrop(event) {
      event.preventDefault();
      if (dragged) move(dragged, dropDestination(dragged, row, zoneAt(event, row)));
      end();
    },
    onDragEnd: end,
  });
}
