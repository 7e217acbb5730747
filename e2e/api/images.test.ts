import { expect, test } from 'vitest';
import { column, problems, rowIds, value } from '../support/api.ts';
import { png, sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const gallery = async (id, itemId) => rowIds(await scene.editor.view(id, 'Images', { itemId }));

async function pick(id, ItemId, openedOn = '') {
  const form = await scene.editor.form(id, 'AddSellableItemImage', { itemId: openedOn });
  return scene.editor.submit({ ...form, ItemId });
}

test('an upload is stored once, and served as what it is whatever its name', async () => {
  const { body } = await scene.upload('page.html', png('same'));
  const again = await scene.upload('copy.png', png('same'));
  expect(again.body.Models[0].ItemId).toBe(body.Models[0].ItemId);

  const response = await fetch(scene.engine.url + value(body.Models[0], 'Image'), { headers: scene.editor.headers });
  expect(response.headers.get('Content-Type')).toBe('image/png');
  expect(Buffer.from(await response.arrayBuffer())).toEqual(png('same'));
});

test('an upload needs an image, the role and an environment that can change', async () => {
  expect(problems((await scene.upload('a.png', Buffer.from('<svg/>'))).body)).toEqual(['NotAnImage']);
  expect(problems((await scene.upload('a.png', png('a'), scene.approver)).body)).toEqual(['RoleNeeded']);
  expect(problems((await scene.upload('a.png', png('a'), scene.shops)).body)).toEqual(['LiveOnlyEnvironment']);
});

test('the picker finds images by name, a page at a time', async () => {
  const ids = [await scene.image('Bêche 1.png'), await scene.image('beche? 2.png'), await scene.image('BECHE 3.png')];
  const find = async (Page) =>
    (await scene.editor.run('', 'SearchMediaItems', { Term: 'beche*', Page, PageSize: '2' })).Models[0];
  const pages = [await find('0'), await find('1')];

  expect(value(pages[0], 'Count')).toBe('3');
  expect(pages.flatMap(rowIds).sort()).toEqual(ids.sort());
});

test('images are picked, reordered and removed; the first is the thumbnail', async () => {
  const id = await scene.item('pictured');
  const [a, b, c] = [await scene.image('a'), await scene.image('b'), await scene.image('c')];
  for (const image of [a, b, c]) await pick(id, image);

  for (const [action, itemId, order] of [
    ['MakeSellableItemImageMain', `|${c}`, [c, a, b]],
    ['MoveSellableItemImageEarlier', `|${b}`, [c, b, a]],
    ['MoveSellableItemImageLater', `|${c}`, [b, c, a]],
    ['MoveSellableItemImageEarlier', `|${b}`, [b, c, a]],
    ['RemoveSellableItemImage', c, [b, a]],
  ]) {
    await scene.editor.run(id, action, {}, { itemId });
    expect(await gallery(id), action).toEqual(order.map((image) => `|${image}`));
  }
  expect(column(await scene.editor.search('pictured'), 'Image')).toEqual([`/media/${b}`]);
});

test('a variant has images of its own', async () => {
  const [id, image] = [await scene.item('colored'), await scene.image('red')];
  await scene.editor.run(id, 'AddSellableItemVariant', { VariantId: 'red' });
  expect(problems(await pick(id, 'red', 'red'))).toEqual(['NoImagePicked']);

  await pick(id, `red|${image}`, 'red');
  expect(await gallery(id, 'red')).toEqual([`red|${image}`]);
  expect(await gallery(id)).toEqual([]);
});

test('a pick must be in the library, and new to the item', async () => {
  const [id, image] = [await scene.item('picky'), await scene.image('once')];
  await pick(id, image);
  expect(problems(await pick(id, image))).toEqual(['ImageAlreadyThere']);
  expect(problems(await pick(id, 'missing'))).toEqual(['MediaNotFound']);
  expect(problems(await pick(id, ''))).toEqual(['NoImagePicked']);
});
