import { isRecord } from '../../protocol/json.ts';
import type { RendererModule, Renderers } from '../../renderer-api.ts';
import type { CustomRenderers, ModuleProblem } from './custom-renderers.ts';
import { guarded } from './guards.tsx';
import { ownModuleAddress } from './module-address.ts';
import { toolkit } from './toolkit.tsx';

const PATIENCE_MS = 5000;

type Outcome = Renderers | Omit<ModuleProblem, 'name'>;

const isComponent = (value: unknown): boolean =>
  typeof value === 'function' || (isRecord(value) && '$$typeof' in value);
const isName = (value: unknown): boolean => value === undefined || typeof value === 'string';

/** The messages are for the module's author, in the words of the API. */
function checked(result: unknown): Renderers {
  if (!isRecord(result)) throw new Error('the default export must return { views, displays, editors }');
  for (const [list, entries] of Object.entries(result)) {
    if (!['views', 'displays', 'editors'].includes(list) || !Array.isArray(entries))
      throw new Error(`${list}: expected views, displays or editors, each an array`);
    for (const [index, entry] of entries.entries()) {
      const { kind, view, renderer } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
      const component = list === 'editors' ? isRecord(renderer) && renderer.Input : renderer;
      if (!(kind || view) || !isName(kind) || !isName(view) || !isComponent(component))
        throw new Error(`${list}[${index}] needs a kind or a view, and a renderer`);
    }
  }
  return result;
}

async function load(name: string): Promise<Outcome> {
  const address = ownModuleAddress(name, document.baseURI, location.origin);
  if (!address) return { reason: 'otherOrigin' };
  // `import` follows redirects unseen, so the address is tried first.
  const answer = await fetch(address, { redirect: 'manual', mode: 'same-origin', cache: 'no-cache' }).catch(
    () => undefined,
  );
  if (answer?.type === 'opaqueredirect') return { reason: 'otherOrigin' };
  // A static host answers with its index page for a file that it lacks.
  if (!answer?.ok || !/(java|ecma)script/i.test(answer.headers.get('Content-Type') ?? '')) return { reason: 'missing' };
  try {
    await answer.arrayBuffer();
    const { default: make } = (await import(/* @vite-ignore */ address)) as { default?: RendererModule };
    if (typeof make !== 'function') throw new Error('the default export must be a function');
    return guarded(name, checked(await make(toolkit)));
  } catch (error) {
    return { reason: 'failed', detail: error instanceof Error ? error.message : String(error) };
  }
}

/** Loads the modules side by side. One that fails adds a problem and no entries; a later one wins over an earlier. */
export async function loadModules(names: string[]): Promise<CustomRenderers> {
  const tooLate = new Promise<Outcome>((resolve) => setTimeout(() => resolve({ reason: 'slow' }), PATIENCE_MS));
  const outcomes = await Promise.all(
    names.map(async (name) => ({ name, ...(await Promise.race([load(name), tooLate])) })),
  );
  const loaded = outcomes.flatMap((outcome): Renderers[] => ('reason' in outcome ? [] : [outcome]));
  return {
    views: loaded.flatMap(({ views = [] }) => views),
    displays: loaded.flatMap(({ displays = [] }) => displays),
    editors: loaded.flatMap(({ editors = [] }) => editors),
    problems: outcomes.filter((outcome) => 'reason' in outcome),
  };
}
