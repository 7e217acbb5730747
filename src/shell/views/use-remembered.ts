import { isRecord } from '../../protocol/json.ts';
import { userKey, useShell } from '../shell-context.ts';
import { type Observable, useObservable } from '../ui/observable.ts';
import { storedObservable } from '../ui/storage.ts';

const lists = new Map<string, Observable<unknown[]>>();

/** A list that this browser keeps for this user on this engine. */
export function useRemembered<Item>(
  name: string,
  isItem: (value: unknown) => value is Item,
): [Item[], (items: Item[]) => void] {
  const key = userKey(useShell(), name);
  const list =
    lists.get(key) ??
    storedObservable<unknown[]>(key, (stored) => (Array.isArray(stored) ? stored.filter(isItem) : []));
  lists.set(key, list);
  return [useObservable(list) as Item[], list.set];
}

export interface Place {
  label: string;
  path: string;
}

const isPlace = (value: unknown): value is Place =>
  isRecord(value) && typeof value.label === 'string' && typeof value.path === 'string';

export function usePlaces(name: 'searches' | 'recent'): [Place[], (places: Place[]) => void] {
  return useRemembered(name, isPlace);
}
