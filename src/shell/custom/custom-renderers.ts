import type { Config } from '../../protocol/client/config.ts';
import type { Renderers } from '../../renderer-api.ts';
import { type Observable, observable } from '../ui/observable.ts';

export interface ModuleProblem {
  name: string;
  reason: 'otherOrigin' | 'missing' | 'slow' | 'failed';
  detail?: string;
}

export interface CustomRenderers extends Renderers {
  problems: ModuleProblem[];
}

/** Undefined while the modules load. With none configured, not even the loader is fetched. */
export function startCustomRenderers({ Renderers: names = [] }: Config): Observable<CustomRenderers | undefined> {
  const state = observable<CustomRenderers | undefined>(names.length === 0 ? { problems: [] } : undefined);
  if (names.length > 0) {
    void import('./load-modules.ts')
      .then(({ loadModules }) => loadModules(names))
      .catch(() => ({ problems: names.map((name): ModuleProblem => ({ name, reason: 'missing' })) }))
      .then((loaded) => state.set(loaded));
  }
  return state;
}
