import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { rowKey, type SheetPolicy, type SheetResult, type SheetRow } from '../../../protocol/sheet.ts';
import { useClient, useShell } from '../../shell-context.ts';
import { showToast } from '../../ui/toasts.tsx';
import { isAccepted, isReadable, type RowEdit, withOwnSaves, withResults } from './edits.ts';
import type { EditStore } from './use-edits.ts';

export interface Saver {
  isBusy: boolean;
  error?: unknown;
  /** What the engine said about rows that are no longer unsaved. */
  notes: string[];
  /** Rows that were saved here and are not submitted yet. */
  waiting: SheetRow[];
  save: (submit: boolean) => Promise<void>;
}

function changesOf({ row, cells }: RowEdit): SheetRow {
  const values = Object.entries(cells).flatMap(([name, cell]) =>
    'value' in cell ? [[name, cell.value] as const] : [],
  );
  return { ...row, Values: Object.fromEntries(values) };
}

function stillWaiting(waiting: SheetRow[], sent: SheetRow[], results: SheetResult[]): SheetRow[] {
  const rows = new Map([...waiting, ...sent].map((row) => [rowKey(row), row]));
  const saved = results.filter(({ Outcome }) => Outcome === 'saved');
  const keys = new Set([...waiting, ...saved].map(rowKey));
  const latest = new Map(results.map((result) => [result.EntityId, result]));
  return [...rows].flatMap(([key, row]) => {
    const result = latest.get(row.EntityId);
    if (!keys.has(key) || result?.IsSubmitted || result?.Outcome === 'conflict') return [];
    return { ...row, Values: {}, Version: result?.Version ?? row.Version };
  });
}

export function useSave({ SavePath }: SheetPolicy, { edits, restart }: EditStore): Saver {
  const { t } = useTranslation();
  const client = useClient();
  const { queries } = useShell();
  const [state, setState] = useState<Omit<Saver, 'save'>>({ isBusy: false, notes: [], waiting: [] });

  async function save(Submit: boolean): Promise<void> {
    const changed = Object.values(edits).filter(isReadable).map(changesOf);
    const sent = [...changed, ...(Submit ? state.waiting.filter((row) => !edits[rowKey(row)]) : [])];
    if (sent.length === 0) return showToast(t('sheet.mendFirst'), 'warning');
    setState({ ...state, isBusy: true, error: undefined });
    try {
      const Rows = sent.map(({ EntityId, ItemId, Version, Values }) => ({ EntityId, ItemId, Version, Values }));
      const results = await client.saveSheet(SavePath, { Rows, Submit });
      const left = withOwnSaves(withResults(edits, results), sent, results);
      // Stored before the rows are read again, so that a reload meanwhile does not offer saved cells.
      restart(left);
      await queries.invalidateQueries();
      const labels = new Map(sent.map((row) => [rowKey(row), row.Label]));
      const notes = results.flatMap((result) =>
        left[rowKey(result)] ? [] : result.Messages.map(({ Text }) => `${labels.get(rowKey(result))}: ${Text}`),
      );
      setState({ isBusy: false, notes, waiting: stillWaiting(state.waiting, sent, results) });
      const counts = {
        saved: results.filter((result) => isAccepted(result) && edits[rowKey(result)]).length,
        submitted: results.filter(({ IsSubmitted }) => IsSubmitted).length,
        left: Object.keys(left).length,
      };
      const told = Object.entries(counts).flatMap(([name, count]) => (count > 0 ? t(`sheet.${name}`, { count }) : []));
      if (told.length > 0) showToast(told.join(' '), counts.left > 0 ? 'warning' : 'positive');
    } catch (error) {
      setState({ ...state, isBusy: false, error });
    }
  }
  return { ...state, save };
}
