/** Invented brands, each with the trim colour that marks its products in the pictures. */
export const BRANDS = {
  Northmark: { manufacturer: 'Northmark Equipment Ltd', trim: '#f0a63c' },
  Fellwick: { manufacturer: 'Fellwick Mills Ltd', trim: '#efe3c8' },
  Tarnlight: { manufacturer: 'Tarnlight Gear AB', trim: '#8fd3d0' },
  Orrowen: { manufacturer: 'Orrowen Outdoor BV', trim: '#ee7a55' },
  Kindlecrag: { manufacturer: 'Kindlecrag Metalworks Inc.', trim: '#f3cf55' },
  Screeway: { manufacturer: 'Screeway Footwear SpA', trim: '#c9dc6a' },
};

export type Brand = keyof typeof BRANDS;
