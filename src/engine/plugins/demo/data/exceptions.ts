// What keeps the catalog from being tidier than a real one.

export const DISABLED_VARIANTS = ['PK2028-MO-L', 'JK4010M-RU-XL', 'FB3010W-CH-37', 'TN1044-TE', 'SB1150-RU-L'];

/** Variants with a price of their own, in dollars. The others cost what their item does. */
export const VARIANT_PRICES: Record<string, number> = {
  'PK2028-MO-S': 124.5,
  'PK2028-MO-L': 124.5,
  'SB1180-NV-L': 429,
  'SB1180-RU-L': 429,
  'TN1052-NV': 119,
};

/** Products that name a card of the demo's price book. */
export const PRICE_CARDS: Record<string, string> = {
  JK4110M: 'PtarmiganJacket',
  JK4110W: 'PtarmiganJacket',
  SK3210: 'SockMultibuy',
};

/** The language that each of these products has no description in. */
export const UNTRANSLATED: Record<string, string> = {
  PK2028: 'de',
  TN1046: 'fr',
  LN5420: 'ja',
  JK4260M: 'ja',
  JK4260W: 'ja',
  DB2985: 'de',
};

/** This brand is not sold in the UK or Japan. */
export const BRAND_WITHOUT_EXPORTS = 'Kindlecrag';
