import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newEntity, unlinkedMark } from '../../src/engine/core/index.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const THINGS = ['t1', 't2', 't3', 't4'];
const GROUPS = ['open', 'closed'];
const pick = (list) => fc.constantFrom(...list);

const name = pick(['a', 'ab', 'b']);
const link = fc.oneof(
  fc.record({ type: pick(['Holds']), sourceId: pick(GROUPS), targetId: pick(THINGS) }),
  fc.record({ type: pick(['Branch']), sourceId: pick(['root']), targetId: pick(GROUPS) }),
);
const whileLinked = fc.record({ sourceId: pick(GROUPS), type: pick(['Holds']) });
const marks = fc.uniqueArray(fc.record({ name, whileLinked }, { requiredKeys: ['name'] }), {
  selector: (it) => it.name,
});

const mark = ({ marks: store }, sourceId, own) =>
  store.replace([sourceId], [{ sourceId, audience: 'latest', marks: own }]);
const markThing = (store, id, own) => mark(store, id, [{ name: 'any' }, { name: unlinkedMark('Holds') }, ...own]);

const change = fc.oneof(
  fc.tuple(pick(THINGS), marks).map(
    ([id, own]) =>
      (store) =>
        markThing(store, id, own),
  ),
  fc.tuple(pick(['s1', 's2', 's3']), pick(THINGS), marks).map(
    ([id, about, told]) =>
      (store) =>
        mark(
          store,
          id,
          told.map((it) => ({ ...it, about })),
        ),
  ),
  link.map((one) => (store) => store.relationships.add(one)),
  fc.array(link, { maxLength: 3 }).map((links) => (store) => store.relationships.addAll(links)),
  link.map((one) => (store) => store.relationships.remove(one)),
  pick(GROUPS).map((id) => (store) => store.relationships.removeAllOf(id)),
);

const has = name.map((it) => ({ mark: it }));
const check = fc.oneof(
  has,
  fc.constant({ hasLiveSource: ['Holds'], sourceType: 'Category', branches: ['Branch'], root: 'Catalog' }),
  fc
    .array(
      fc.oneof(
        has,
        has,
        has.map((not) => ({ not })),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((any) => ({ any })),
);
const checks = fc.array(check, { minLength: 1, maxLength: 2 }).map((all) => ({ all }));

test('a list of those that fail finds, through its indexes, just what testing each one finds', async () => {
  const { store, ctx } = scene.engine;
  const entity = (Type, Id, Published) => ({ ...newEntity(ctx, Type, Id), Id, Published });
  const things = THINGS.map((id) => entity('SellableItem', id, true));
  const groups = [entity('Catalog', 'root', true), ...GROUPS.map((id) => entity('Category', id, id === 'open'))];
  await store.entities.insertNew([...things, ...groups]);
  for (const thing of things) {
    await store.search.index(thing, 'latest', { title: [], body: [] });
    await markThing(store, thing.Id, []);
  }

  const sizes = new Set();
  const property = fc.asyncProperty(change, checks, async (apply, passes) => {
    await apply(store);
    const where = { not: passes };
    const found = await store.search.ids({ term: '', types: ['SellableItem'], audience: 'latest', where });
    expect(new Set(found)).toEqual(await store.marks.passing(THINGS, 'latest', where));
    sizes.add(found.length);
  });
  await fc.assert(property, { seed: 8, numRuns: 400, endOnFailure: true });
  expect(sizes.size).toBe(THINGS.length + 1);
});
