import { KEYS } from './targets.ts';
import { byWord, wordList } from './words.ts';

/** How a program's files depart from an ordinary sheet. */
export interface Layout {
  name: string;
  /** Headers that give it away; a file must have two. */
  marks?: string[];
  /** Targets by squashed header, where they are not the usual ones; '' is not used. */
  columns?: Map<string, string>;
  /** Another reading of a header that is not recognised as it stands. */
  simplify?(header: string): string;
  /** Names, descriptions and images are the product's, even on a variant's row. */
  describesProducts?: boolean;
  /** Its `ID` is a database's, which only links rows. */
  prefersSku?: boolean;
  /** A row with no name is a further variant, and `|` joins its options. */
  continuesRows?: boolean;
  /** What separates the levels of a category path, and the root that every path begins with. */
  levelMarks?: string;
  rootCategory?: RegExp;
  /** What else stands for "no". */
  no?: string;
  escapesHtml?: boolean;
  escapesLines?: boolean;
}

export const PLAIN: Layout = { name: 'plain' };
export const OWN: Layout = { name: 'own' };

const PLATFORMS: Layout[] = [
  {
    name: 'Medusa',
    marks: wordList('product handle, product title, variant title, variant option 1 name, variant manage inventory'),
    columns: byWord({
      '': 'product id, variant id, variant product id, product status',
      sku: 'variant sku',
      images: 'product thumbnail',
      categories: 'product collection title',
    }),
    describesProducts: true,
  },
  {
    name: 'Shopify',
    marks: wordList(`handle, url handle, body html, option1 name, variant price, variant grams, variant inventory qty,
      image src, product image url, published on online store`),
    columns: byWord({
      '': 'id, variant id, variant weight unit, weight unit for display',
      sku: 'variant sku',
      categories: 'collection',
      'Details.TypeOfGood': 'type',
    }),
    simplify: (header) => header.replace(/^variant.grams$/i, 'Variant weight (g)'),
    describesProducts: true,
  },
  {
    name: 'Vendure',
    marks: wordList('optionGroups, optionValues, variantAssets, variantFacets, stockOnHand, trackInventory, facets'),
    columns: byWord({ id: 'slug, slug:en' }),
    simplify: (header) => header.replace(/:en$/i, ''),
    describesProducts: true,
    continuesRows: true,
  },
  {
    name: 'WooCommerce',
    marks: wordList(`regular price, attribute 1 values, visibility in catalog, is featured, sold individually, in stock,
      regulärer Preis, Attribut 1 Werte, Sichtbarkeit im Katalog, tarif régulier, valeurs de l'attribut 1, tarif promo,
      標準価格, 属性 1 の値, カタログで表示`),
    simplify: (header) => header.replace(/^meta: _?(?!title|description|keywords)/i, ''),
    prefersSku: true,
    levelMarks: '>',
    no: '-1',
    escapesHtml: true,
    escapesLines: true,
  },
  {
    name: 'Bagisto',
    marks: wordList('attribute_family_code, parent_sku, configurable_variants, visible_individually, inventories'),
    levelMarks: '/',
    escapesHtml: true,
  },
  {
    name: 'Magento',
    marks: wordList(`store_view_code, attribute_set_code, attribute_set, product_websites, product_online, base_image,
      configurable_variations, additional_attributes, is_in_stock`),
    columns: byWord({ '': 'product_type', images: 'small_image, thumbnail_image' }),
    levelMarks: '/',
    rootCategory: /^default category$/i,
    no: '2',
    escapesHtml: true,
  },
  {
    name: 'UnoPim',
    marks: wordList('channel, attribute_family, configurable_attributes, variant_structure'),
  },
  {
    name: 'Akeneo',
    marks: wordList('family, family_variant, groups, enabled, parent, uuid'),
    columns: byWord({ id: 'code', [KEYS.weightUnit]: 'weight-unit' }),
    // Drops the channel of `description-ecommerce` or `price-ecommerce-EUR`.
    simplify: (header) => header.replace(/^(\w+)-(?!unit$)[a-z]{3}\w*(-[a-z]{3})?$/i, '$1$2'),
  },
];

/** The platform with the most of its marks among the squashed headers. */
export function platformOf(headers: string[]): Layout | undefined {
  const scored = PLATFORMS.map((layout) => ({
    layout,
    score: layout.marks?.filter((mark) => headers.includes(mark)).length ?? 0,
  }));
  return scored.sort((left, right) => right.score - left.score).find(({ score }) => score >= 2)?.layout;
}
