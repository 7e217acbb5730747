import {
  type Context,
  defineAction,
  defineApproval,
  displayNameOf,
  ensureEntityPolicy,
  makeView,
  multiLine,
  type Phrase,
  refuseValue,
  saveState,
  type Subject,
  textOf,
  unlessInState,
} from '../../../core/index.ts';
import { AUTHORS, DISABLED_POLICY, itemsIn, labelled, MANAGERS, PROMOTION, rulesIn } from '../model.ts';
import { rulesOf } from '../rules/registry.ts';
import { effectOnSavedCarts } from '../simulator/effect.ts';
import { cells, proseCell, UNTITLED } from '../views.ts';
import { promotionFields, ValidTo } from './details.ts';
import { sentenceFor } from './lists.ts';
import { obstacle, phaseOf } from './status.ts';

const VIEW = 'SetPromotionApprovalStatus';

async function whyIncomplete(ctx: Context, { entity }: Subject): Promise<Phrase | undefined> {
  const benefits = rulesIn(entity, 'Benefits');
  if (benefits.length === 0) return obstacle('NeedsBenefit');
  const { benefits: known } = await rulesOf(ctx);
  const lacksGifts = benefits.some(({ Name }) => known.get(Name)?.gifts) && itemsIn(entity, 'FreeGifts').length === 0;
  return lacksGifts ? obstacle('NeedsGift') : undefined;
}

export const approval = defineApproval({
  page: PROMOTION,
  view: VIEW,
  actions: {
    request: 'RequestPromotionApproval',
    approve: 'ApprovePromotion',
    reject: 'RejectPromotion',
    retract: 'RetractPromotion',
  },
  authors: AUTHORS,
  approvers: MANAGERS,
  offers: [{ panel: 'Details' }],
  unavailable(ctx, subject, move) {
    if (move === 'request') return whyIncomplete(ctx, subject);
    return move === 'retract' && phaseOf(ctx, subject.entity) !== 'Scheduled' ? obstacle('HasStarted') : undefined;
  },
  review: async (ctx, { entity }) => [
    makeView('Preview', {
      DisplayName: ctx.t('promotions.texts.InPlainWords'),
      Properties: [
        proseCell(ctx, 'Sentence', await sentenceFor(ctx, entity)),
        ...cells(ctx, { ValidFrom: promotionFields.ValidFrom, ValidTo }, entity),
      ],
      Policies: [UNTITLED],
    }),
    await effectOnSavedCarts(ctx, entity),
  ],
});

const NOT_RUNNING = { Scheduled: 'NotStartedYet', Ended: 'HasEnded', Disabled: 'AlreadyDisabled' };

function unlessRunning(ctx: Context, { entity }: Subject): Phrase | undefined {
  const phase = phaseOf(ctx, entity);
  return unlessInState(ctx, entity, 'Approved') ?? (phase === 'Running' ? undefined : obstacle(NOT_RUNNING[phase]));
}

const managing = { pages: [PROMOTION], roles: MANAGERS, effect: 'state' } as const;

const extend = defineAction({
  ...{ ...managing, name: 'EditEndDateForPromotion', view: 'Details', icon: 'calendar' },
  offers: [{ panel: 'Summary' }, { panel: 'Details' }],
  unavailable: (ctx, subject) =>
    unlessRunning(ctx, subject) ?? (subject.entity.ValidTo ? undefined : obstacle('HasNoEnd')),
  form: (_, { entity }) => ({
    fields: labelled({ ValidTo: { ...ValidTo, required: true, help: undefined } }),
    values: { ValidTo: textOf(entity, 'ValidTo') },
  }),
  async run(ctx, { entity }, { values }) {
    const end = new Date(textOf(entity, 'ValidTo'));
    if (new Date(values.ValidTo) <= end)
      throw refuseValue('ValidTo', 'promotions.errors.NotLater', { date: ctx.formats.instant(end) });
    return { saved: await saveState(ctx, entity, { ...entity, ...values }, { term: 'promotions.history.Extended' }) };
  },
});

const disable = defineAction({
  ...{ ...managing, name: 'DisablePromotion', view: VIEW },
  offers: [
    { panel: 'Summary', emphasis: 'danger' },
    { panel: 'Details', emphasis: 'danger' },
  ],
  // One that has ended can be disabled too: it is approved, and it has started.
  unavailable: (ctx, subject) =>
    unlessInState(ctx, subject.entity, 'Approved') ??
    (phaseOf(ctx, subject.entity) === 'Ended' ? undefined : unlessRunning(ctx, subject)),
  form: () => ({ fields: { Comment: multiLine({ maxLength: 2000 }) } }),
  async run(ctx, { entity }, { values: { Comment: comment } }) {
    const origin = structuredClone(entity);
    ensureEntityPolicy(entity, DISABLED_POLICY).Date = ctx.now.toISOString();
    return {
      saved: await saveState(ctx, origin, entity, { term: 'promotions.phases.Disabled', comment }),
      message: ctx.t('promotions.texts.NowDisabled', { name: displayNameOf(ctx, entity) }),
    };
  },
});

export const approvalActions = [...approval.actions, extend, disable];
