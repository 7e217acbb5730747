import { type Context, declaredSections, type Phrase, type Roles, type Subject } from '../../core/index.ts';
import { ITEM, VARIANT } from '../catalog/index.ts';
import { TEMPLATE } from './model.ts';

/** A kind of page that can have composed sections. Whoever may edit its details may edit their values. */
export interface Host {
  page: string;
  entityType: string;
  /** Its name in `LinkTemplateToEntities`. */
  fullName: string;
  roles: Roles;
  hasTags: boolean;
}

const VARIANT_TYPE = 'Sitecore.Commerce.Plugin.Catalog.ItemVariationComponent';

/** Every type of entity that has a `Details` section, whichever plugin declares it, and variants. */
export function hostsOf(ctx: Context): Host[] {
  const types = ctx.registry
    .all('entityTypes')
    .filter(({ name }) => name !== TEMPLATE)
    .flatMap(({ name, fullName }) => [
      { page: name, entityType: name, fullName },
      ...(name === ITEM ? [{ page: VARIANT, entityType: ITEM, fullName: VARIANT_TYPE }] : []),
    ]);
  return types.flatMap((type) => {
    const details = declaredSections(ctx, type.page).find(({ name }) => name === 'Details');
    return details ? { ...type, roles: details.roles, hasTags: 'Tags' in details.fields } : [];
  });
}

/** What closes an entity's details, such as a promotion's approval, closes its composed sections too. */
export function whyClosed(ctx: Context, subject: Subject): Phrase | undefined {
  return declaredSections(ctx, subject.page)
    .find(({ name }) => name === 'Details')
    ?.unavailable?.(ctx, subject);
}
