import { child, fill } from '../support/api.ts';

export const FULL_NAMES = {
  item: 'Sitecore.Commerce.Plugin.Catalog.SellableItem',
  variant: 'Sitecore.Commerce.Plugin.Catalog.ItemVariationComponent',
  priceBook: 'Sitecore.Commerce.Plugin.Pricing.PriceBook',
};

/** The step that fills in a form and gives its grid these rows. */
export const withRows = (values, rows) => (form) => ({
  ...fill(form, values),
  ChildViews: rows.map((row) => fill(form.ChildViews[0], row)),
});

/** One composed section of an entity, a variant or a template, as a script uses it. */
export function sectionOf(api, entityId, name, variantId = '') {
  const itemId = `${variantId}|Composer-${name}`;
  const page = variantId ? ['Variant', { itemId: variantId }] : [];
  return {
    entityId,
    as: (other) => sectionOf(other, entityId, name, variantId),
    view: async () => child(await api.view(entityId, ...page), name),
    form: (action) => api.form(entityId, action, { itemId }),
    attempt: (action, steps) => api.attempt(entityId, action, steps, { itemId }),
    run: (action, steps) => api.run(entityId, action, steps, { itemId }),
    edit: (values) => api.run(entityId, 'EditView', values, { itemId }),
    add: (Name, PropertyType = 'System.String', rest = {}) =>
      api.run(entityId, 'AddProperty', { Name, PropertyType, ...rest }, { itemId }),
  };
}

/** A template whose section has its name, linked to the tag of that name in lower case. */
export async function taggedTemplate(admin, Name, values = {}) {
  const [{ EntityId }] = (await admin.run('', 'CreateTemplate', { Name, ViewName: Name, ...values })).Models;
  await admin.run(EntityId, 'ManageTemplateTags', { Tags: `['${Name.toLowerCase()}']` });
  return sectionOf(admin, EntityId, Name);
}
