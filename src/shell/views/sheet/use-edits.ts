import { useEffect, useRef, useState } from 'react';
import { isRecord } from '../../../protocol/json.ts';
import { rowKey } from '../../../protocol/sheet.ts';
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

/** The row that is being typed in is stored apart, so that a keystroke does not write all the others. */
const typedKey = (key: string): string => `${key}.typed`;

function readEdits(key: string): Edits {
  const stored = readStored(key);
  return isRecord(stored) && stored.format === FORMAT && isRecord(stored.edits) ? (stored.edits as Edits) : {};
}

function writeEdits(key: string, edits: Edits): boolean {
  const isEmpty = Object.keys(edits).length === 0;
  return writeStored(key, isEmpty ? undefined : { format: FORMAT, edits }) || isEmpty;
}

function readHistory(key: string): History {
  return { past: [], edits: { ...readEdits(key), ...readEdits(typedKey(key)) }, future: [] };
}

/** The unsaved cells. They are stored among the dialogs' drafts at once, so signing out clears them too. */
export function useEdits(sheetKey: string): EditStore {
  const key = userKey(useShell(), 'draft') + JSON.stringify(['sheet', sheetKey, useClient().scope.environment]);
  const [history, setHistory] = useState(() => readHistory(key));
  const isKept = useRef(true);
  const { past, edits, future } = history;

  // A row that was left half typed joins the others, before typing in another takes its place.
  useEffect(() => {
    if (writeEdits(key, readHistory(key).edits)) writeEdits(typedKey(key), {});
  }, [key]);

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
    writeEdits(typedKey(key), {});
    isKept.current = writeEdits(key, kept);
  };
  const go = (next: History): void => {
    keep(next.edits);
    setHistory(next);
  };
  const step = (next: Edits): void => go({ past: [...past.slice(1 - UNDO_STEPS), edits], edits: next, future: [] });

  return {
    ...history,
    enter: (entries) => step(withEntries(edits, entries)),
    keepTyped(entry) {
      if (!entry) return keep(edits);
      const id = rowKey(entry.row);
      const own = edits[id];
      if (!writeEdits(typedKey(key), withEntries(own ? { [id]: own } : {}, [entry]))) isKept.current = false;
    },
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
