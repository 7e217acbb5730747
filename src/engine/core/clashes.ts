import type { Plugin } from './plugin.ts';
import { refuse } from './refusal.ts';

/** The key under which a plugin notes the `Refusal` it was built with, so that a second copy of Endcap is noticed. */
export const MADE_WITH = Symbol.for('endcap.madeWith');

export type NameKind =
  'entityType' | 'dashboard' | 'section' | 'action' | 'query' | 'scope' | 'job' | 'route' | 'rule' | 'check';

/** A name that only one declaration of its kind may have, on `page` if it names one. */
export interface Claim {
  kind: NameKind;
  name: string;
  page?: string;
  /** What is compared, where that is not the name. */
  key?: string;
}

function claimsOf(plugin: Plugin): Claim[] {
  const named = (kind: NameKind, items: { name: string }[] = []): Claim[] => items.map(({ name }) => ({ kind, name }));
  const onPages = (kind: NameKind, items: { name: string; pages: readonly string[] }[] = []): Claim[] =>
    items.flatMap(({ name, pages }) => pages.map((page) => ({ kind, name, page })));
  return [
    ...named('entityType', plugin.entityTypes),
    ...(plugin.dashboards ?? []).map(({ view }): Claim => ({ kind: 'dashboard', name: view })),
    ...onPages('section', plugin.sections),
    ...onPages('action', plugin.actions),
    ...named('scope', plugin.searchScopes),
    ...named('job', plugin.backgroundJobs),
    ...(plugin.jobs ?? []).map(({ name }): Claim => ({ kind: 'job', name, key: `timed ${name}` })),
    ...(plugin.routes ?? []).map(({ method, path }): Claim => {
      return { kind: 'route', name: `${method} ${path}`, key: `${method} ${path.replace(/:\w+/g, ':')}` };
    }),
    ...(plugin.claims ?? []),
    ...(plugin.blocks ?? []).flatMap((change) => change.claims ?? []),
  ];
}

function clash({ kind, name, page }: Claim, first: string, second: string): Error {
  return refuse('failed', `startUp.clash.${kind}`, { name, page: page ?? '', first, second });
}

/** Queries are asked before actions, and one that is not shared answers every request of its name. */
function checkQueries(plugins: Plugin[]): void {
  for (const [index, plugin] of plugins.entries())
    for (const { name, isShared } of plugin.queries ?? []) {
      const isNamesake = (other: { name: string }): boolean => other.name.toLowerCase() === name.toLowerCase();
      const rival =
        plugins
          .slice(0, index)
          .find(({ queries }) => queries?.some((it) => isNamesake(it) && !(isShared && it.isShared))) ??
        plugins.find((other) => other !== plugin && other.actions?.some(isNamesake));
      if (rival) throw clash({ kind: 'query', name }, rival.name, plugin.name);
    }
}

/** A section may not take the name of a panel on one of its pages. */
function checkPanels(plugins: Plugin[]): void {
  const panels = plugins
    .filter(({ name }) => name !== 'core')
    .flatMap((plugin) => (plugin.blocks ?? []).map(({ name = '' }) => ({ plugin, parts: name.split('.') })))
    .filter(({ parts }) => parts[0] === 'Panel');
  for (const plugin of plugins)
    for (const { name, pages } of plugin.sections ?? [])
      for (const { plugin: other, parts } of panels) {
        const page = parts[2] === name && pages.find((candidate) => parts[1]?.split('+').includes(candidate));
        if (page && other !== plugin) throw clash({ kind: 'section', name, page }, other.name, plugin.name);
      }
}

/** The plugin whose section the core made this action or panel of. */
export function sectionOwner(plugins: Plugin[], name: string, page?: string): string | undefined {
  return plugins.find(({ sections }) =>
    sections?.some(({ action, pages, name: section }) =>
      page ? action === name && pages.includes(page) : name === `Panel.${pages.join('+')}.${section}`,
    ),
  )?.name;
}

/** Refuses two declarations of one name, and names both plugins. Requests ignore case, so this does too. */
export function checkNames(plugins: Plugin[]): void {
  const claims = plugins.flatMap((plugin) => claimsOf(plugin).map((claim) => ({ claim, plugin })));
  // Twin sections also yield twin actions, which say less about the cause.
  claims.sort((a, b) => Number(b.claim.kind === 'section') - Number(a.claim.kind === 'section'));
  const owners = new Map<string, string>();
  for (const { claim, plugin } of claims) {
    const key = [claim.kind, claim.key ?? claim.name, claim.page].join('\n').toLowerCase();
    const owner = (plugin.name === 'core' && sectionOwner(plugins, claim.name, claim.page)) || plugin.name;
    const earlier = owners.get(key);
    if (earlier) throw clash(claim, earlier, owner);
    owners.set(key, owner);
  }
  checkQueries(plugins);
  checkPanels(plugins);
}
