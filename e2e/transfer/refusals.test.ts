import { afterAll, beforeAll, expect, test } from 'vitest';
import * as a from './archives.ts';
import { item, link, shop, TEA, zip } from './archives.ts';

let engine;
beforeAll(async () => void (engine = await a.transferEngine()));
afterAll(() => engine.stop());

const withItems = (...items) => shop({ 'SellableItem.2.json': items });
const costing = (amount) => withItems(item('jug', { Policies: a.policies(a.priced(amount)) }));
const GREEN = 'Entity-Category-Shop-Green';

function patched(entries, change) {
  const bytes = Buffer.from(zip(entries, { level: 0 }));
  change(bytes);
  return bytes;
}

/** Changes the unpacked size that the directory states for every entry. */
const claiming = (size) => (bytes) => {
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1)) {
    bytes.writeUInt32LE(size, at + 24);
  }
};

const manyEntries = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`Catalog.${n + 1}.json`, []]));

test.each([
  ['text', Buffer.from('id,name\n1,Pot\n'), /not a ZIP/],
  ['an empty file', Buffer.alloc(0), /not a ZIP/],
  ['a truncated ZIP', zip(shop()).subarray(0, 900), /cut short/],
  ['a changed byte', patched(shop(), (it) => it.write('8', it.indexOf('19.90'))), /SellableItem\.1\.json is damaged/],
  ['an understated size', patched(shop(), claiming(5)), /\.json is damaged/],
  ['a huge entry', patched(shop(), claiming(2 ** 30)), /\.json unpacks to more than 64 MB/],
  ['a huge total', patched(manyEntries, claiming(60 * 2 ** 20)), /limit of 1,024 MB/],
  ['too many entries', patched(shop(), (it) => it.writeUInt16LE(50_001, it.length - 12)), /50,000 entries/],
  ['a password', patched(shop(), (it) => (it[it.indexOf('PK\x01\x02') + 8] |= 1)), /password/],
  ['another ZIP', { 'photo.jpg': 'x' }, /neither a catalog nor an inventory archive/],
  ['bad JSON', shop({ 'Category.2.json': '{"$values": [' }), /Category\.2\.json is not valid JSON/],
  ['no list', shop({ 'Category.2.json': '{}' }), /Category\.2\.json does not hold a list/],
  ['no Id', withItems(item('jug'), item('mug', { Id: undefined })), /SellableItem\.2\.json, record 2: Id is missing/],
  ['a misplaced record', withItems(a.entity('Catalog', 'Other')), /Id is not an id of the type/],
  ['a bad amount', costing('12,50'), /\(Entity-SellableItem-jug\): Policies\[0\]\.Prices\[0\]\.Amount .*"12,50"/],
  ['a negative amount', costing(-1), /below zero/],
  ['a bad date', withItems(item('jug', { DateCreated: 'May' })), /DateCreated is not an ISO date/],
  ['one version twice', withItems(item('cup', { Brand: 'Other' })), /EntityVersion 1 occurs twice/],
  [
    'one variant twice',
    withItems(item('jug', { Components: a.components(a.variants({ Id: 'S' }, { Id: 'S' })) })),
    /"S" occurs/,
  ],
  [
    'a category cycle',
    shop({
      'Category.2.json': [a.entity('Category', 'Shop-Green')],
      'Relationships/Relationships.2.json': [
        link('CategoryToCategory', TEA, GREEN),
        link('CategoryToCategory', GREEN, TEA),
      ],
    }),
    /Relationships\.2\.json: .*Shop-Tea → .*Shop-Green → .*Shop-Tea/,
  ],
])('%s is refused, and nothing is stored', async (_, archive, message) => {
  const report = await engine.import(archive);
  expect(report).toMatchObject({ created: 0, updated: 0, unchanged: 0 });
  expect(report.errors[0]).toMatch(message);
  expect(await engine.find(a.SHOP)).toBeUndefined();
  expect(await engine.store.relationships.from(TEA)).toEqual([]);
});

test('one refusal names many errors, but not all of thousands', async () => {
  const { errors } = await engine.import(withItems(...Array.from({ length: 80 }, () => item('x', { Id: '' }))));
  expect(errors).toHaveLength(51);
  expect(errors.at(-1)).toMatch(/more errors/);
});
