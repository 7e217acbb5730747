import type { Route } from '../../core/index.ts';

/** The archives that the protocol has operations for. `name` ends the names of those. */
export const ARCHIVES = [
  { name: 'Catalogs', kind: 'catalog' },
  { name: 'InventorySets', kind: 'inventory' },
] as const;

export type Archive = (typeof ARCHIVES)[number];

export const ROOTS = ['/api', '/commerceops'];

/** One operation in all its spellings. 10.x posts; 9.x puts. */
export function operation(name: string, route: Omit<Route, 'method' | 'path'>): Route[] {
  const paths = ROOTS.flatMap((root) => [`${root}/${name}`, `${root}/${name}()`]);
  return paths.flatMap((path) => (['POST', 'PUT'] as const).map((method) => ({ ...route, method, path })));
}
