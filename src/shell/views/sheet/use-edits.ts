import { useEffect, useRef, useState } from 'react';
import { isRecord } from '../../../protocol/json.ts';
import { useClient, userKey, useShell } from '../../shell-context.ts';
import { readStored, writeStored } from '../../ui/storage.ts';
import { type Edits, type Entry, withEntries } from './edits.ts';

const FORMAT = 'sheet-1';
const UNDO_STEPS = 100;

interface History {
  past: Edits[];
  edits: Edits;
  future: Edits[];
}

export interface EditStore extends History {
  enter: (entries: Entry[]) => void;
  /** Keeps a cell that is still being typed in; without one, forgets it. */
  keepTyped: (entry?: Entry) => void;
  discard: () => void;
  undo: () => void;
  redo: () => void;
  /** Stores what a save has left so far, without changing what is shown. */
  remember: (edits: Edits) => void;
  /** After a save there is nothing to undo. */
  restart: (edits: Edits) => void;
}

function readHistory(key: string): History {
  const stored = readStored(key);
  const isSound = isRecord(stored) && stored.format === FORMAT && isRecord(stored.edits);
  return { past: [], edits: isSound ? (stored.edits as Edits) : {}, future: [] };
}

/** The unsaved cells. They are stored among the dialogs' drafts at once, so signing out clears them too. */
export function useEdits(sheetKey: string): EditStore {
  const key = userKey(useShell(), 'draft') + JSON.stringify(['sheet', sheetKey, useClient().scope.environment]);
  const [history, setHistory] = useState(() => readHistory(key));
  const isKept = useRef(true);
  const { past, edits, future } = history;

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => void (isKept.current || event.preventDefault());
    // The same sheet in another tab would otherwise overwrite these cells.
    const follow = (event: StorageEvent): void => void (event.key === key && setHistory(readHistory(key)));
    addEventListener('beforeunload', warn);
    addEventListener('storage', follow);
    return () => {
      removeEventListener('beforeunload', warn);
      removeEventListener('storage', follow);
    };
  }, [key]);

  const keep = (kept: Edits): void => {
    const isEmpty = Object.keys(kept).length === 0;
    isKept.current = writeStored(key, isEmpty ? undefined : { format: FORMAT, edits: kept }) || isEmpty;
  };
  const go = (next: History): void => {
    keep(next.edits);
    setHistory(next);
  };
  const step = (next: Edits): void => go({ past: [...past.slice(1 - UNDO_STEPS), edits], edits: next, future: [] });

  return {
    ...history,
    enter: (entries) => step(withEntries(edits, entries)),
    keepTyped: (entry) => keep(entry ? withEntries(edits, [entry]) : edits),
    discard: () => step({}),
    undo() {
      const previous = past.at(-1);
      if (previous) go({ past: past.slice(0, -1), edits: previous, future: [edits, ...future] });
    },
    redo() {
      const [next, ...rest] = future;
      if (next) go({ past: [...past, edits], edits: next, future: rest });
    },
    remember: keep,
    restart: (next) => go({ past: [], edits: next, future: [] }),
  };
}
