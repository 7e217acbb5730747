/** `endcap/plugin`: the core, as Endcap's own plugins see it, and their everyday extension points. */
import { MADE_WITH } from './engine/core/clashes.ts';
import { type Plugin, Refusal } from './engine/core/index.ts';
import { addReadinessCheck, type ItemCheck } from './engine/plugins/catalog/index.ts';
import { addPromotionRules, type RuleSet } from './engine/plugins/promotions/index.ts';

export * from './engine/core/index.ts';
export {
  CATALOG,
  CATEGORY,
  ITEM,
  type ItemCheck,
  lookUpStock,
  priceItem,
  VARIANT,
  variantsOf,
} from './engine/plugins/catalog/index.ts';
export { defineBenefit, defineQualification, parameters } from './engine/plugins/promotions/index.ts';
export { defineProvider, type Provider, type SourceNode } from './engine/plugins/providers/index.ts';
// A plugin's folder need not install anything to check its settings or to count money.
export * as schema from 'valibot';
export { default as Big } from 'big.js';

export interface PluginOptions extends Plugin, RuleSet {
  /** Lines for an item's "Ready to sell". */
  readinessChecks?: ItemCheck[];
}

/** The plugin depends on the catalog, and on promotions if it has rules, without saying so. */
export function definePlugin({ qualifications, benefits, readinessChecks = [], ...plugin }: PluginOptions): Plugin {
  const rules =
    qualifications || benefits ? [addPromotionRules(`${plugin.name}.Rules`, { qualifications, benefits })] : [];
  const needed = ['catalog', ...(rules.length > 0 ? ['promotions'] : []), ...(plugin.dependsOn ?? [])];
  const blocks = [...(plugin.blocks ?? []), ...rules, ...readinessChecks.flatMap(addReadinessCheck)];
  return Object.assign({ ...plugin, dependsOn: [...new Set(needed)], blocks }, { [MADE_WITH]: Refusal });
}
