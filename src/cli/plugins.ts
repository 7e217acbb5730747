import * as v from 'valibot';
import { type Plugin, readSettings, refuse } from '../engine/core/index.ts';
import { browsePlugin } from '../engine/plugins/browse/index.ts';
import { catalogPlugin } from '../engine/plugins/catalog/index.ts';
import { demoPlugin } from '../engine/plugins/demo/index.ts';
import { demoComposerPlugin } from '../engine/plugins/demo-composer/index.ts';
import { demoInventoryPlugin } from '../engine/plugins/demo-inventory/index.ts';
import { administrationPlugin } from '../engine/plugins/administration/index.ts';
import { composerPlugin } from '../engine/plugins/composer/index.ts';
import { definitionsPlugin } from '../engine/plugins/definitions/index.ts';
import { providersPlugin } from '../engine/plugins/providers/index.ts';
import { relationshipsPlugin } from '../engine/plugins/relationships/index.ts';
import { supplierSheetsPlugin } from '../engine/plugins/supplier-sheets/index.ts';
import { exportsPlugin } from '../engine/plugins/exports/index.ts';
import { importDialogPlugin } from '../engine/plugins/import-dialog/index.ts';
import { jobsPlugin } from '../engine/plugins/jobs/index.ts';
import { syncPlugin } from '../engine/plugins/sync/index.ts';
import { transferApiPlugin } from '../engine/plugins/transfer-api/index.ts';
import { inventoryPlugin } from '../engine/plugins/inventory/index.ts';
import { mediaPlugin } from '../engine/plugins/media/index.ts';
import { demoPricingPlugin } from '../engine/plugins/demo-pricing/index.ts';
import { pricingPlugin } from '../engine/plugins/pricing/index.ts';
import { demoPromotionsPlugin } from '../engine/plugins/demo-promotions/index.ts';
import { demoSupplierPlugin } from '../engine/plugins/demo-supplier/index.ts';
import { demoRelationshipsPlugin } from '../engine/plugins/demo-relationships/index.ts';
import { promotionsPlugin } from '../engine/plugins/promotions/index.ts';
import { sheetPlugin } from '../engine/plugins/sheet/index.ts';
import { shopsPlugin } from '../engine/plugins/shops/index.ts';
import { previewPlugin } from '../engine/plugins/preview/index.ts';
import { spreadsheetsPlugin } from '../engine/plugins/spreadsheets/index.ts';
import { storefrontPlugin } from '../engine/plugins/storefront/index.ts';
import { tabularPlugin } from '../engine/plugins/tabular/index.ts';
import { transferPlugin } from '../engine/plugins/transfer/index.ts';

const REQUIRED = [
  mediaPlugin,
  catalogPlugin,
  shopsPlugin,
  jobsPlugin,
  transferPlugin,
  tabularPlugin,
  spreadsheetsPlugin,
  importDialogPlugin,
  exportsPlugin,
  definitionsPlugin,
  providersPlugin,
];

/** Each can be named in the setting `withoutPlugins`. */
const OPTIONAL: Plugin[] = [
  storefrontPlugin,
  previewPlugin,
  sheetPlugin,
  inventoryPlugin,
  pricingPlugin,
  promotionsPlugin,
  transferApiPlugin,
  syncPlugin,
  composerPlugin,
  relationshipsPlugin,
  administrationPlugin,
  supplierSheetsPlugin,
];

/** Each is left out with any plugin that it needs. */
const DEMO_DATA: Plugin[] = [
  demoPlugin,
  demoInventoryPlugin,
  demoPricingPlugin,
  demoPromotionsPlugin,
  demoRelationshipsPlugin,
  demoSupplierPlugin,
  demoComposerPlugin,
];

const SHIPPED = [...REQUIRED, ...OPTIONAL, ...DEMO_DATA, browsePlugin];

export const SHIPPED_NAMES = ['core', 'workflow', 'approvals', ...SHIPPED.map(({ name }) => name)];

/** The settings of a plugin that is switched off may stay in the files. */
export const SHIPPED_SETTING_NAMES = SHIPPED.flatMap(({ settingNames = [] }) => settingNames);

const settingsSchema = v.object({ withoutPlugins: v.optional(v.array(v.string()), []) });

export function choosePlugins(settings: unknown, withDemoData: boolean): Plugin[] {
  const { withoutPlugins } = readSettings(settingsSchema, settings);
  const unknown = withoutPlugins.find((name) => !OPTIONAL.some((plugin) => plugin.name === name));
  if (unknown)
    throw refuse('failed', 'messages.InvalidSetting', { path: 'withoutPlugins', received: JSON.stringify(unknown) });
  const isWanted = ({ name, dependsOn = [] }: Plugin): boolean =>
    ![name, ...dependsOn].some((needed) => withoutPlugins.includes(needed));
  // Last, since it needs the workflow, whose blocks follow those of the others.
  return [...REQUIRED, ...[...OPTIONAL, ...(withDemoData ? DEMO_DATA : [])].filter(isWanted), browsePlugin];
}
