import { useQueries, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { engineQuery, type Query } from '../../client/queries.ts';
import { useClient } from '../../shell-context.ts';
import { keyOf, rowsBelow, type TreeRow } from './rows.ts';

/** An open level, and which of its pages is wanted. */
interface Branch {
  path: string[];
  page: { Skip?: string; Reveal?: string };
}

export interface TreeState {
  root?: EntityView;
  rows: TreeRow[];
  error?: Error;
  isBusy: boolean;
  open: (path: string[], page?: Branch['page']) => void;
  close: (path: string[]) => void;
  /** Opens every level on the way to a node, at the page that holds it. */
  reveal: (path: string[]) => void;
}

const hidden = ([Name, Value]: [string, string]): ViewProperty => ({
  ...{ Name, DisplayName: Name, Value, OriginalType: 'System.String', UiType: '', Policies: [] },
  ...{ IsHidden: true, IsReadOnly: false, IsRequired: false },
});

export function useTree(source: EntityView, Action: string, way: string[]): TreeState {
  const client = useClient();
  const [branches, setBranches] = useState<Record<string, Branch | undefined>>({});
  const [kept, setKept] = useState(new Map<string, EntityView>());
  const [revealed, setRevealed] = useState('');
  const levelQuery = ({ path, page }: Branch): Query<EntityView | null> => {
    const Properties = Object.entries(page).map(hidden);
    const request = { ...source, Action, ItemId: path.at(-1) ?? '', Properties, ChildViews: [], Policies: [] };
    return engineQuery(
      client,
      ['tree', Action, path, page],
      async (signal) => (await client.ask(request, signal)) ?? null,
    );
  };
  const open: TreeState['open'] = (path, page = {}) =>
    setBranches((all) => ({ ...all, [keyOf(path)]: { path, page } }));
  const reveal: TreeState['reveal'] = (path) => {
    for (let depth = 1; depth < path.length; depth++) open(path.slice(0, depth), { Reveal: path[depth] });
  };

  const top = useQuery(levelQuery(branches[''] ?? { path: [], page: {} }));
  const root = top.data ?? undefined;
  const isOpen = (path: string[]): boolean => branches[keyOf(path)] !== undefined;
  const rows = rowsBelow([], kept, isOpen);
  // Only what is in sight is asked for, so a level that is closed, moved or deleted costs nothing.
  const shown = rows.flatMap(({ key, isOpen }) => (isOpen && branches[key]) || []);
  const results = useQueries({
    queries: shown.map((branch) => ({ ...levelQuery(branch), placeholderData: undefined })),
  });
  // A level stays on screen, and keeps the focus, until its next page is there.
  const arrived = [
    ['', root] as const,
    ...shown.map(({ path }, at) => [keyOf(path), results[at]?.data] as const),
  ].flatMap(([key, level]) => (level && kept.get(key) !== level ? [[key, level] as const] : []));
  if (arrived.length > 0) setKept(new Map([...kept, ...arrived]));

  const onlyRoot = root?.ChildViews.length === 1 ? root.ChildViews.map(({ ItemId }) => ItemId) : [];
  const wanted = way.length > 0 ? way : onlyRoot;
  if (keyOf(wanted) !== revealed) {
    setRevealed(keyOf(wanted));
    reveal(wanted);
    if (wanted.length > 0 && !isOpen(wanted)) open(wanted);
  }
  return {
    ...{ root, rows, open, reveal },
    error: [top, ...results].find(({ error }) => error)?.error ?? undefined,
    isBusy: [top, ...results].some(({ isFetching }) => isFetching),
    close: (path) => setBranches((all) => ({ ...all, [keyOf(path)]: undefined })),
  };
}
