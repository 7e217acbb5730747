import { parseExactJson, stringifyExactJson } from '../../protocol/json.ts';
import { type Observable, observable } from './observable.ts';

// Browsers throw when storage is full or switched off. The shell must work on without it.

export function readStored(key: string): unknown {
  try {
    return parseExactJson(localStorage.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** False when it could not be kept. Undefined removes it. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, stringifyExactJson(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** `read` makes a sound value of whatever is stored. */
export function storedObservable<Value>(key: string, read: (stored: unknown) => Value): Observable<Value> {
  const value = observable(read(readStored(key)));
  value.subscribe(() => writeStored(key, value.get()));
  return value;
}
