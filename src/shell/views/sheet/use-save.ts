import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { rowKey, type SheetPolicy, type SheetResult, type SheetRow } from '../../../protocol/sheet.ts';
import { useClient, useShell } from '../../shell-context.ts';
import { showToast } from '../../ui/toasts.tsx';
import { type Edits, isAccepted, isReadable, type RowEdit, withOwnSaves, withResults } from './edits.ts';
import type { EditStore } from './use-edits.ts';

export interface Saver {
  isBusy: boolean;
  progress: { done: number; total: number };
  error?: unknown;
  /** What the engine said about rows that are no longer unsaved. */
  notes: string[];
  /** Rows that were saved here and are not submitted yet. */
  waiting: SheetRow[];
  save: (submit: boolean) => Promise<void>;
}

const BATCH_SIZE = 50;

/** Requests that are answered soon, without parting the rows of one entity. */
function inBatches(rows: SheetRow[]): SheetRow[][] {
  const batches: SheetRow[][] = [];
  for (const row of rows.toSorted((left, right) => left.EntityId.localeCompare(right.EntityId))) {
    const last = batches.at(-1);
    if (last && (last.length < BATCH_SIZE || last.at(-1)?.EntityId === row.EntityId)) last.push(row);
    else batches.push([row]);
  }
  return batches;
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

export function useSave({ SavePath }: SheetPolicy, { edits, remember, restart }: EditStore): Saver {
  const { t } = useTranslation();
  const client = useClient();
  const { queries } = useShell();
  const [state, setState] = useState<Omit<Saver, 'save'>>({
    isBusy: false,
    progress: { done: 0, total: 0 },
    notes: [],
    waiting: [],
  });

  async function save(Submit: boolean): Promise<void> {
    const changed = Object.values(edits).filter(isReadable).map(changesOf);
    const sent = [...changed, ...(Submit ? state.waiting.filter((row) => !edits[rowKey(row)]) : [])];
    if (sent.length === 0) return showToast(t('sheet.mendFirst'), 'warning');
    const results: SheetResult[] = [];
    let [left, error]: [Edits, unknown] = [edits, undefined];
    try {
      for (const batch of inBatches(sent)) {
        setState({ ...state, isBusy: true, error, progress: { done: results.length, total: sent.length } });
        const Rows = batch.map(({ EntityId, ItemId, Version, Values }) => ({ EntityId, ItemId, Version, Values }));
        const answers = await client.saveSheet(SavePath, { Rows, Submit });
        results.push(...answers);
        left = withOwnSaves(withResults(left, answers), batch, answers);
        // Stored at once, so that a reload meanwhile does not offer saved cells.
        remember(left);
      }
    } catch (failure) {
      error = failure;
    }
    if (results.length > 0) {
      await queries.invalidateQueries();
      restart(left);
    }
    const labels = new Map(sent.map((row) => [rowKey(row), row.Label]));
    const notes = results.flatMap((result) =>
      left[rowKey(result)] ? [] : result.Messages.map(({ Text }) => `${labels.get(rowKey(result))}: ${Text}`),
    );
    setState({ ...state, isBusy: false, error, notes, waiting: stillWaiting(state.waiting, sent, results) });
    const counts = [
      ['saved', results.filter((result) => isAccepted(result) && edits[rowKey(result)]).length],
      ['submitted', results.filter(({ IsSubmitted }) => IsSubmitted).length],
      ['left', Object.keys(left).length],
    ] as const;
    const told = counts.flatMap(([name, count]) => (count > 0 ? t(`sheet.${name}`, { count }) : []));
    if (told.length > 0) showToast(told.join(' '), Object.keys(left).length > 0 ? 'warning' : 'positive');
  }
  return { ...state, save };
}
