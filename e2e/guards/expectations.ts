import * as v from 'valibot';
import { SYSTEM_USER } from '../../src/engine/core/engine.ts';
import { createEntity, newEntity } from '../../src/engine/core/entities/write.ts';
import { startRun } from '../../src/engine/core/runs/queue.ts';
import { submittedViewSchema } from '../../src/protocol/schemas.ts';
import { unlessRefused } from './crawl.ts';

export const ANONYMOUS_ROUTES = [
  ...['/', '/*', '/entityView/*', '/assets/config.json', '/renderers/:name'].map((url) => `GET ${url}`),
  ...['/locales/index.json', '/locales/:tag/shell.json', '/healthz', '/auth/session'].map((url) => `GET ${url}`),
  ...['/auth/sign-in', '/auth/demo', '/auth/sign-out', '/connect/token'].map((url) => `POST ${url}`),
];

/** Each looks for its own roles further on: a job's, a source's, a file's owner, a column's. Media are shared. */
export const OPEN_TO_ANY_BUSINESS_USER = {
  pages: [],
  actions: [
    ...['RunJobNow', 'CancelRun', 'AddSourceEntry', 'AddSourceFolder', 'EditInSource', 'EditInSourceRow'],
    ...['MoveInSource', 'MoveInSourceRow', 'DeleteFromSource', 'DeleteFromSourceRow'],
  ],
  scopes: [],
  routes: ['/media/:id', '/api/files/:id', '/api/SaveSheet'],
  queries: ['SearchMediaItems'],
};

/** The pages of tables that are left off while they have no rows. */
export const EMPTY_TABLES = {
  ...{ PaginateRunErrors: 'Run', PaginateRunWarnings: 'Run', PaginateImportChanges: 'Run' },
  ...{ PaginateSupplierValues: 'Source', PaginateSentBack: 'MerchandisingDashboard' },
};

/** Adds what the demo lacks. Gives a page of each record type, whose roles no declaration states. */
export async function addSubjects(engine) {
  const ctx = engine.context(SYSTEM_USER);
  const job = ctx.registry.all('backgroundJobs')[0];
  const run = await startRun(ctx, job, {});
  await createEntity(ctx, newEntity(ctx, 'ImportMapping', 'Sample'));
  const { items } = await ctx.store.entities.ofType('Promotion', 'latest', { skip: 0, top: 30 });
  const Properties = [
    { Name: 'Prefix', Value: 'WALK' },
    { Name: 'Suffix', Value: 'X' },
    { Name: 'Total', Value: '2' },
  ];
  for (const { Id: EntityId } of items) {
    const view = v.parse(submittedViewSchema, { Action: 'AddPrivateCoupon', EntityId, Properties });
    if (await unlessRefused(engine.doAction(ctx, view))) break;
  }
  const record = (page, id, roles) => ({ page, roles, viewName: page, entityId: `${page}-${id}`, itemId: '' });
  return [
    record('Run', run, job.roles),
    record('Source', 'skarvik', ['Merchandiser', 'Approver']),
    record('RelationshipDefinitions', 'Category', ['Relationship Administrator']),
  ];
}
