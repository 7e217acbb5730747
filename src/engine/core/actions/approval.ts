import type { ProgressStep, Status } from '../../../protocol/extensions.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { SUMMARY_VIEW } from '../../../protocol/views.ts';
import type { Holder } from '../../store/documents.ts';
import type { Roles } from '../access.ts';
import type { Context } from '../context.ts';
import { ensureComponent, findComponent, textOf } from '../entities/components.ts';
import { saveState } from '../entities/write.ts';
import { multiLine } from '../fields/text-fields.ts';
import { addBlock, type Awaitable, type BlockChange } from '../pipeline.ts';
import { type Subject, titleOf } from '../subject.ts';
import type { Phrase } from '../terms.ts';
import { notice } from '../views/builders.ts';
import { getView } from '../views/page.ts';
import { type Action, defineAction, type Offer } from './action.ts';

const COMPONENT = 'ApprovalComponent';
const STATES = ['Draft', 'ReadyForApproval', 'Approved'] as const;
const TONES = { Draft: 'neutral', ReadyForApproval: 'warning', Approved: 'positive' } as const;

export type ApprovalState = (typeof STATES)[number];
export type ApprovalMove = keyof typeof APPROVAL_MOVES;

export const APPROVAL_MOVES = {
  request: ['Draft', 'ReadyForApproval'],
  approve: ['ReadyForApproval', 'Approved'],
  reject: ['ReadyForApproval', 'Draft'],
  retract: ['Approved', 'Draft'],
} as const;

/** The fixed approval steps of something that has no versions: an entity, or a part of one. */
export interface Approval {
  page: string;
  /** The name of the forms' view. */
  view: string;
  /** The actions' names. */
  actions: Record<ApprovalMove, string>;
  authors: Roles;
  approvers: Roles;
  /** Where the actions are, besides the page's heading. */
  offers?: Offer[];
  /** What stands in a move's way, besides the state. */
  unavailable?(ctx: Context, subject: Subject, move: ApprovalMove): Awaitable<Phrase | undefined>;
  /** What the user should see before deciding. */
  review?(ctx: Context, subject: Subject): Awaitable<EntityView[]>;
}

export function approvalStateOf(holder: Holder): ApprovalState {
  return STATES.find((state) => state === findComponent(holder, COMPONENT)?.Status) ?? 'Draft';
}

export function setApprovalState(holder: Holder, Status: ApprovalState): void {
  Object.assign(ensureComponent(holder, COMPONENT), { Status, RejectedBy: '', Comment: '' });
}

/** Who sent it back, and why. Both are empty once it is submitted again. */
export function rejectionOf(holder: Holder): { user: string; comment: string } {
  const component = findComponent(holder, COMPONENT);
  return { user: textOf(component, 'RejectedBy'), comment: textOf(component, 'Comment') };
}

const stateLabel = (ctx: Context, state: ApprovalState): string => ctx.t(`approval.statuses.${state}`);

export function approvalStatus(ctx: Context, holder: Holder): Status {
  const state = approvalStateOf(holder);
  return { Text: stateLabel(ctx, state), Tone: TONES[state] };
}

/** An obstacle, unless the holder is in that state. */
export function unlessInState(ctx: Context, holder: Holder, state: ApprovalState): Phrase | undefined {
  return approvalStateOf(holder) === state
    ? undefined
    : { key: 'approval.OnlyIn', values: { state: stateLabel(ctx, state) } };
}

function progressAt(ctx: Context, current: ApprovalState): ProgressStep[] {
  return STATES.map((state, index) => ({
    DisplayName: stateLabel(ctx, state),
    Position: state === current ? 'current' : index < STATES.indexOf(current) ? 'done' : 'ahead',
  }));
}

function moveAction(approval: Approval, move: ApprovalMove): Action {
  const [from, to] = APPROVAL_MOVES[move];
  return defineAction({
    name: approval.actions[move],
    terms: `approval.${move}`,
    approval: { of: approval, move },
    view: approval.view,
    pages: [approval.page],
    roles: move === 'request' ? approval.authors : approval.approvers,
    effect: 'state',
    offers: [{ panel: SUMMARY_VIEW, emphasis: to === 'Draft' ? undefined : 'primary' }, ...(approval.offers ?? [])],
    unavailable: (ctx, subject) =>
      unlessInState(ctx, subject.holder, from) ?? approval.unavailable?.(ctx, subject, move),
    form: async (ctx, subject) => ({
      fields: { Comment: multiLine({ maxLength: 2000 }) },
      hint: 'Review',
      policies: [makePolicy('ProgressPolicy', { Steps: progressAt(ctx, from) })],
      children: await approval.review?.(ctx, subject),
    }),
    async run(ctx, subject, { values: { Comment } }) {
      const { entity, holder } = subject;
      const origin = structuredClone(entity);
      setApprovalState(holder, to);
      if (move === 'reject') Object.assign(ensureComponent(holder, COMPONENT), { RejectedBy: ctx.user.name, Comment });
      const name = titleOf(ctx, subject);
      const saved = await saveState(ctx, origin, entity, {
        term: `history.approval.${move}`,
        values: { name },
        comment: Comment,
      });
      return { saved, message: ctx.t('approval.NowIn', { name, state: stateLabel(ctx, to) }) };
    },
  });
}

export function defineApproval(approval: Approval): { actions: Action[]; rejectionNotice: BlockChange } {
  return {
    actions: (['request', 'approve', 'reject', 'retract'] as const).map((move) => moveAction(approval, move)),
    rejectionNotice: addBlock(getView, {
      name: `Approval.${approval.page}.RejectionNotice`,
      when: (_, { subject }) => subject.page === approval.page,
      run(ctx, { subject, view }) {
        const { user, comment } = rejectionOf(subject.holder);
        if (user) view.Policies.push(notice(ctx.t('approval.SentBack', { user, comment }).trim(), 'Warning'));
      },
    }),
  };
}
