import type { Entry, Product } from '../model.ts';

// A large file has millions of values. As objects they take several times the memory that they take as text.

const PACKED = Symbol('packed');

type Slot = [key: string, column: string];
type PackedValue = [slot: number, text: string, line: number];

/** Gives the same product, whose values and those of its variants are made anew whenever they are read. */
export function productPacker(): (product: Product) => Product {
  const slots: Slot[] = [];
  const slotsByKey = new Map<string, number[]>();

  function slotOf(key: string, column: string): number {
    const known = slotsByKey.get(key) ?? [];
    const slot = known.find((index) => slots[index]?.[1] === column);
    if (slot === undefined) slotsByKey.set(key, [...known, slots.length]);
    return slot ?? slots.push([key, column]) - 1;
  }

  function unpack(this: { [PACKED]: string }): Entry['values'] {
    const values: Entry['values'] = {};
    for (const [slot, text, line] of JSON.parse(this[PACKED]) as PackedValue[]) {
      const [key = '', column = ''] = slots[slot] ?? [];
      values[key] = { text, line, column };
    }
    return values;
  }

  function withValues<Rest extends object>(rest: Rest, values: Entry['values']): Rest & Pick<Entry, 'values'> {
    const packed = Object.entries(values).map(([key, { text, line, column }]): PackedValue => [
      slotOf(key, column),
      text,
      line,
    ]);
    Object.defineProperty(rest, PACKED, { value: JSON.stringify(packed) });
    return Object.defineProperty(rest, 'values', { enumerable: true, get: unpack }) as Rest & Pick<Entry, 'values'>;
  }

  // An array that has grown keeps room to grow further; its copy does not.
  const packVariant = ({ id, lines, values, images, stock }: Entry): Entry =>
    withValues({ id, lines: lines.slice(), images: images?.slice(), stock }, values);

  return ({ id, lines, values, images, stock, places, variants }) =>
    withValues(
      {
        id,
        lines: lines.slice(),
        images: images?.slice(),
        stock,
        places: places.slice(),
        variants: variants.map(packVariant),
      },
      values,
    );
}
