import type { KeyboardEvent } from 'react';
import type { Place, Sheet } from './use-sheet.ts';

type Command = (() => void) | undefined;
type Keystroke = KeyboardEvent<HTMLTextAreaElement>;

const PAGE = 15;
const STEPS: Record<string, [y: number, x: number]> = {
  ...{ ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] },
  ...{ PageUp: [-PAGE, 0], PageDown: [PAGE, 0] },
};

function destination({ key, ctrlKey, metaKey }: Keystroke, { y, x }: Place): Place | undefined {
  const isFar = ctrlKey || metaKey;
  if (key === 'Home') return { y: isFar ? 0 : y, x: 0 };
  if (key === 'End') return { y: isFar ? Infinity : y, x: Infinity };
  const step = STEPS[key];
  const reach = isFar ? Number.MAX_SAFE_INTEGER : 1;
  return step && { y: y + step[0] * reach, x: x + step[1] * reach };
}

/** Beyond the first and the last cell, Tab leaves the sheet. */
function tab({ cursor, columns, rows, select }: Sheet, step: number): Command {
  const index = cursor.y * columns.length + cursor.x + step;
  if (index < 0 || index >= rows.length * columns.length) return undefined;
  return () => select({ y: Math.floor(index / columns.length), x: index % columns.length });
}

function breakLine(input: HTMLTextAreaElement, sheet: Sheet): void {
  input.setRangeText('\n', input.selectionStart, input.selectionEnd, 'end');
  sheet.type(input.value, true);
}

/** What a key does in the sheet. Undefined leaves it to the browser. */
export function commandFor(event: Keystroke, sheet: Sheet, leave: () => void): Command {
  const { key, shiftKey, altKey, currentTarget } = event;
  const { cursor, corner, typed, select, store } = sheet;
  if (key === 'Tab') return tab(sheet, shiftKey ? -1 : 1);
  if (key === 'Enter' && altKey && typed) return () => breakLine(currentTarget, sheet);
  if (key === 'Enter') return () => select({ ...cursor, y: cursor.y + (shiftKey ? -1 : 1) });
  if (key === 'Escape') return typed ? sheet.cancel : leave;
  if (key === 'F2') return () => sheet.type(typed?.text ?? sheet.current?.text ?? '', true);
  if (altKey || (typed && (typed.keepsArrows || shiftKey || !key.startsWith('Arrow')))) return undefined;

  const place = destination(event, shiftKey ? corner : cursor);
  if (place) return () => (shiftKey ? select(cursor, place) : select(place));
  if (key === 'Delete' || key === 'Backspace') return sheet.clear;
  if (!event.ctrlKey && !event.metaKey) return undefined;
  return {
    a: () => select({ y: 0, x: 0 }, { y: Infinity, x: Infinity }),
    d: sheet.fillDown,
    y: store.redo,
    z: shiftKey ? store.redo : store.undo,
  }[key.toLowerCase()];
}
