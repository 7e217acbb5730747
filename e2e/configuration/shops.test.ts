import { beforeAll, expect, test } from 'vitest';
import { Api, problems } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const shop = (name, catalogs) => ({ name, languages: ['en'], currencies: ['USD'], catalogs });
const scene = sharedScene({ settings: { shops: [shop('Storefront'), shop('Outlet', ['Sale'])] } });
let sale;

beforeAll(async () => {
  sale = await scene.catalog('Sale');
  for (const id of [CATALOG, TOOLS, sale]) await scene.admin.publish(id);
});

test('a shop that names its catalogs serves and previews only those', async () => {
  const outlet = scene.editor.with({ ShopName: 'Outlet' });
  const names = async (api) => (await api.send('GET', '/storefront/catalogs')).body.items.map(({ name }) => name);
  const status = async (api) => (await api.send('GET', '/storefront/resolve?path=/garden/tools')).status;
  const preview = async (api) => JSON.stringify(await api.view(TOOLS, 'Preview'));
  expect([await names(scene.editor), await names(outlet)]).toEqual([['Garden', 'Sale'], ['Sale']]);
  expect([await status(scene.editor), await status(outlet)]).toEqual([200, 404]);
  expect(await preview(outlet)).toContain('The shop Outlet does not sell this');
  expect(await preview(scene.editor)).toContain('PreviewPolicy');
});

test('a catalog cannot be deleted while a shop names it, and can once the shop is gone', async () => {
  const remove = async (api) => problems(await api.attempt('', 'DeleteCatalog', {}, { itemId: sale }));
  expect(await remove(scene.editor)).toEqual(['CatalogInUse']);
  const later = await startEngine({ data: scene.engine.data });
  const outcome = await remove(new Api(later.url, scene.editor.headers)).finally(later.stop);
  expect(outcome).toEqual([]);
});
