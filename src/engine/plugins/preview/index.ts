import { type Plugin, readSettings } from '../../core/index.ts';
import { previewButton, previewPage } from './page.ts';
import { originOf, settingsSchema } from './settings.ts';
import { definePreviewTemplate } from './template.ts';
import { listingTemplate } from './templates/listing.ts';
import { productTemplate } from './templates/product.ts';

export { type Content, Html, markup } from './html.ts';
export { definePreviewTemplate, type PreviewTemplate, type Scene } from './template.ts';
export { layout } from './templates/layout.ts';

function withSettings(settings: unknown): Plugin {
  const { preview } = readSettings(settingsSchema, settings);
  const { panel, query } = previewPage(preview);
  return {
    name: 'preview',
    dependsOn: ['catalog', 'media', 'storefront'],
    settingNames: ['preview'],
    blocks: [panel, previewButton, ...[listingTemplate, productTemplate].map(definePreviewTemplate)],
    queries: [query],
    framedOrigins: preview.url ? [originOf(preview.url)] : [],
    withSettings,
  };
}

/** Catalogs, categories and items as a shopper would see them, with their values open to editing. */
export const previewPlugin: Plugin = withSettings({});
