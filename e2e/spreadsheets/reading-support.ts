import { afterAll, beforeAll } from 'vitest';
import {
  boolean,
  day,
  decimal,
  defineSection,
  instant,
  integer,
  money,
  tags,
  text,
} from '../../src/engine/core/index.ts';
import { readProducts, surveyFile } from '../../src/engine/plugins/spreadsheets/index.ts';
import { Scene } from '../support/scene.ts';

const LABELS = {
  en: { Fabric: 'Material', LaunchDay: 'Launch date', Twin: 'Brand' },
  'de-DE': { Fabric: 'Werkstoff', LaunchDay: 'Verkaufsstart', Twin: 'Marke' },
  'fr-FR': { Fabric: 'Matière', LaunchDay: 'Date de lancement', Twin: 'Marque' },
  'ja-JP': { Fabric: '素材', LaunchDay: '発売日', Twin: 'ブランド' },
};

/** A field of every kind, one of a kind that reading does not know, and one that shares its label with another. */
const fields = {
  ...{ Fabric: text({ translatable: true }), LaunchDay: day(), Embargo: instant(), Pack: integer(), Share: decimal() },
  ...{
    Deposit: money(),
    Fragile: boolean(),
    Uses: tags(),
    Twin: text(),
    Shape: { ...text(), originalType: 'Other.Shape' },
  },
};

const customFields = {
  name: 'custom-fields',
  sections: [
    defineSection({
      ...{ name: 'Custom', pages: ['SellableItem', 'Variant'], rank: 900, component: 'CustomComponent' },
      ...{ roles: ['Merchandiser'], action: 'EditCustom', fields },
    }),
  ],
};

export const fileOf = (content, name = 'products.csv') =>
  content.bytes ? { name, ...content } : { name, bytes: Buffer.from(content) };

const texts = (values, nameOf) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [nameOf(key), value.text]));
const shortKey = (key) => key.replace(/^\w+(@[\w-]+)?\.(\w+)$/, '$2$1');

/** An entry without its line numbers: `{ DisplayName, 'Description@de-DE', EUR, stock, images, places, variants }`. */
function outline({ values, images, stock, places, variants }) {
  return {
    ...texts(values, shortKey),
    ...(stock && texts(stock, (set) => (set ? `stock:${set}` : 'stock'))),
    ...(images && { images: images.map((image) => image.text) }),
    ...(places?.length && { places: places.map(({ catalog, path }) => (catalog ? [`@${catalog}`, ...path] : path)) }),
    ...(variants?.length && { variants: byId(variants) }),
  };
}

const byId = (entries) => Object.fromEntries(entries.map((entry) => [entry.id, outline(entry)]));

/** One engine for a test file. Its catalog has the custom fields above. */
export function sharedReader() {
  const scene = new Scene();
  beforeAll(async () => {
    await scene.start({ plugins: [customFields] });
    for (const [locale, labels] of Object.entries(LABELS)) {
      const properties = { ...Object.fromEntries(Object.keys(fields).map((name) => [name, name])), ...labels };
      scene.engine.ctx.terms.add(locale, { properties, views: { Custom: 'Custom' } });
    }
  });
  afterAll(() => scene.engine.stop());
  const named = (problems) => problems.map(({ line, column, key }) => [line, column, key.split('.').at(-1)]);
  return {
    scene,
    context: (options) => scene.engine.engine.context(scene.engine.ctx.user, options),
    survey: (content, choices = {}) => surveyFile(scene.engine.ctx, fileOf(content), choices),
    async read(content, choices = {}, ctx = scene.engine.ctx) {
      const file = await readProducts(ctx, fileOf(content), choices);
      return {
        file,
        products: byId(file.products),
        errors: named(file.errors),
        warnings: named(file.warnings).map((warning) => warning[2]),
        messages: [...file.errors, ...file.warnings].map(({ key, values }) => ctx.t(key, values)),
        unused: file.warnings.find(({ key }) => key.endsWith('UnusedColumns'))?.values.columns ?? [],
        failedRows: () => file.rowsAsFile(ctx, file.failedLines, file.errors),
      };
    },
  };
}
