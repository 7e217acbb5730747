import type { Context } from '../../core/index.ts';
import { columnName, ITEM, PRICES, VARIANT, writableGroups } from '../catalog/index.ts';
import type { Attribute } from './model.ts';

/** Every declared field of items and variants, in every language and currency. Any plugin's sections are among them. */
export function attributesOf(ctx: Context): Attribute[] {
  const attributes = new Map<string, Attribute>();
  const groupsByPage = writableGroups({ ...ctx, language: ctx.shop.languages[0] });
  for (const page of [ITEM, VARIANT]) {
    for (const group of groupsByPage[page] ?? []) {
      for (const [name, field] of Object.entries(group.fields)) {
        if (field.readOnly || field.hidden) continue;
        const key = columnName(group, name);
        const qualifiers = { language: group.name.split('@')[1], currency: group.name === PRICES ? name : undefined };
        const known = attributes.get(key) ?? { key, label: group.label(name, field), field, pages: [], ...qualifiers };
        known.pages.push(page);
        attributes.set(key, known);
      }
    }
  }
  return [...attributes.values()];
}
