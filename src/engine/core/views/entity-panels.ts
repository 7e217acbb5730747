import { pagePath } from '../../../protocol/paths.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import { humanize, SUMMARY_VIEW } from '../../../protocol/views.ts';
import type { HistoryEvent } from '../../store/history-store.ts';
import type { Context } from '../context.ts';
import { isOldVersion, statusOf, versionToEdit } from '../entities/versions.ts';
import { instant } from '../fields/date-fields.ts';
import { addBlock } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import { cell, entityFields, makeView, notice, statusCell, textCell } from './builders.ts';
import { getView } from './page.ts';
import { definePanel } from './panel.ts';

const RECENT_VERSIONS = 6;
export const RECENT_EVENTS = 8;

/** Drafts and who made them are nothing that a live-only environment may show. */
const showsDrafts = (ctx: Context, { loaded }: Subject): boolean =>
  loaded !== undefined && ctx.audience === 'latest' && ctx.registry.entityType(loaded.Type).versioned;

const summary = definePanel({
  name: SUMMARY_VIEW,
  pages: (_, subject) => subject.loaded !== undefined,
  rank: 900,
  region: 'aside',
  content: (ctx, { entity, page }) => ({
    Properties: [
      textCell(ctx, 'Kind', ctx.t(`types.${page}`)),
      cell(ctx, 'DateCreated', instant({ uiType: '' }), entity.DateCreated),
      cell(ctx, 'DateUpdated', instant({ uiType: '' }), entity.DateUpdated),
    ],
  }),
});

const versions = definePanel({
  name: 'EntityVersions',
  pages: showsDrafts,
  rank: 910,
  region: 'aside',
  async content(ctx, { entity }) {
    const recent = (await ctx.store.entities.versions(entity.Id)).slice(0, RECENT_VERSIONS);
    const rows = recent.map(async (version) => {
      const link = makePolicy('LinkPolicy', {
        Href: pagePath({ entityId: entity.Id, entityVersion: version.EntityVersion }),
      });
      const title = ctx.t('texts.Version', { version: version.EntityVersion });
      const Properties = [
        textCell(ctx, 'EntityVersion', title, { uiType: 'EntityLink', policies: [link] }),
        statusCell(ctx, await statusOf(ctx, version)),
      ];
      return makeView('EntityVersion', { ...entityFields(version), ItemId: entity.Id, Properties });
    });
    return { UiHint: 'Table', ChildViews: await Promise.all(rows) };
  },
});

export function eventText(ctx: Context, { term, labels = {}, times = {}, values: given }: HistoryEvent): string {
  // History names things that need no term, such as a configured state.
  const label = (key: string): string => ctx.optionalTerm(key) ?? humanize(key.replace(/^.*\./, ''));
  const values = Object.entries(labels).map(([name, keys]) => [name, keys.map(label)] as const);
  const moments = Object.entries(times).map(([name, time]) => [name, ctx.formats.instant(new Date(time))] as const);
  return ctx.t(term, { ...given, ...Object.fromEntries(moments), ...Object.fromEntries(values) });
}

const history = definePanel({
  name: 'History',
  pages: (ctx, subject) => subject.loaded !== undefined && ctx.audience === 'latest',
  rank: 920,
  region: 'aside',
  async content(ctx, { entity }) {
    const entries = await ctx.store.history.recent(entity.Id, RECENT_EVENTS);
    const ChildViews = entries.map(({ event, userName, happenedAt }) =>
      makeView('HistoryEntry', {
        DisplayName: eventText(ctx, event),
        Properties: [
          textCell(ctx, 'User', userName),
          cell(ctx, 'Date', instant(), happenedAt),
          ...(event.comment ? [textCell(ctx, 'Comment', event.comment, { uiType: 'MultiLine' })] : []),
        ],
      }),
    );
    return { UiHint: 'Timeline', ChildViews };
  },
});

const versionNotice = addBlock(getView, {
  name: 'Core.VersionNotice',
  when: (ctx, { subject }) => showsDrafts(ctx, subject),
  async run(ctx, { subject: { entity }, view }) {
    const edited = await versionToEdit(ctx, entity);
    if (await isOldVersion(ctx, entity)) view.Policies.push(notice(ctx.t('messages.OldVersion')));
    if (edited.EntityVersion !== entity.EntityVersion) {
      view.Policies.push(notice(ctx.t('texts.DraftExists', { version: edited.EntityVersion })));
    }
  },
});

/** What every entity's page has. */
export const entityPanels = [summary, versions, history, versionNotice];
