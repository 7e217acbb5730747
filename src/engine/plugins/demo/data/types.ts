import type { Shape } from '../pictures/picture.ts';
import type { Brand } from './brands.ts';
import type { CategoryName } from './categories.ts';
import type { Colour } from './colours.ts';
import type { Feature } from './features.ts';
import type { SizeRun } from './sizes.ts';
import type { Text } from './text.ts';

/** One row of a range. With one colour and no sizes, it becomes a product without variants. */
export type Model = [
  id: string,
  name: string,
  brand: Brand,
  dollars: number,
  grams: number,
  colours: [Colour, ...Colour[]],
  ...features: Feature[],
];

/** A kind of product, and the models of it that the shop sells. */
export interface Range {
  shape: Shape;
  category: CategoryName;
  noun: Text;
  tag: string;
  sizes?: SizeRun;
  /** With these, each model comes in two cuts, and `sizes` are the men's. */
  womensSizes?: SizeRun;
  /** First sentences, which the models take in turn. The rest of a description comes from the model's features. */
  leads: [Text, ...Text[]];
  models: Model[];
}
