import {
  cell,
  defineAction,
  defineTable,
  deleteEntity,
  entityLinkCell,
  entityRow,
  hasRole,
  instant,
  integer,
  isOpen,
  loadEntity,
  makeView,
  refuse,
  statusCell,
  textCell,
  type Context,
  type Entity,
} from '../../core/index.ts';
import { EDITORS } from '../catalog/index.ts';
import { JOBS_DASHBOARD, RUN_PAGE, runOf } from '../jobs/index.ts';
import type { ChangeNote } from '../spreadsheets/index.ts';
import { isImport } from './model.ts';
import { headersOf, MAPPING } from './saved-mappings.ts';

const changes = defineTable({
  name: 'ImportChanges',
  pages: [RUN_PAGE],
  rank: 250,
  paginate: 'PaginateImportChanges',
  async load(ctx, subject, range) {
    const run = runOf(subject);
    // They are drafts' values, which a live-only environment does not show.
    if (!isImport(run) || isOpen(run) || ctx.audience === 'live') return undefined;
    const { items, count } = await ctx.store.runNotes.page<ChangeNote>(run.id, 'change', range);
    const hasUpdates = items.some(({ effect }) => effect === 'updated');
    return count > 0 ? { items: items.map((note) => ({ ...note, hasUpdates })), count } : undefined;
  },
  async row(ctx, { line, entityId, subject, effect, label, before, after, hasUpdates }) {
    const exists = (await ctx.store.entities.heads(entityId)).length > 0;
    const what = { label: 'importDialog.Subject' };
    const Tone = effect === 'created' ? 'positive' : 'neutral';
    return makeView('ImportChange', {
      ItemId: entityId,
      Properties: [
        textCell(ctx, 'Line', String(line || ''), { label: 'runs.Line' }),
        exists ? entityLinkCell(ctx, 'Subject', subject, entityId, what) : textCell(ctx, 'Subject', subject, what),
        statusCell(ctx, { Text: ctx.t(`importDialog.effects.${effect}`), Tone }),
        textCell(ctx, 'What', label, { label: 'importDialog.What' }),
        textCell(ctx, 'Before', before, { hidden: !hasUpdates }),
        textCell(ctx, 'After', after),
      ],
    });
  },
});

const mappings = defineTable({
  name: 'ImportMappings',
  pages: [JOBS_DASHBOARD],
  rank: 300,
  paginate: 'PaginateImportMappings',
  load: (ctx, _, range) =>
    hasRole(ctx.user, EDITORS) ? ctx.store.entities.ofType(MAPPING, 'latest', range) : undefined,
  row: (ctx, mapping) =>
    entityRow(MAPPING, mapping, [
      textCell(ctx, 'DisplayName', mapping.DisplayName, { label: 'importDialog.MappingName' }),
      cell(ctx, 'Columns', integer({ label: 'importDialog.stages.columns' }), headersOf(mapping).length),
      textCell(ctx, 'UpdatedBy', mapping.UpdatedBy),
      cell(ctx, 'DateUpdated', instant(), mapping.DateUpdated),
    ]),
});

export const tables = [changes, mappings];

async function loadMapping(ctx: Context, id: string): Promise<Entity> {
  const entity = await loadEntity(ctx, id);
  if (entity.Type !== MAPPING) throw refuse('notFound', 'messages.EntityNotFound', { id });
  return entity;
}

export const deleteMapping = defineAction({
  name: 'DeleteImportMapping',
  view: '',
  pages: [JOBS_DASHBOARD],
  roles: EDITORS,
  effect: 'immediate',
  confirm: true,
  offers: [{ panel: 'ImportMappings', onRows: true, emphasis: 'danger' }],
  target: async (ctx, { itemId }) => (await loadMapping(ctx, itemId)).DisplayName,
  run: async (ctx, { itemId }) => deleteEntity(ctx, await loadMapping(ctx, itemId)),
});
