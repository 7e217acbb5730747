import type { Brand } from './data/brands.ts';
import type { Colour } from './data/colours.ts';
import { FEATURES } from './data/features.ts';
import { RANGES } from './data/ranges.ts';
import { type Size, SIZES } from './data/sizes.ts';
import { joinTexts, type Text } from './data/text.ts';
import type { Model, Range } from './data/types.ts';

export interface Variant {
  id: string;
  colour: Colour;
  size?: Size;
}

export interface Product {
  id: string;
  range: Range;
  name: Text;
  description: Text;
  brand: Brand;
  dollars: number;
  grams: number;
  tags: string[];
  colours: [Colour, ...Colour[]];
  variants: Variant[];
}

interface Cut {
  suffix: string;
  weightShare: number;
  name(model: string, noun: Text): Text;
}

const UNISEX: Cut = {
  suffix: '',
  weightShare: 1,
  name: (model, [en, de, fr, ja]) => [`${model} ${en}`, `${de} ${model}`, `${fr} ${model}`, `${model} ${ja}`],
};

const cutFor = (suffix: string, weightShare: number, wearer: Text): Cut => ({
  suffix,
  weightShare,
  name: (model, [en, de, fr, ja]) => [
    `${model} ${wearer[0]} ${en}`,
    `${wearer[1]}-${de} ${model}`,
    `${fr} ${model} ${wearer[2]}`,
    `${model} ${ja} ${wearer[3]}`,
  ],
});

const MEN = cutFor('M', 1, ['men’s', 'Herren', 'homme', 'メンズ']);
const WOMEN = cutFor('W', 0.88, ['women’s', 'Damen', 'femme', 'レディース']);

function variantsFor(id: string, colours: Colour[], sizes: Size[] | undefined): Variant[] {
  if (!sizes) return colours.length > 1 ? colours.map((colour) => ({ id: `${id}-${colour}`, colour })) : [];
  return colours.flatMap((colour) => sizes.map((size) => ({ id: `${id}-${colour}-${size.code}`, colour, size })));
}

function productOf(range: Range, model: Model, lead: Text, cut: Cut): Product {
  const [number, name, brand, dollars, grams, listed, ...features] = model;
  const id = number + cut.suffix;
  const sizes = cut === WOMEN ? range.womensSizes : range.sizes;
  // The two cuts stand side by side in lists, so each leads with another colour.
  const colours = (cut === WOMEN ? listed.toReversed() : listed) as Product['colours'];
  return {
    ...{ id, range, brand, dollars, colours },
    name: cut.name(name, range.noun),
    description: joinTexts([lead, ...features.map((feature) => FEATURES[feature])]),
    grams: Math.round(grams * cut.weightShare),
    tags: [range.tag, ...features],
    variants: variantsFor(id, colours, sizes && SIZES[sizes]),
  };
}

/** Every product but the bundles, always in the same order. */
export function listProducts(): Product[] {
  return RANGES.flatMap((range) =>
    range.models.flatMap((model, index) => {
      const lead = range.leads[index % range.leads.length] ?? range.leads[0];
      return (range.womensSizes ? [MEN, WOMEN] : [UNISEX]).map((cut) => productOf(range, model, lead, cut));
    }),
  );
}
