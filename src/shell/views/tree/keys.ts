import { keyOf, parentOf, type TreeRow } from './rows.ts';

/** The row that a key takes the focus to, as the ARIA tree pattern has it. */
export function rowForKey(key: string, row: TreeRow, rows: TreeRow[]): TreeRow | undefined {
  const at = rows.indexOf(row);
  if (key === 'ArrowDown' || (key === 'ArrowRight' && row.isOpen)) return rows[at + 1];
  if (key === 'ArrowUp') return rows[at - 1];
  if (key === 'ArrowLeft') return rows.find((other) => other.key === keyOf(parentOf(row)));
  if (key === 'Home') return rows[0];
  if (key === 'End') return rows.at(-1);
  if (key.length > 1) return undefined;
  const onwards = [...rows.slice(at + 1), ...rows.slice(0, at)];
  return onwards.find(({ label }) => label.toLowerCase().startsWith(key.toLowerCase()));
}
