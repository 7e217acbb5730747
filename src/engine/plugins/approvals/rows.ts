import {
  cell,
  type Context,
  displayNameOf,
  entityFields,
  type EntityView,
  hasRole,
  instant,
  loadEntity,
  makePolicy,
  makeView,
  pagePath,
  partSubject,
  refuse,
  type Review,
  type ReviewFilter,
  Subject,
  submittedText,
  type SubmittedView,
  textCell,
  titleOf,
  type ViewProperty,
} from '../../core/index.ts';
import type { Kind } from './kinds.ts';

export interface Waiting {
  kind: Kind;
  review: Review;
  subject: Subject;
}

/** The queues in which this user can move something forward. A live-only environment has none. */
export function queuesOf(ctx: Context, kinds: Kind[]): ReviewFilter {
  const queues = kinds.flatMap(({ page, gates }) =>
    gates
      .filter(({ roles }) => ctx.audience === 'latest' && hasRole(ctx.user, roles))
      .map(({ queue, secondPerson }) => ({ page, queue, whose: secondPerson ? 'others' : 'all' }) as const),
  );
  return { userName: ctx.user.name, queues };
}

export async function subjectOf(ctx: Context, { entityId, entityVersion, page, partId }: Review): Promise<Subject> {
  const entity = await loadEntity(ctx, entityId, entityVersion);
  return partId ? partSubject(ctx, entity, page, partId) : new Subject(page, entity);
}

/** What a submitted row stands for, if that still waits for this user. */
export async function waitingFor(ctx: Context, kinds: Kind[], row: SubmittedView): Promise<Waiting> {
  const review = (await ctx.store.reviews.of(row.EntityId)).find(
    ({ entityVersion, partId }) => entityVersion === row.EntityVersion && partId === submittedText(row, 'Part'),
  );
  const kind = kinds.find(({ page }) => page === review?.page);
  const isOpen = queuesOf(ctx, kind ? [kind] : []).queues.some(({ queue }) => queue === review?.queue);
  if (!review || !kind || !isOpen) throw refuse('invalid', 'approvals.NoLongerWaiting');
  return { kind, review, subject: await subjectOf(ctx, review) };
}

export const rowId = ({ entityId, entityVersion, partId }: Review): string => `${entityId}|${entityVersion}|${partId}`;

function nameOf(ctx: Context, subject: Subject): string {
  return [subject.part && displayNameOf(ctx, subject.entity), titleOf(ctx, subject)].filter(Boolean).join(' · ');
}

export function nameCell(ctx: Context, subject: Subject): ViewProperty {
  const policies = [makePolicy('LinkPolicy', { Href: pagePath(subject.address) })];
  return textCell(ctx, 'Name', nameOf(ctx, subject), { label: 'approvals.Name', uiType: 'EntityLink', policies });
}

/** The save counter and the changes come from the same document, so a decision is about what the row shows. */
export async function waitingRow(ctx: Context, { kind, review, subject }: Waiting): Promise<EntityView> {
  return makeView('Approval', {
    ...entityFields(subject.entity),
    ItemId: rowId(review),
    DisplayName: nameOf(ctx, subject),
    Properties: [
      nameCell(ctx, subject),
      textCell(ctx, 'Kind', ctx.t(`types.${review.page}`)),
      textCell(ctx, 'User', review.userName),
      cell(ctx, 'Date', instant(), review.since),
      textCell(ctx, 'Comment', review.comment, { uiType: 'MultiLine' }),
      textCell(ctx, 'Part', review.partId, { hidden: true }),
      textCell(ctx, 'Version', String(subject.entity.Version), { hidden: true }),
    ],
    ChildViews: await kind.review(ctx, subject),
  });
}
