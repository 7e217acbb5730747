export const DASHBOARD = 'MerchandisingDashboard';
export const CATALOG = 'Entity-Catalog-TrailAndField';
export const item = (productId) => `Entity-SellableItem-${productId}`;
export const category = (name) => `Entity-Category-TrailAndField-${name}`;
