const WORDS =
  'alpine river trail summit cedar storm meadow granite harbour ember fjord willow canyon frost dune birch'.split(' ');
const KINDS = 'jacket kettle lantern tent boot pack stove blanket compass flask hammock'.split(' ');
const SIZES = ['S', 'M', 'L'];

/** Scattered, so that rows do not arrive in the order of any index. */
const scatter = (index, salt) => (Math.imul(index + 1, 2654435761) >>> salt) % 1_000_003;
const word = (index, salt) => WORDS[scatter(index, salt) % WORDS.length];

/** Each item has a name, a description, a brand, a price, a category and stock. With variants, one row in four is an item. */
export function productFile(rows, hasVariants) {
  const lines = ['SKU,Parent,Name,Description,Brand,Size,Price USD,Category,Stock'];
  for (let index = 0; lines.length <= rows; index++) {
    const id = `P${scatter(index, 0)}-${index}`;
    const kind = KINDS[index % KINDS.length];
    const name = `${word(index, 3)} ${word(index, 7)} ${kind} ${index}`;
    const description = `A ${word(index, 5)} ${kind} for ${word(index, 9)} days that packs small and lasts for years.`;
    const [price, stock] = [`${scatter(index, 2) % 500}.95`, scatter(index, 4) % 90];
    const category = `${word(index, 11)} > ${kind}`;
    lines.push([id, '', name, description, word(index, 1), '', price, category, hasVariants ? '' : stock].join());
    if (hasVariants)
      lines.push(...SIZES.map((size) => [`${id}-${size}`, id, '', '', '', size, price, '', stock].join()));
  }
  return lines.join('\n');
}
