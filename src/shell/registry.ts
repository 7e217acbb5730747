import { sameName } from '../protocol/views.ts';
import type { ContextTag, Registration } from '../renderer-api.ts';

export type { ContextTag, Registration };

/** Plain data. A later entry wins over an equally specific earlier one. */
export interface Registry<Renderer> {
  entries: Registration<Renderer>[];
  fallback: Renderer;
}

export interface Wanted {
  /** Best first: a field's UiType, then its OriginalType. */
  kinds: string[];
  view: string;
  contexts: readonly ContextTag[];
}

const specificity = ({ view, context }: Registration<unknown>): number => (view ? 2 : 0) + (context ? 1 : 0);

/** The first kind that has an entry decides; among its entries, a view name beats a context, which beats neither. */
export function pickRenderer<Renderer>({ entries, fallback }: Registry<Renderer>, wanted: Wanted): Renderer {
  const fitting = entries.filter(
    ({ view, context }) => (!view || sameName(view, wanted.view)) && (!context || wanted.contexts.includes(context)),
  );
  for (const kind of wanted.kinds) {
    const candidates = fitting.filter((entry) => entry.kind === undefined || sameName(entry.kind, kind));
    const best = candidates.sort((left, right) => specificity(left) - specificity(right)).at(-1);
    if (best) return best.renderer;
  }
  return fallback;
}

export function entriesFor<Renderer>(kinds: readonly string[], renderer: Renderer): Registration<Renderer>[] {
  return kinds.map((kind) => ({ kind, renderer }));
}

export function withEntries<Renderer>(
  registry: Registry<Renderer>,
  more: Registration<Renderer>[] = [],
): Registry<Renderer> {
  return { ...registry, entries: [...registry.entries, ...more] };
}
