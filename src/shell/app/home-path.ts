import { readStored, writeStored } from '../ui/storage.ts';

const KEY = 'endcap.home';

/** Where the bare address led last time, so that its page need not wait for the navigation. */
export function lastHomePath(): string {
  const path = readStored(KEY);
  return typeof path === 'string' ? path : '';
}

export const rememberHomePath = (path: string): void => void writeStored(KEY, path);
