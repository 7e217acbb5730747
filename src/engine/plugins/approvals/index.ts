import type { Plugin } from '../../core/index.ts';
import { loadWorkflows, readWorkflows, type Workflows } from '../workflow/index.ts';
import { decideQuery } from './decide.ts';
import { inbox } from './inbox.ts';
import { DASHBOARD, unversionedKinds, versionedKind } from './kinds.ts';
import { rejectedTable } from './rejected.ts';
import { indexBlocks, indexJob } from './review-index.ts';
import { queuesOf } from './rows.ts';
import { versionLinks } from './version-links.ts';
import { comparison, fullHistory } from './version-pages.ts';

/** The inbox for all that `features` put up for approval, the comparison of versions, and the full history. */
export function approvalsPlugin(settings: unknown, features: Plugin[]): Plugin {
  return {
    ...pluginFor(readWorkflows(settings), features),
    withDefinitions: async (ctx) => pluginFor(await loadWorkflows(ctx, settings), features),
  };
}

function pluginFor(workflows: Workflows, features: Plugin[]): Plugin {
  const versioned = features.flatMap((plugin) => plugin.entityTypes ?? []).filter((type) => type.versioned);
  const kinds = [
    ...versioned.map(({ name }) => versionedKind(name, workflows.of(name))),
    ...unversionedKinds(features),
  ];
  const roles = [...new Set(kinds.flatMap(({ gates }) => gates.flatMap((gate) => gate.roles)))];
  const [waiting, rejected] = [inbox(kinds, roles), rejectedTable(kinds)];
  return {
    name: 'approvals',
    dependsOn: ['workflow'],
    dashboards: [
      {
        view: DASHBOARD,
        icon: 'inbox',
        rank: 50,
        roles,
        count: (ctx) => ctx.store.reviews.count(queuesOf(ctx, kinds)),
      },
    ],
    blocks: [
      ...[waiting.panel, rejected.panel, comparison.panel, fullHistory.panel],
      ...[...versionLinks, ...indexBlocks(kinds)],
    ],
    queries: [...waiting.queries, decideQuery(kinds, roles), rejected.paging, comparison.query, fullHistory.paging],
    jobs: [indexJob(kinds)],
  };
}
