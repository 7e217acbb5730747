import type { ExtensionPolicies } from './extensions.ts';
import type { ActionView, Policy, Selection, Typed } from './types.ts';

interface StockPolicies {
  ActionsPolicy: { Actions: ActionView[] };
  MultiStepActionPolicy: { FirstStep: ActionView };
  EntityViewMessagePolicy: { Code: string; Text: string };
  LocalizableViewPropertyPolicy: object;
  AvailableSelectionsPolicy: { List: Selection[]; AllowMultiSelect: boolean };
  MaxLengthPolicy: { MaxLengthAllow: number };
  MinMaxValuePolicy: { MinAllow?: number | string; MaxAllow?: number | string };
  PaginationPolicy: { PageSize: number; PageSizeOptions: number[] };
  SearchScopePolicy: { Name: string };
}

export type Policies = StockPolicies & ExtensionPolicies;

const VIEWS = '#Sitecore.Commerce.EntityViews';
const CORE = '#Sitecore.Commerce.Core';

export const ODATA = {
  view: `${VIEWS}.EntityView`,
  command: `${VIEWS}.Commands.DoActionCommand`,
  persistedEntity: `${CORE}.PersistedEntityModel`,
  redirect: `${CORE}.RedirectUrlModel`,
} as const;

const STOCK_NAMESPACES: Partial<Record<keyof Policies, string>> = {
  ActionsPolicy: VIEWS,
  MultiStepActionPolicy: VIEWS,
  EntityViewMessagePolicy: VIEWS,
  LocalizableViewPropertyPolicy: VIEWS,
  AvailableSelectionsPolicy: CORE,
  MaxLengthPolicy: CORE,
  MinMaxValuePolicy: CORE,
  PaginationPolicy: CORE,
  SearchScopePolicy: '#Sitecore.Commerce.Plugin.Search',
} satisfies Record<keyof StockPolicies, string>;

export function makePolicy<K extends keyof Policies>(type: K, fields: Policies[K]): Policy {
  const namespace = STOCK_NAMESPACES[type] ?? '#Endcap';
  return { '@odata.type': `${namespace}.${type}`, PolicyId: type, Models: [], ...fields };
}

/** Matches by the part after the last dot, because namespaces differ between releases. */
export function isOfType(value: Typed, shortName: string): boolean {
  return value['@odata.type']?.toLowerCase().endsWith(`.${shortName.toLowerCase()}`) ?? false;
}

export function findPolicies<K extends keyof Policies>(owner: { Policies: Policy[] }, type: K): Policies[K][] {
  // A customer's plugin may have a policy with the same short name as one of ours.
  const matches = (policy: Policy): boolean =>
    type in STOCK_NAMESPACES ? isOfType(policy, type) : policy['@odata.type'] === `#Endcap.${type}`;
  return owner.Policies.filter(matches) as Policies[K][];
}

export function findPolicy<K extends keyof Policies>(owner: { Policies: Policy[] }, type: K): Policies[K] | undefined {
  return owner.Policies.length === 0 ? undefined : findPolicies(owner, type)[0];
}
