import type { SubmittedView } from '../../protocol/schemas.ts';
import type { Command, EntityView, SearchRequest, ViewRequest } from '../../protocol/types.ts';
import type { Store } from '../store/store.ts';
import { ADMINISTRATOR, BUSINESS_USER, requireRole, STOCK_ROLES, type User } from './access.ts';
import { okCommand, readForm, submitView } from './actions/dispatch.ts';
import { catchUpPlugins } from './catch-up.ts';
import { type Context, type ContextOptions, createContext, type Services } from './context.ts';
import { definitionsRevision } from './definitions.ts';
import { nameReferences } from './fields/entity-reference.ts';
import { reindexJob } from './entities/search-index.ts';
import type { Log } from './log.ts';
import type { Plugin } from './plugin.ts';
import { Registry } from './registry.ts';
import { sectionEditAction, sectionPanel } from './sections/section-parts.ts';
import { translateAction } from './sections/translate-action.ts';
import type { CoreSettings } from './settings.ts';
import type { Terms } from './terms.ts';
import { entityPanels } from './views/entity-panels.ts';
import { readPage } from './views/page.ts';
import { search, searchQuery } from './views/search.ts';

export interface EngineOptions {
  store: Store;
  plugins: Plugin[];
  settings: CoreSettings;
  terms: Terms;
  log: Log;
}

/** Who the engine is when it acts by itself, or for someone at its command line. */
export const SYSTEM_USER: User = { name: 'endcap', roles: [ADMINISTRATOR] };

/** What the core adds: the panels of every entity, search, and all that the plugins' sections yield. */
function corePlugin(plugins: Plugin[]): Plugin {
  const sections = plugins.flatMap((plugin) => plugin.sections ?? []);
  const sources = plugins.flatMap((plugin) => plugin.sectionSources ?? []);
  const drawn = sections.filter((section) => !section.hasOwnScreens);
  return {
    name: 'core',
    blocks: [...entityPanels, ...drawn.map(sectionPanel)],
    actions: [...drawn.map(sectionEditAction), translateAction(sections, sources)],
    queries: [searchQuery],
    jobs: [reindexJob],
    roles: STOCK_ROLES,
  };
}

export function registryOf(plugins: Plugin[], terms: Terms): Registry {
  const registry = new Registry([corePlugin(plugins), ...plugins]);
  for (const plugin of registry.plugins)
    for (const [locale, texts] of Object.entries(plugin.terms ?? {})) terms.add(locale, texts);
  return registry;
}

/** The engine without HTTP. */
export class Engine {
  private defined?: { revision: string; done: Promise<void> };

  private constructor(
    readonly services: Services,
    private readonly plugins: Plugin[],
  ) {}

  static async start({ plugins, ...services }: EngineOptions): Promise<Engine> {
    const engine = new Engine({ ...services, registry: registryOf(plugins, services.terms) }, plugins);
    await engine.refresh();
    await catchUpPlugins(engine.context(SYSTEM_USER));
    for (const plugin of engine.services.registry.plugins) await plugin.start?.(engine.context(SYSTEM_USER));
    return engine;
  }

  /** Takes up the definitions that this or another process has changed. Contexts that exist keep the earlier ones. */
  async refresh(): Promise<void> {
    const revision = await definitionsRevision(this.services.store);
    if (this.defined?.revision !== revision) {
      const earlier = this.defined?.done.catch(() => undefined);
      this.defined = { revision, done: Promise.resolve(earlier).then(() => this.readDefinitions()) };
    }
    const { defined } = this;
    try {
      await defined.done;
    } catch (error) {
      if (this.defined === defined) this.defined = undefined;
      throw error;
    }
  }

  /** The engine's own context, with current definitions. */
  async systemContext(): Promise<Context> {
    await this.refresh();
    return this.context(SYSTEM_USER);
  }

  /** Refuses a user who may not enter at all, and an unknown shop or environment. */
  context(user: User, options?: ContextOptions): Context {
    const ctx = createContext(this.services, user, options);
    requireRole(ctx, [BUSINESS_USER]);
    return ctx;
  }

  async getView(ctx: Context, request: ViewRequest, entityVersion?: number): Promise<EntityView> {
    return nameReferences(ctx, await (request.forAction ? readForm : readPage)(ctx, request, entityVersion));
  }

  async doAction(ctx: Context, view: SubmittedView): Promise<Command> {
    const command = await submitView(ctx, view);
    for (const model of command.Models) if ('ChildViews' in model) await nameReferences(ctx, model as EntityView);
    return command;
  }

  async search(ctx: Context, request: SearchRequest, mayStopCounting = false): Promise<Command> {
    return okCommand([await search(ctx, request, { mayStopCounting })]);
  }

  private async readDefinitions(): Promise<void> {
    const ctx: Context = { ...this.context(SYSTEM_USER), audience: 'latest' };
    const plugins = await Promise.all(this.plugins.map(async (plugin) => plugin.withDefinitions?.(ctx) ?? plugin));
    this.services.registry = registryOf(plugins, this.services.terms);
  }
}
