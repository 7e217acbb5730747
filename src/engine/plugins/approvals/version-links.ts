import {
  type ActionView,
  addBlock,
  findPolicy,
  isOldVersion,
  listActions,
  makePolicy,
  pagePath,
  RECENT_EVENTS,
  saveEntity,
  type Subject,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { COMPARE, HISTORY, showsHistory, showsVersions } from './version-pages.ts';

function link({ address }: Subject, viewName: string, DisplayName: string, isButton: boolean): ActionView {
  return {
    ...{ Name: viewName, DisplayName, Description: '', Icon: '', IsEnabled: true },
    ...{ RequiresConfirmation: false, ConfirmationMessage: '', UiHint: 'RelatedList' },
    EntityView: pagePath({ ...address, viewName, itemId: '' }),
    Policies: [makePolicy('ActionPolicy', { Target: 'view', ShortLabel: isButton ? DisplayName : undefined })],
  };
}

const compareLink = addBlock(listActions, {
  name: 'Approvals.CompareLink',
  when: (ctx, { subject, panel }) => panel === SUMMARY_VIEW && showsVersions(ctx, subject),
  async run(ctx, { subject, actions }) {
    const heads = await ctx.store.entities.heads(subject.entity.Id);
    const withLive = heads.some(
      ({ isLive, entityVersion }) => isLive && entityVersion !== subject.entity.EntityVersion,
    );
    const label = ctx.t(withLive ? 'approvals.CompareWithLive' : `views.${COMPARE}`);
    if (heads.length > 1) actions.push(link(subject, COMPARE, label, withLive));
  },
});

const historyLink = addBlock(listActions, {
  name: 'Approvals.HistoryLink',
  when: (ctx, { subject, panel }) => panel === 'History' && showsHistory(ctx, subject),
  async run(ctx, { subject, actions }) {
    const { count } = await ctx.store.history.page(subject.entity.Id, { skip: 0, top: 0 });
    if (count > RECENT_EVENTS) actions.push(link(subject, HISTORY, ctx.t('approvals.ShowAll'), true));
  },
});

/** Copying an old version to a new draft is how it is restored. */
const restoreButton = addBlock(listActions, {
  name: 'Approvals.RestoreButton',
  when: (ctx, { subject, panel }) => panel === SUMMARY_VIEW && showsVersions(ctx, subject),
  async run(ctx, { subject, actions }) {
    const copy = actions.find(({ Name }) => Name === 'AddEntityVersion');
    const presentation = copy && findPolicy(copy, 'ActionPolicy');
    if (copy && presentation && (await isOldVersion(ctx, subject.entity)))
      copy.DisplayName = presentation.ShortLabel = ctx.t('approvals.Restore');
  },
});

const restoreEvent = addBlock(
  saveEntity,
  {
    name: 'Approvals.RestoreEvent',
    when: (_, { kind }) => kind === 'copy',
    async run(ctx, save) {
      if (save.origin && (await isOldVersion(ctx, save.origin)))
        save.event = { term: 'history.Restored', values: { version: String(save.origin.EntityVersion) } };
    },
  },
  { before: 'Core.History' },
);

export const versionLinks = [compareLink, historyLink, restoreButton, restoreEvent];
