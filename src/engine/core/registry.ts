import { sameName } from '../../protocol/views.ts';
import type { Roles } from './access.ts';
import type { Block, Pipeline } from './pipeline.ts';
import type { Contributions, EntityType, Plugin } from './plugin.ts';
import { refuse } from './refusal.ts';

function inDependencyOrder(plugins: Plugin[]): Plugin[] {
  const ordered = new Set<Plugin>();
  const visit = (plugin: Plugin, path: string[]): void => {
    if (path.includes(plugin.name))
      throw new Error(`Plugins depend on each other: ${[...path, plugin.name].join(' → ')}`);
    for (const name of plugin.dependsOn ?? []) {
      const dependency = plugins.find((candidate) => candidate.name === name);
      if (!dependency) throw new Error(`Plugin ${plugin.name} needs the plugin ${name}, which is not loaded`);
      visit(dependency, [...path, plugin.name]);
    }
    ordered.add(plugin);
  };
  for (const plugin of plugins) visit(plugin, []);
  return [...ordered];
}

function requireUnique(what: string, names: string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`${what} ${repeated} is declared twice`);
}

/** Everything that one engine's plugins declare. */
export class Registry {
  readonly plugins: Plugin[];
  private readonly merged = new Map<keyof Contributions, unknown[]>();
  private readonly pipelines = new Map<Pipeline<unknown>, Block<unknown>[]>();

  constructor(plugins: Plugin[]) {
    this.plugins = inDependencyOrder(plugins);
    requireUnique(
      'Plugin',
      plugins.map((plugin) => plugin.name),
    );
    requireUnique(
      'Entity type',
      this.all('entityTypes').map((type) => type.name),
    );
    requireUnique(
      'Dashboard',
      this.all('dashboards').map((dashboard) => dashboard.view),
    );
    requireUnique(
      'Action',
      this.all('actions').flatMap(({ name, pages }) => pages.map((page) => `${name} on ${page}`)),
    );
    requireUnique(
      'Job',
      this.all('backgroundJobs').map((job) => job.name),
    );
    this.admitReaders();
    for (const change of this.all('blocks')) {
      const blocks = this.pipelines.get(change.pipeline) ?? [...change.pipeline.blocks];
      change.apply(blocks);
      this.pipelines.set(change.pipeline, blocks);
    }
  }

  all<Kind extends keyof Contributions>(kind: Kind): Contributions[Kind] {
    if (!this.merged.has(kind))
      this.merged.set(
        kind,
        this.plugins.flatMap((plugin): unknown[] => plugin[kind] ?? []),
      );
    return this.merged.get(kind) as Contributions[Kind];
  }

  blocksOf<State>(pipeline: Pipeline<State>): readonly Block<State>[] {
    return this.pipelines.get(pipeline) ?? pipeline.blocks;
  }

  entityType(name: string): EntityType {
    const types = this.all('entityTypes');
    const type = types.find((it) => it.name === name) ?? types.find((it) => sameName(it.name, name));
    if (!type) throw refuse('notFound', 'messages.UnknownEntityType', { name });
    return type;
  }

  private admitReaders(): void {
    const readersOf = (types: EntityType[]): string[] =>
      this.all('readers').flatMap(({ entityType, roles }) =>
        types.some(({ name }) => name === entityType) ? roles : [],
      );
    const widen = <Item extends { roles: Roles }>(item: Item, types: EntityType[]): Item => ({
      ...item,
      roles: [...new Set([...item.roles, ...readersOf(types)])],
    });
    const types = this.all('entityTypes');
    this.merged.set(
      'entityTypes',
      types.map((type) => widen(type, [type])),
    );
    this.merged.set(
      'dashboards',
      this.all('dashboards').map((dashboard) =>
        widen(
          dashboard,
          types.filter((type) => type.dashboard === dashboard.view),
        ),
      ),
    );
  }
}
