import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADMINISTRATOR } from '../../src/engine/core/index.ts';
import { submitDraft } from '../../src/engine/plugins/workflow/index.ts';
import { importer, itemId } from '../spreadsheets/import-support.ts';
import { startEngine } from '../support/engine.ts';

/** Raise it when the generated content changes. A newer store format is reached by the engine's own migrations. */
const CONTENT_VERSION = 1;
const CACHE = join(tmpdir(), `endcap-bench-engine-${CONTENT_VERSION}`);
const ITEMS_PER_FILE = 5000;

const words = (text) => text.split(' ');
const LINES = words(
  'Alpine River Trail Summit Cedar Storm Meadow Granite Harbour Ember Fjord Willow Canyon Frost Dune Birch Aurora ' +
    'Boulder Coast Delta Echo Glacier Heath Island Juniper Lagoon Mesa Nomad Orchard Prairie Quarry Ridge Sierra Tundra',
);
const MATERIALS = words('wool canvas steel bamboo leather linen titanium cotton nylon oak copper fleece cork');
export const KINDS = words(
  'jacket kettle lantern tent boot pack stove blanket compass flask hammock glove chair knife bottle mat shirt ' +
    'scarf torch paddle helmet rope mug',
);
const DEPARTMENTS = words('Camping Hiking Climbing Cycling Travel Garden Water Winter Kitchen Running');
const USES = words('rainy windy long cold bright quiet early busy');
const SYLLABLES = words('ka lo mi ren tor va shi bel dun fi gar hol ny pe qua sol tri ur wen zo');
const SIZES = ['S', 'M', 'L'];

/** A well-mixed number for each item and purpose. */
export function scatter(index, salt) {
  let mixed = Math.imul(index + 1, 2654435761) ^ Math.imul(salt + 1, 1597334677);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 2246822519);
  return (mixed ^ (mixed >>> 13)) >>> 0;
}

const pick = (list, index, salt) => list[scatter(index, salt) % list.length];
const capital = (word) => word[0].toUpperCase() + word.slice(1);
const coined = (index, salts) => capital(salts.map((salt) => pick(SYLLABLES, index, salt)).join(''));

export const skuOf = (index) => `${pick(words('AC BD CF DK EM FP GT HX'), index, 0)}${100_000 + index}`;
export const modelOf = (index) => coined(index, [1, 2, 3, 4]);
export const brandOf = (index) => `${coined(scatter(index, 5) % 120, [6, 7, 8])} Works`;
/** Of 100 items, 94 are live, 3 are drafts and 3 wait for approval. */
export const stateOf = (index) => (index % 100 < 94 ? 'live' : index % 100 < 97 ? 'draft' : 'waiting');

/** One item in five is in Outlet, and one in four has stock for each variant. */
function rowsOf(index) {
  const [id, kind, material] = [skuOf(index), pick(KINDS, index, 9), pick(MATERIALS, index, 10)];
  const name = `${pick(LINES, index, 11)} ${modelOf(index)} ${material} ${kind}`;
  const description = `A ${material} ${kind} for ${pick(USES, index, 12)} days that packs small and lasts for years.`;
  const category = index % 5 === 0 ? 'Outlet' : `${pick(DEPARTMENTS, index, 13)} > ${capital(kind)}`;
  const price = (step) => `${5 + (scatter(index, 14) % 495) + step}.95`;
  const stock = (step) => (index % 4 === 0 ? scatter(index, 15 + step) % 90 : '');
  return [
    [id, '', name, description, brandOf(index), '', price(0), category, ''].join(),
    ...SIZES.map((size, step) => [`${id}-${size}`, id, '', '', '', size, price(step), '', stock(step)].join()),
  ];
}

async function addItems(engine, from, to) {
  const [admin, author] = [importer(engine, 'loader', [ADMINISTRATOR]), importer(engine, 'author')];
  async function load(user, indexes, publish) {
    const file = ['SKU,Parent,Name,Description,Brand,Size,Price USD,Category,Stock', ...indexes.flatMap(rowsOf)];
    const { errors, failure } = await user.import(file.join('\n'), { catalog: 'Bench', publish });
    if (errors.length + failure.length > 0) throw new Error(errors[0]?.text ?? failure[0]);
  }
  for (let start = from; start < to; start += ITEMS_PER_FILE) {
    console.error(`Generating items from ${start} of ${to}`);
    const indexes = Array.from({ length: Math.min(ITEMS_PER_FILE, to - start) }, (_, offset) => start + offset);
    const inState = (...states) => indexes.filter((index) => states.includes(stateOf(index)));
    await load(admin, inState('live'), true);
    await load(author, inState('draft', 'waiting'), false);
    await engine.store.transaction(async (store) => {
      for (const index of inState('waiting'))
        await submitDraft({ ...author.context(), store }, await store.entities.find(itemId(skuOf(index)), 'latest'));
    });
  }
}

/** A data folder for each size, smallest first. Each catalog continues the one before it. */
export async function cachedCatalogs(sizes) {
  const folderOf = (size) => join(CACHE, String(size));
  for (const [index, size] of sizes.entries()) {
    if (existsSync(folderOf(size))) {
      // Upgrades it once, instead of each run's copy.
      await (await startEngine({ data: folderOf(size) })).stop();
      continue;
    }
    const data = `${folderOf(size)}-unfinished`;
    rmSync(data, { recursive: true, force: true });
    mkdirSync(data, { recursive: true });
    if (index > 0) cpSync(folderOf(sizes[index - 1]), data, { recursive: true });
    const engine = await startEngine({ data });
    try {
      await addItems(engine, sizes[index - 1] ?? 0, size);
    } finally {
      await engine.stop();
    }
    renameSync(data, folderOf(size));
  }
  return sizes.map(folderOf);
}
