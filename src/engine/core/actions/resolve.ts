import { sameName } from '../../../protocol/views.ts';
import type { Entity } from '../../store/documents.ts';
import { requireRole } from '../access.ts';
import type { Context } from '../context.ts';
import { loadEntity, versionToEdit } from '../entities/versions.ts';
import { refuse } from '../refusal.ts';
import { partSubject, Subject } from '../subject.ts';
import { recordSubject } from '../views/records.ts';
import { type Action, type Step, stepsBefore } from './action.ts';

export interface ActionRequest {
  name: string;
  entityId: string;
  entityVersion?: number;
  itemId: string;
}

export interface Resolved {
  /** The action, or for a step, each action that can follow it. */
  actions: [Action, ...Action[]];
  /** The step or action that was named. */
  stage: Action | Step;
  /** The stored version that the action starts from. */
  origin?: Entity;
  /** The page, where it is a record's. */
  record?: Subject;
}

const stagesOf = (action: Action): (Action | Step)[] => [action, ...stepsBefore(action)];

function pagesOf(ctx: Context, entity: Entity | undefined): string[] {
  if (!entity) return ctx.registry.all('dashboards').map((dashboard) => dashboard.view);
  const parts = ctx.registry.all('partTypes').filter((type) => type.entityType === entity.Type);
  return [entity.Type, ...parts.map((type) => type.view)];
}

/** Finds what a name means on this entity, and checks that the user may do it. */
export async function resolveAction(
  ctx: Context,
  { name, entityId, entityVersion, itemId }: ActionRequest,
): Promise<Resolved> {
  const isNamed = (stage: Action | Step): boolean => sameName(stage.name, name);
  const named = ctx.registry.all('actions').filter((action) => stagesOf(action).some(isNamed));
  if (named.length === 0) throw refuse('notFound', 'messages.UnknownAction', { name });

  const record = await recordSubject(ctx, entityId, itemId);
  const entity = entityId && !record ? await loadEntity(ctx, entityId, entityVersion) : undefined;
  const pages = record ? [record.page] : pagesOf(ctx, entity);
  const [action, ...others] = named.filter((candidate) => candidate.pages.some((page) => pages.includes(page)));
  const stage = action && stagesOf(action).find(isNamed);
  if (!action || !stage) throw refuse('notFound', 'messages.ActionDoesNotApply', { name });
  requireRole(ctx, action.roles);

  const origin = entity && action.effect === 'edit' ? await versionToEdit(ctx, entity) : entity;
  return { actions: [action, ...others], stage, origin, record };
}

/** The action works on a copy, so that nothing it changes is stored by accident. */
export function subjectFor(ctx: Context, { actions: [action], origin, record }: Resolved, itemId: string): Subject {
  if (!origin) return record ?? new Subject(action.pages[0] ?? '', undefined, itemId);
  const entity = structuredClone(origin);
  const partView = pagesOf(ctx, entity)
    .slice(1)
    .find((page) => action.pages.includes(page));
  const partId = action.partId ? action.partId(itemId, entity) : (itemId.split('|')[0] ?? '');
  const isOnPart = partView !== undefined && (partId !== '' || !action.pages.includes(entity.Type));
  return isOnPart ? partSubject(ctx, entity, partView, partId, itemId) : new Subject(entity.Type, entity, itemId);
}
