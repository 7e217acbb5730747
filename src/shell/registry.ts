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
function bestRenderer<Renderer>({ entries, fallback }: Registry<Renderer>, wanted: Wanted): Renderer {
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

const picked = new WeakMap<Registry<unknown>, Map<string, unknown>>();
const MOST_PICKS = 500;

/** Every cell of a column, and every keystroke in a form, asks the same again. */
export function pickRenderer<Renderer>(registry: Registry<Renderer>, wanted: Wanted): Renderer {
  const known = picked.get(registry) ?? new Map<string, unknown>();
  const key = `${wanted.kinds.join('\n')}\0${wanted.view}\0${wanted.contexts.join()}`;
  if (!known.has(key)) {
    if (known.size >= MOST_PICKS) known.clear();
    picked.set(registry, known.set(key, bestRenderer(registry, wanted)));
  }
  return known.get(key) as Renderer;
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
