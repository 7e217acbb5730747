import { CATALOG, CATEGORY, ITEM, linkType } from '../catalog/index.ts';

export const PRODUCTS_DASHBOARD = 'ProductsDashboard';

export const STATES = ['Draft', 'Rejected', 'Waiting', 'Scheduled', 'Live'] as const;

export const MARKS = {
  changed: 'changed',
  brand: 'brand',
  image: 'image',
  state: (state: string): string => `state.${state}`,
  price: (currency: string): string => `price.${currency}`,
  language: (language: string): string => `language.${language}`,
};

export const TREE_LINKS = {
  branches: [CATALOG, CATEGORY].map((parent) => linkType(parent, CATEGORY)),
  leaves: [CATALOG, CATEGORY].map((parent) => linkType(parent, ITEM)),
};
