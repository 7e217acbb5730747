import { isDeepStrictEqual } from 'node:util';
import {
  type Context,
  type Entity,
  inTransaction,
  loadEntity,
  Refusal,
  refuse,
  saveEdit,
  type SheetChange,
  type SheetResult,
} from '../../core/index.ts';
import { type GroupsByPage, groupsOf, ITEM, readGroups } from '../catalog/index.ts';
import { goLiveTime, isScheduled, submitDraft } from '../workflow/index.ts';
import { applyRow, subjectOfRow } from './apply-row.ts';

function reasons(ctx: Context, error: unknown): SheetResult['Messages'] {
  if (!(error instanceof Refusal)) throw error;
  return error.messages(ctx.t).map(({ Text, PropertyName }) => ({ Text, Column: PropertyName }));
}

function resultOf(row: SheetChange, Outcome: SheetResult['Outcome'], Messages: SheetResult['Messages']): SheetResult {
  return { EntityId: row.EntityId, ItemId: row.ItemId, Version: row.Version, Outcome, Messages };
}

function conflict(ctx: Context, groups: GroupsByPage, stored: Entity, row: SheetChange): SheetResult {
  const subject = subjectOfRow(stored, row);
  const values = readGroups(groupsOf(ctx, groups, subject), subject);
  const Current = Object.fromEntries(Object.keys(row.Values).map((name) => [name, values[name] ?? '']));
  const Text = ctx.t('sheet.Conflict', { user: stored.UpdatedBy });
  return { ...resultOf(row, 'conflict', [{ Text }]), Current };
}

interface Saved {
  entity?: Entity;
  results: SheetResult[];
}

/** The rows of one item make one save. A row that is refused is left out of it, whole. */
async function saveRows(ctx: Context, groups: GroupsByPage, id: string, rows: SheetChange[]): Promise<Saved> {
  const origin = await loadEntity(ctx, id);
  if (origin.Type !== ITEM) throw refuse('invalid', 'sheet.NotAnItem');
  let edited = origin;
  const results: SheetResult[] = [];
  for (const row of rows) {
    try {
      if (row.Version !== String(origin.Version)) {
        results.push(conflict(ctx, groups, origin, row));
        continue;
      }
      const attempt = structuredClone(edited);
      const warnings = (await applyRow(ctx, groups, attempt, row)).map((Text) => ({ Text }));
      results.push(resultOf(row, isDeepStrictEqual(attempt, edited) ? 'unchanged' : 'saved', warnings));
      edited = attempt;
    } catch (error) {
      results.push(resultOf(row, 'failed', reasons(ctx, error)));
    }
  }
  const saved = results.find(({ Outcome }) => Outcome === 'saved');
  if (isScheduled(origin))
    saved?.Messages.push({ Text: ctx.t('sheet.Unscheduled', { time: goLiveTime(ctx, origin) }) });
  return { results, entity: isDeepStrictEqual(edited, origin) ? origin : await saveEdit(ctx, origin, edited) };
}

/** Saves one item's rows. A draft that cannot be submitted stays saved, and its rows say why. */
export async function saveItem(
  ctx: Context,
  groups: GroupsByPage,
  [id, rows]: [string, SheetChange[]],
  submit: boolean,
): Promise<SheetResult[]> {
  const { entity, results } = await inTransaction(ctx, (inner) => saveRows(inner, groups, id, rows)).catch(
    (error: unknown): Saved => ({ results: rows.map((row) => resultOf(row, 'failed', reasons(ctx, error))) }),
  );
  if (!entity) return results;
  const accepted = results.filter(({ Outcome }) => Outcome === 'saved' || Outcome === 'unchanged');
  let submitted: Entity | undefined;
  try {
    if (submit && accepted.length > 0) submitted = await submitDraft(ctx, entity);
  } catch (error) {
    const Text = ctx.t('sheet.NotSubmitted', { reason: reasons(ctx, error)[0]?.Text ?? '' });
    accepted[0]?.Messages.push({ Text });
  }
  const Version = String((submitted ?? entity).Version);
  return results.map((result) => ({
    ...result,
    Version,
    IsSubmitted: submitted !== undefined && accepted.includes(result),
  }));
}
