import {
  addBlock,
  type BlockChange,
  type Choice,
  choice,
  type Context,
  defineParameterPanel,
  type Field,
  instant,
  integer,
  languageName,
  listActions,
  makePolicy,
  type Query,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { VARIANT, VERSIONED_TYPES } from '../catalog/index.ts';
import { PREVIEW } from './draw.ts';
import { frameView } from './frame.ts';
import type { PreviewSettings } from './settings.ts';

const PAGES = [...VERSIONED_TYPES, VARIANT];

function oneOf(name: string, names: readonly string[], label: (name: string) => string): Field<string> {
  const choices = names.map((Name): Choice => ({ Name, DisplayName: label(Name) }));
  return choice(choices, { required: true, label: `preview.${name}` });
}

export function previewPage(settings: PreviewSettings): { panel: BlockChange; query: Query } {
  const { channels } = settings;
  const channelNamed = (name: string): (typeof channels)[0] => channels.find((it) => it.name === name) ?? channels[0];
  const contentsFor = (ctx: Context): string[] => (ctx.audience === 'live' ? ['Live'] : ['Draft', 'Live']);
  return defineParameterPanel({
    ...{ name: PREVIEW, action: 'ShowPreview', pages: PAGES, rank: 100, isOwnPage: true },
    parameters: (ctx) => ({
      fields: {
        Content: oneOf('Content', contentsFor(ctx), (name) => ctx.t(`preview.${name}`)),
        Channel: oneOf(
          'Channel',
          channels.map(({ name }) => name),
          (name) => channelNamed(name).label ?? ctx.optionalTerm(`preview.channels.${name}`) ?? name,
        ),
        Language: oneOf('Language', ctx.shop.languages, (tag) => languageName(tag, ctx.locale, ctx.shop.languages)),
        Currency: oneOf('Currency', ctx.shop.currencies, String),
        Date: instant({ label: 'preview.Date' }),
        Page: integer({ label: 'preview.Page', hidden: true, min: 1, max: 100_000 }),
      },
      values: {
        ...{ Content: contentsFor(ctx)[0], Channel: channels[0].name, Language: ctx.language, Page: 1 },
        Currency: ctx.shop.currencies.includes(ctx.currency) ? ctx.currency : ctx.shop.currencies[0],
      },
    }),
    async results(ctx, subject, values) {
      const previewed: Context = {
        ...ctx,
        ...{ language: values.Language, currency: values.Currency },
        audience: values.Content === 'Live' ? 'live' : ctx.audience,
        effectiveDate: values.Date ? new Date(values.Date) : ctx.now,
      };
      return [
        await frameView(previewed, subject, {
          settings,
          channel: channelNamed(values.Channel),
          pageNumber: values.Page ?? 1,
        }),
      ];
    },
  });
}

/** A link in the form that stock engines use for links to lists. */
export const previewButton = addBlock(listActions, {
  name: 'Preview.Button',
  when: (_, { subject, panel }) => panel === SUMMARY_VIEW && PAGES.includes(subject.page),
  run(ctx, { subject, actions }) {
    const label = ctx.t(`views.${PREVIEW}`);
    const segments = [PREVIEW, subject.entity.Id, subject.part?.Id].filter((segment) => segment !== undefined);
    actions.unshift({
      ...{ Name: 'OpenPreview', DisplayName: label, Description: '', Icon: 'eye', IsEnabled: true },
      ...{ RequiresConfirmation: false, ConfirmationMessage: '', UiHint: 'RelatedList' },
      EntityView: segments.map(encodeURIComponent).join('/'),
      Policies: [makePolicy('ActionPolicy', { Target: 'view', ShortLabel: label })],
    });
  },
});
