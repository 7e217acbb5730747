import { sameName } from '../../protocol/views.ts';
import type { Roles } from './access.ts';
import { checkNames, sectionOwner } from './clashes.ts';
import type { Block, BlockChange, Pipeline } from './pipeline.ts';
import type { Contributions, EntityType, Plugin } from './plugin.ts';
import { refuse, Refusal } from './refusal.ts';

function inDependencyOrder(plugins: Plugin[]): Plugin[] {
  const ordered = new Set<Plugin>();
  const visit = (plugin: Plugin, path: string[]): void => {
    if (path.includes(plugin.name))
      throw refuse('failed', 'startUp.Cycle', { chain: [...path, plugin.name].join(' → ') });
    for (const name of plugin.dependsOn ?? []) {
      const dependency = plugins.find((candidate) => candidate.name === name);
      if (!dependency) throw refuse('failed', 'startUp.MissingDependency', { plugin: plugin.name, name });
      visit(dependency, [...path, plugin.name]);
    }
    ordered.add(plugin);
  };
  for (const plugin of plugins) visit(plugin, []);
  return [...ordered];
}

function requireOwnNames(plugins: Plugin[]): void {
  for (const plugin of plugins) {
    const { name, source = 'Endcap' } = plugin;
    const first = plugins.find((other) => other.name === name);
    if (first && (first !== plugin || plugins.indexOf(plugin) !== plugins.lastIndexOf(plugin)))
      throw refuse('failed', 'startUp.clash.plugin', { name, first: first.source ?? 'Endcap', second: source });
  }
}

/** Everything that one engine's plugins declare. */
export class Registry {
  readonly plugins: Plugin[];
  private readonly merged = new Map<keyof Contributions, unknown[]>();
  private readonly pipelines = new Map<Pipeline<unknown>, Block<unknown>[]>();
  private readonly adders = new Map<Block<unknown>, string>();

  constructor(plugins: Plugin[]) {
    requireOwnNames(plugins);
    this.plugins = inDependencyOrder(plugins);
    checkNames(this.plugins);
    this.admitReaders();
    for (const plugin of this.plugins) for (const change of plugin.blocks ?? []) this.apply(change, plugin.name);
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

  /** The plugin that added a block; undefined for one of a pipeline's own. */
  adderOf(block: Block<unknown>): string | undefined {
    return this.adders.get(block);
  }

  entityType(name: string): EntityType {
    const types = this.all('entityTypes');
    const type = types.find((it) => it.name === name) ?? types.find((it) => sameName(it.name, name));
    if (!type) throw refuse('notFound', 'messages.UnknownEntityType', { name });
    return type;
  }

  private apply(change: BlockChange, plugin: string): void {
    const before = this.blocksOf(change.pipeline);
    const blocks = [...before];
    try {
      change.apply(blocks);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(
        'failed',
        error.problems.map(({ key, values }) => ({ key, values: { ...values, plugin } })),
      );
    }
    const added = blocks.find((block, index) => block !== before[index]);
    if (added && blocks.length >= before.length) {
      const { name } = added;
      const second = (plugin === 'core' && sectionOwner(this.plugins, name)) || plugin;
      const twin = blocks.filter((block) => block.name === name).length > 1 && before.find((it) => it.name === name);
      if (twin) {
        const first = this.adderOf(twin) ?? 'Endcap';
        throw refuse('failed', 'startUp.clash.block', { name, pipeline: change.pipeline.name, first, second });
      }
      this.adders.set(added, second);
    }
    this.pipelines.set(change.pipeline, blocks);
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
