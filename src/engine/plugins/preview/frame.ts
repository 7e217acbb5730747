import {
  type Context,
  entityFields,
  type EntityView,
  makePolicy,
  makeView,
  notice,
  type Subject,
} from '../../core/index.ts';
import { pageAt, placeOf } from '../storefront/index.ts';
import { draw } from './draw.ts';
import { editingAt } from './edits.ts';
import { type Channel, fillUrl, type PreviewSettings } from './settings.ts';

export interface FrameOptions {
  settings: PreviewSettings;
  channel: Channel;
  pageNumber: number;
}

/** The view that holds the frame. `ctx` has the previewed audience, language, currency and date. */
export async function frameView(
  ctx: Context,
  subject: Subject,
  { settings, channel, pageNumber }: FrameOptions,
): Promise<EntityView> {
  const isLive = ctx.audience === 'live';
  const view = makeView('PreviewFrame', {
    DisplayName: ctx.t('views.PreviewFrame'),
    UiHint: 'Preview',
    Policies: [makePolicy('PanelPolicy', { HidesTitle: true })],
  });
  const shown = await placeOf(ctx, subject.entity.Id, subject.part?.Id);
  if (!shown && (await isSoldElsewhere(ctx, subject)))
    return { ...view, Policies: [...view.Policies, notice(ctx.t('shops.NotInShop', { shop: ctx.shop.name }))] };
  if (!shown && isLive) return { ...view, Policies: [...view.Policies, notice(ctx.t('preview.NotLive'))] };

  const place = shown ?? { trail: [], entity: subject.entity, variant: subject.part };
  // An edit goes into a draft, where a live preview would never show it.
  const { actions, edits } = isLive ? { actions: [], edits: [] } : await editingAt(ctx, place, settings.refreshAllOn);
  const address = async (pattern: string): Promise<string> =>
    fillUrl(pattern, {
      ...{ path: (await pageAt(ctx, place)).path, id: place.entity.FriendlyId, variant: place.variant?.Id ?? '' },
      ...{ content: isLive ? 'live' : 'draft', language: ctx.language, currency: ctx.currency, channel: channel.name },
      date: ctx.effectiveDate === ctx.now ? '' : ctx.effectiveDate.toISOString(),
    });
  const preview = makePolicy('PreviewPolicy', {
    ...{ Width: channel.width, Height: channel.height, Language: ctx.language },
    ...{ Revision: String(place.entity.Version), Edits: edits },
    ...(settings.url
      ? { Url: await address(settings.url), Links: [], Pictures: [] }
      : await draw(ctx, place, { channel: channel.name, pageNumber, edits })),
  });
  const warnings = shown ? [] : [notice(ctx.t('preview.Hidden'), 'Warning')];
  return {
    ...view,
    ...entityFields(place.entity),
    Policies: [...view.Policies, preview, makePolicy('ActionsPolicy', { Actions: actions }), ...warnings],
  };
}

/** Whether it would be shown, if the shop did not name its catalogs. */
async function isSoldElsewhere(ctx: Context, { entity, part }: Subject): Promise<boolean> {
  const { catalogs, ...shop } = ctx.shop;
  return catalogs !== undefined && (await placeOf({ ...ctx, shop }, entity.Id, part?.Id)) !== undefined;
}
